import { inspect } from 'node:util';
import { clone, equals, fmt, Option } from '@inko-ts/core';
import { Ipv4Address, Ipv6Address } from '@inko-ts/ip';
import { conformanceTest } from '../../../test/support/conformance.js';
import { formatCases, hashed } from './support.js';

const v4 = (text: string) => Ipv4Address.parse(text).get();

describe('Ipv4Address.parse', () => {
  test('reads text and bytes', () => {
    const expected = Option.Some(Ipv4Address.new(1, 20, 255, 0));
    expect(Ipv4Address.parse('1.20.255.0')).toEqual(expected);
    expect(Ipv4Address.parse(Buffer.from('1.20.255.0'))).toEqual(expected);
  });

  test.each([
    ...['', '77', '10.5', '1.2.3', '1.2.3.', '.1.2.3', '1..2.3', '1.2.3.4.', '1.2.3.4.5'],
    ...['10.0.0.010', '00.0.0.0', '0xa.0.0.1', '256.0.0.0', '1.2.3.256', '+1.2.3.4'],
    ...[' 1.2.3.4', '1.2.3.4\n', '1.2.3.4:80', '1.2.3.4/8', '１.2.3.4', '\ufeff1.2.3.4', '::1'],
  ])('refuses %j', (text) => {
    expect(Ipv4Address.parse(text)).toEqual(Option.None);
    expect(Ipv4Address.parse(Buffer.from(text))).toEqual(Option.None);
  });

  conformanceTest('passes the JSON Schema Test Suite', () => {
    const cases = formatCases('ipv4.json');
    expect(cases.length).toBeGreaterThan(0);
    expect(cases.filter((c) => Ipv4Address.parse(c.data).isSome() !== c.valid)).toEqual([]);
  });
});

test.each([256, -1, 1.5, Number.NaN])('Ipv4Address.new panics for the octet %d', (octet) => {
  expect(() => Ipv4Address.new(1, 2, octet, 4)).toThrow(
    `the octet (${octet}) must be an integer from 0 to 255`,
  );
});

test('Ipv4Address.new takes -0 as 0', () => {
  expect(Ipv4Address.new(-0, 0, 0, 0)).toEqual(v4('0.0.0.0'));
});

test.each([
  ['isBroadcast', '255.255.255.255', '255.255.255.254 0.255.255.255'],
  ['isDocumentation', '192.0.2.9 198.51.100.0 203.0.113.255', '192.0.3.0 198.51.99.0 203.1.113.0'],
  ['isLinkLocal', '169.254.0.0 169.254.255.255', '169.253.0.0 168.254.0.0'],
  ['isLoopback', '127.0.0.0 127.255.255.255', '126.0.0.1 128.0.0.1'],
  ['isMulticast', '224.0.0.0 239.255.255.255', '223.255.255.255 240.0.0.0'],
  ['isPrivate', '10.0.0.0 172.16.0.0 172.31.9.9 192.168.0.1', '172.15.0.0 172.32.0.0 192.169.0.0'],
  ['isUnspecified', '0.0.0.0', '0.0.0.1 1.0.0.0'],
] as const)('Ipv4Address.%s', (method, inside, outside) => {
  const texts = `${inside} ${outside}`.split(' ');
  expect(texts.filter((text) => v4(text)[method]()).join(' ')).toBe(inside);
});

test('Ipv4Address.octets is a copy', () => {
  const address = v4('1.2.3.4');
  expect(address.octets().reverse()).toEqual([4, 3, 2, 1]);
  expect(address.octets()).toEqual([1, 2, 3, 4]);
});

test('Ipv4Address.toIpv6Compatible and toIpv6Mapped', () => {
  const address = v4('192.0.2.255');
  expect(address.toIpv6Compatible()).toEqual(Ipv6Address.new(0, 0, 0, 0, 0, 0, 0xc000, 0x2ff));
  expect(address.toIpv6Mapped()).toEqual(Ipv6Address.new(0, 0, 0, 0, 0, 0xffff, 0xc000, 0x2ff));
});

test('Ipv4Address.equals, cmp, hash and clone', () => {
  expect(v4('1.2.3.4').equals(clone(v4('1.2.3.4')))).toBe(true);
  expect(v4('1.2.3.4').equals(v4('1.2.3.5'))).toBe(false);
  expect(v4('1.2.3.4')).not.toEqual(v4('1.2.3.5'));
  expect(equals(v4('0.0.0.0'), Ipv6Address.parse('::').get())).toBe(false);
  expect(equals(v4('0.0.0.0'), Option.None)).toBe(false);
  expect(v4('9.0.0.0').lt(v4('200.0.0.0'))).toBe(true);
  expect(hashed(v4('1.2.3.4'))).toEqual([1, 2, 3, 4]);
});

test('Ipv4Address.toString is how it is shown everywhere', () => {
  const address = Ipv4Address.new(192, 0, 2, 1);
  const shown = [`${address}`, address.intoString(), fmt(address), inspect(address)];
  expect(shown).toEqual(Array(4).fill('192.0.2.1'));
  expect(JSON.stringify(address)).toBe('"192.0.2.1"');
});
