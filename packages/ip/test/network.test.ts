import { inspect } from 'node:util';
import { clone, cmp, equals, fmt, Option } from '@inko-ts/core';
import { type IpAddress, IpNetwork } from '@inko-ts/ip';
import fc from 'fast-check';
import { anyAddress, hashed, ip } from './support.js';

const network = (text: string) => IpNetwork.parse(text).get();
const bits = (address: IpAddress) =>
  address
    .octets()
    .map((octet) => octet.toString(2).padStart(8, '0'))
    .join('');

describe('IpNetwork.parse', () => {
  test.each(['0.0.0.0/0', '10.128.0.0/9', '1.2.3.4/32', '::/0', '2001:db8::/32', '::1/128'])(
    'reads %s',
    (text) => {
      expect(network(text).toString()).toBe(text);
      expect(IpNetwork.parse(Buffer.from(text))).toEqual(Option.Some(network(text)));
    },
  );

  test('reads the longest form', () => {
    expect(network('ffff:ffff:ffff:ffff:ffff:ffff:255.255.255.255/128').prefixLength).toBe(128);
  });

  test.each([
    ...['', '/8', '10.0.0.0', '10.0.0.0/', '10.0.0.0/33', '::/129', '10.0.0.0/08', '10/8'],
    ...['10.0.0.0/+8', '10.0.0.0/8 ', '10.0.0.0/8\n', '10.0.0.0/8/8', '10.0.0.0/255.0.0.0'],
    ...['10.0.0.1/8', '::1/127'],
  ])('refuses %j', (text) => {
    expect(IpNetwork.parse(text)).toEqual(Option.None);
  });
});

describe('IpNetwork.new', () => {
  test('clears the host bits', () => {
    expect(IpNetwork.new(ip('192.168.77.5'), 20)).toEqual(network('192.168.64.0/20'));
    expect(IpNetwork.new(ip('2001:db8:1:2::9').value, 48)).toEqual(network('2001:db8:1::/48'));
  });

  test.each([
    ['1.2.3.4', 33, 32],
    ['1.2.3.4', -1, 32],
    ['::', 129, 128],
    ['::', 0.5, 128],
  ])('panics for %s with the length %d', (text, length, maximum) => {
    expect(() => IpNetwork.new(ip(text), length)).toThrow(
      `the prefix length (${length}) must be an integer from 0 to ${maximum}`,
    );
  });
});

test('IpNetwork.address, lastAddress and contains agree with the bits written out', () => {
  fc.assert(
    fc.property(anyAddress, anyAddress, fc.nat(128), (address, other, seed) => {
      const size = bits(address).length;
      const prefix = bits(address).slice(0, seed % (size + 1));
      const block = IpNetwork.new(address, prefix.length);
      expect(bits(block.address)).toBe(prefix.padEnd(size, '0'));
      expect(bits(block.lastAddress())).toBe(prefix.padEnd(size, '1'));
      expect(block.contains(address)).toBe(true);
      expect(block.contains(other)).toBe(
        other.tag === address.tag && bits(other).startsWith(prefix),
      );
    }),
    { numRuns: 500 },
  );
});

test('IpNetwork.contains', () => {
  const block = network('10.0.0.0/15');
  expect(block.contains(ip('10.1.255.255').value)).toBe(true);
  expect(block.contains(ip('10.2.0.0'))).toBe(false);
  expect(block.contains(ip('::ffff:10.0.0.1'))).toBe(false);
  expect(block.contains(block)).toBe(true);
  expect(block.contains(network('10.1.0.0/16'))).toBe(true);
  expect(block.contains(network('10.0.0.0/14'))).toBe(false);
  expect(block.contains(network('11.0.0.0/16'))).toBe(false);
});

test('IpNetwork.cmp', () => {
  const sorted = ['9.0.0.0/8', '10.0.0.0/8', '10.0.0.0/16', '::/0'];
  expect([...sorted].reverse().map(network).sort(cmp).map(String)).toEqual(sorted);
});

test('IpNetwork.equals, hash and clone', () => {
  const block = network('10.0.0.0/8');
  expect(block.equals(clone(IpNetwork.new(ip('10.9.9.9'), 8)))).toBe(true);
  expect(block.equals(network('10.0.0.0/9'))).toBe(false);
  expect(block.equals(network('11.0.0.0/8'))).toBe(false);
  expect(equals(block, block.address)).toBe(false);
  expect(hashed(block)).toEqual([10, 0, 0, 0, 8]);
});

test('IpNetwork.fmt, toJSON and console.log', () => {
  const block = network('10.0.0.0/8');
  expect(fmt(block)).toBe('10.0.0.0/8');
  expect(JSON.stringify(block)).toBe('"10.0.0.0/8"');
  expect(inspect(block)).toBe('IpNetwork(10.0.0.0/8)');
});
