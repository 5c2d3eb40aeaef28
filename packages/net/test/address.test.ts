import { inspect } from 'node:util';
import { HashSet } from '@inko-ts/collections';
import { equals, fmt, Option } from '@inko-ts/core';
import { Path } from '@inko-ts/fs';
import { SocketAddress, UnixAddress } from '@inko-ts/net';
import { V4, V6 } from './support.js';

describe('SocketAddress', () => {
  const address = SocketAddress.new(V4, 80);

  test('toString puts an IPv6 address in brackets', () => {
    expect([`${address}`, `${SocketAddress.new(V6, 80)}`]).toEqual(['127.0.0.1:80', '[::1]:80']);
    expect(fmt(address)).toBe('SocketAddress(ip: 127.0.0.1, port: 80)');
    expect(inspect(address)).toBe('SocketAddress(127.0.0.1:80)');
  });

  test('equals and hash use both fields', () => {
    const others = [
      SocketAddress.new(V4, 80),
      SocketAddress.new(V4, 81),
      SocketAddress.new(V6, 80),
    ];
    expect(others.map((other) => equals(address, other))).toEqual([true, false, false]);
    expect(HashSet.from([address.clone(), ...others]).size).toBe(3);
  });

  test.each([-1, 65_536, 0.5, Number.NaN])('new panics for the port %d', (port) => {
    expect(() => SocketAddress.new(V4, port)).toThrow(`the port (${port})`);
  });
});

describe('UnixAddress', () => {
  test.each([
    ['a.sock', 'a.sock', false, false, Option.Some(Path.new('a.sock'))],
    ['\0a', '@a', true, false, Option.None],
    ['', 'unnamed', false, true, Option.None],
  ])('describes %j', (text, readable, isAbstract, isUnnamed, path) => {
    const address = UnixAddress.new(text);
    expect([address.address, `${address}`]).toEqual([text, text]);
    expect([address.toReadableString(), fmt(address)]).toEqual([readable, readable]);
    expect([address.isAbstract(), address.isUnnamed()]).toEqual([isAbstract, isUnnamed]);
    expect(address.toPath()).toEqual(path);
  });

  test('equals and hash use the text', () => {
    const [a, same, other] = ['a', Path.new('a'), '\0a'].map(UnixAddress.new);
    expect([a.equals(same), a.equals(other)]).toEqual([true, false]);
    expect(HashSet.from([a.clone(), same, other]).size).toBe(2);
  });
});
