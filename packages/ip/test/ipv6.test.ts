import { SocketAddress } from 'node:net';
import { Option } from '@inko-ts/core';
import { Ipv6Address } from '@inko-ts/ip';
import fc from 'fast-check';
import { conformanceTest } from '../../../test/support/conformance.js';
import { anyV6, formatCases } from './support.js';

const v6 = (text: string) => Ipv6Address.parse(text).get();

describe('Ipv6Address.parse', () => {
  test.each([
    ['::', [0, 0, 0, 0, 0, 0, 0, 0]],
    ['1::', [1, 0, 0, 0, 0, 0, 0, 0]],
    ['1:2::7:8', [1, 2, 0, 0, 0, 0, 7, 8]],
    ['::2:3:4:5:6:7:8', [0, 2, 3, 4, 5, 6, 7, 8]],
    ['1:2:3:4:5:6:7::', [1, 2, 3, 4, 5, 6, 7, 0]],
    ['aBcD:000f:3:4:5:6:7:8', [0xabcd, 15, 3, 4, 5, 6, 7, 8]],
    ['1::1.2.3.4', [1, 0, 0, 0, 0, 0, 0x102, 0x304]],
    ['ffff:ffff:ffff:ffff:ffff:ffff:255.255.255.255', Array(8).fill(0xffff)],
  ])('reads %s', (text, segments) => {
    expect(v6(text).segments()).toEqual(segments);
  });

  test.each([
    ...['', ':', ':::', '1:', ':1', '::1:', '1::2::3', '1:2:3:4:5:6:7', '1:2:3:4:5:6:7:8:9'],
    ...[':1:2:3:4:5:6:7:8', '1:2:3:4:5:6:7:8:', '1:2:3:4::5:6:7:8', '::00001', '::g', '::1_0'],
    ...['1.2.3.4', '::1.2.3', '::1.2.3.04', '::1.2.3.4:5', '1:2:3:4:5:6:7:1.2.3.4', '::a.2.3.4'],
    ...['[::1]', 'fe80::1%eth0', '::/0', '::1 '],
  ])('refuses %j', (text) => {
    expect(Ipv6Address.parse(text)).toEqual(Option.None);
  });

  conformanceTest('passes the JSON Schema Test Suite', () => {
    const cases = formatCases('ipv6.json');
    expect(cases.length).toBeGreaterThan(0);
    expect(cases.filter((c) => Ipv6Address.parse(c.data).isSome() !== c.valid)).toEqual([]);
  });
});

describe('Ipv6Address.toString', () => {
  test.each([
    ['0:0:0:0:0:0:0:0', '::'],
    ['0:0:0:0:0:0:0:1', '::1'],
    ['0:0:0:0:0:0:0:2', '::2'],
    ['a:0:0:b:0:0:0:c', 'a:0:0:b::c'],
    ['a:0:0:b:0:0:c:d', 'a::b:0:0:c:d'],
    ['2001:DB8::1:1:1:1:1', '2001:db8:0:1:1:1:1:1'],
    ['00a0:0:0:0:0:0:0:0', 'a0::'],
    ['::ffff:c000:2ff', '::ffff:192.0.2.255'],
    ['::c000:2ff', '::192.0.2.255'],
  ])('prints %s as %s', (text, expected) => {
    expect(v6(text).toString()).toBe(expected);
  });

  test('agrees with Node', () => {
    fc.assert(
      fc.property(anyV6, ({ value }) => {
        const segments = (value as Ipv6Address).segments();
        const address = segments.map((segment) => segment.toString(16)).join(':');
        expect(value.toString()).toBe(new SocketAddress({ address, family: 'ipv6' }).address);
      }),
      { numRuns: 1000 },
    );
  });
});

test('Ipv6Address.new panics for a segment out of range', () => {
  expect(() => Ipv6Address.new(0, 0, 0, 0, 0, 0, 0, 65536)).toThrow(
    'the segment (65536) must be an integer from 0 to 65535',
  );
});

test.each([
  ['isDocumentation', '2001:db8:: 2001:db8:ffff::', '2001:db9:: 2002:db8::'],
  ['isIpv4Compatible', ':: ::1 ::1.2.3.4', '::1:0:0 ::ffff:1.2.3.4'],
  ['isIpv4Mapped', '::ffff:0:0 ::ffff:1.2.3.4', '::1.2.3.4 ::fffe:0:0 1::ffff:0:0'],
  ['isLoopback', '::1', ':: ::2 1::1'],
  ['isMulticast', 'ff00:: ffff::1', 'feff:: ff::'],
  ['isUnspecified', '::', '::1 1::'],
] as const)('Ipv6Address.%s', (method, inside, outside) => {
  const texts = `${inside} ${outside}`.split(' ');
  expect(texts.filter((text) => v6(text)[method]()).join(' ')).toBe(inside);
});

test('Ipv6Address.octets are in network order', () => {
  expect(v6('102::f10').octets()).toEqual([1, 2, ...Array(12).fill(0), 15, 16]);
});
