import { readFileSync } from 'node:fs';
import { hash } from '@inko-ts/core';
import { IpAddress } from '@inko-ts/ip';
import fc from 'fast-check';
import { conformancePath } from '../../../test/support/conformance.js';

export const ip = (text: string) => IpAddress.parse(text).get();

const segment = fc.oneof(
  { weight: 3, arbitrary: fc.constant(0) },
  fc.constantFrom(1, 0xffff),
  fc.nat(0xffff),
);
const octet = fc.nat(255);

export const anyV4 = fc.tuple(octet, octet, octet, octet).map((parts) => IpAddress.v4(...parts));
export const anyV6 = fc
  .tuple(segment, segment, segment, segment, segment, segment, segment, segment)
  .map((parts) => IpAddress.v6(...parts));
export const anyAddress = fc.oneof(anyV4, anyV6);

/** What `value` writes to a hasher. */
export function hashed(value: unknown) {
  const writes: unknown[] = [];
  const record = (written: unknown) => void writes.push(written);
  hash(value, { writeBytes: record, writeInt: record, finish: () => 0n });
  return writes;
}

/** The texts in a file of the JSON Schema Test Suite, each with whether it is valid. */
export function formatCases(file: string): { data: string; valid: boolean }[] {
  return JSON.parse(readFileSync(conformancePath('formats', file), 'utf8'))
    .flatMap((group: { tests: unknown[] }) => group.tests)
    .filter(({ data }: { data: unknown }) => typeof data === 'string');
}
