import { generateKeyPairSync, type KeyObject, sign } from 'node:crypto';
import { Result } from '@inko-ts/core';

export const section = (label: string, body = 'aGVsbG8=') =>
  `-----BEGIN ${label}-----\n${body}\n-----END ${label}-----\n`;

export const ecKey = () => generateKeyPairSync('ec', { namedCurve: 'P-256' });

/** A reader that gives at most `step` bytes at a time, and counts them. */
export function trickle(input: string | Uint8Array, step: number) {
  const bytes = Buffer.from(input);
  return {
    offset: 0,
    read(into, size: number) {
      const piece = bytes.subarray(this.offset, this.offset + Math.min(step, size));
      into.append(piece);
      this.offset += piece.length;
      return Result.Ok(piece.length);
    },
  };
}

function der(tag: number, ...parts: Uint8Array[]) {
  const { length } = Buffer.concat(parts);
  const long = length < 256 ? [0x81, length] : [0x82, length >> 8, length & 0xff];
  return Buffer.concat([Uint8Array.of(tag, ...(length < 128 ? [length] : long)), ...parts]);
}

/** The DER of a self-signed certificate (RFC 5280, section 4.1) for an EC key pair. */
export function makeCertificate(
  host: string,
  keys: { publicKey: KeyObject; privateKey: KeyObject },
) {
  const oid = (hex: string) => der(0x06, Buffer.from(hex, 'hex'));
  const time = (text: string) => der(0x17, Buffer.from(text));
  const ecdsaWithSha256 = der(0x30, oid('2a8648ce3d040302'));
  const name = der(0x30, der(0x31, der(0x30, oid('550403'), der(0x0c, Buffer.from(host)))));
  const signed = der(
    0x30,
    der(0x02, Uint8Array.of(1)),
    ecdsaWithSha256,
    name,
    der(0x30, time('200101000000Z'), time('490101000000Z')),
    name,
    keys.publicKey.export({ type: 'spki', format: 'der' }),
  );
  const signature = der(0x03, Uint8Array.of(0), sign('sha256', signed, keys.privateKey));
  return der(0x30, signed, ecdsaWithSha256, signature);
}
