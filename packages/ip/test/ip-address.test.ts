import { isIP } from 'node:net';
import { inspect } from 'node:util';
import { clone, cmp, fmt, Option } from '@inko-ts/core';
import { IpAddress, Ipv4Address, Ipv6Address } from '@inko-ts/ip';
import fc from 'fast-check';
import { anyAddress, hashed, ip } from './support.js';

describe('IpAddress.parse', () => {
  test('gives the case for the family', () => {
    expect(ip('1.2.3.4')).toEqual(IpAddress.V4(Ipv4Address.new(1, 2, 3, 4)));
    expect(ip('::1')).toEqual(IpAddress.V6(Ipv6Address.new(0, 0, 0, 0, 0, 0, 0, 1)));
    expect([ip('1.2.3.4').isV4(), ip('1.2.3.4').isV6()]).toEqual([true, false]);
    expect([ip('::1').isV4(), ip('::1').isV6()]).toEqual([false, true]);
  });

  test('agrees with net.isIP on addresses and near misses', () => {
    const piece = fc.constantFrom('', ':', '::', '.', '0', '1', '25', 'fF', 'g', ' ', ':1.2.3.4');
    const edit = fc.tuple(fc.nat(40), fc.nat(2), piece);
    fc.assert(
      fc.property(anyAddress, fc.array(edit, { maxLength: 3 }), (address, edits) => {
        let text = address.toString();
        for (const [at, cut, insert] of edits) {
          const start = at % (text.length + 1);
          text = text.slice(0, start) + insert + text.slice(start + cut);
        }
        const family = IpAddress.parse(text).map((found) => (found.isV4() ? 4 : 6));
        return family.or(0) === isIP(text);
      }),
      { numRuns: 10_000 },
    );
  });

  test('reads what toString prints', () => {
    fc.assert(fc.property(anyAddress, (address) => ip(address.toString()).equals(address)));
  });

  test('refuses long input', () => {
    expect(IpAddress.parse('1:'.repeat(1e6))).toEqual(Option.None);
    expect(IpAddress.parse(new Uint8Array(1e6))).toEqual(Option.None);
  });
});

test('IpAddress.fromBytes reads what toBytes gives', () => {
  expect(ip('1.2.3.4').toBytes()).toEqual(Uint8Array.of(1, 2, 3, 4));
  fc.assert(
    fc.property(anyAddress, (address) => {
      expect(IpAddress.fromBytes(address.toBytes())).toEqual(Option.Some(address));
    }),
  );
});

test.each([0, 3, 5, 15, 17])('IpAddress.fromBytes refuses %d bytes', (size) => {
  expect(IpAddress.fromBytes(new Uint8Array(size))).toEqual(Option.None);
});

test.each([
  ['isDocumentation', ['192.0.2.1', '2001:db8::1']],
  ['isLoopback', ['127.0.0.1', '::1']],
  ['isMulticast', ['224.0.0.1', 'ff02::1']],
  ['isUnspecified', ['0.0.0.0', '::']],
] as const)('IpAddress.%s', (method, expected) => {
  const texts = '192.0.2.1 127.0.0.1 224.0.0.1 0.0.0.0 2001:db8::1 ::1 ff02::1 ::'.split(' ');
  expect(texts.filter((text) => ip(text)[method]())).toEqual(expected);
});

test('IpAddress.toCanonical unwraps only a mapped address', () => {
  expect(ip('::ffff:1.2.3.4').toCanonical()).toEqual(ip('1.2.3.4'));
  for (const text of ['1.2.3.4', '::1', '::1.2.3.4']) {
    expect(ip(text).toCanonical()).toEqual(ip(text));
  }
});

test('IpAddress.cmp puts IPv4 first, then orders by bytes', () => {
  fc.assert(
    fc.property(anyAddress, anyAddress, (a, b) => {
      const order = cmp(a.tag, b.tag) || Buffer.compare(a.toBytes(), b.toBytes());
      expect(a.cmp(b)).toBe(order);
      expect([a.lt(b), a.le(b), a.equals(b)]).toEqual([order < 0, order <= 0, order === 0]);
      expect([a.gt(b), a.ge(b), a.le(a), a.ge(a)]).toEqual([order > 0, order >= 0, true, true]);
    }),
  );
});

test('IpAddress.hash and clone', () => {
  expect(hashed(ip('1::8'))).toEqual([1, 0, 0, 0, 0, 0, 0, 8]);
  expect(clone(ip('1::8'))).toEqual(ip('1::8'));
});

test('IpAddress.toString, fmt, toJSON and console.log', () => {
  const address = ip('0::1');
  expect([`${address}`, address.intoString(), fmt(address)]).toEqual(['::1', '::1', '::1']);
  expect(JSON.stringify({ address })).toBe('{"address":"::1"}');
  expect(inspect(address)).toBe('IpAddress.V6(::1)');
});
