// What certificates and keys share: coming from a file, and going to node:crypto.
import { type Option, Result } from '@inko-ts/core';
import { addContext, describeError } from '@inko-ts/core/internal';
import { type Path, ReadOnlyFile } from '@inko-ts/fs';
import type { PemError } from './pem-error.js';
import { PemFile } from './pem-file.js';
import { X509Error, X509ErrorCase } from './x509-error.js';

/** Opens a PEM file, lets `read` take something from it, and closes it. */
export function load<T>(
  path: Path | string,
  read: (pem: PemFile) => Result<Option<T>, PemError>,
): Result<T, X509Error> {
  const file = ReadOnlyFile.new(path);
  const failure = (error: X509Error, detail?: string) =>
    Result.Error(addContext(error, { path: String(path), detail }));
  if (file.isError()) return failure(X509Error.Read(file.error));

  const pem = PemFile.new(file.value);
  const found = read(pem);
  pem.close();
  if (found.isError()) return failure(X509Error.Invalid(found.error));
  if (found.value.isSome()) return Result.Ok(found.value.value);
  const sections = pem.labels.join(', ');
  return failure(
    new X509ErrorCase<'Missing'>('Missing'),
    sections === '' ? 'it has no PEM sections' : `it has only ${sections}`,
  );
}

/** Calls `node:crypto`. OpenSSL's messages are fixed texts, so they hold nothing of a key. */
export function convert<T>(
  tag: 'InvalidDer' | 'InvalidPassphrase',
  block: () => T,
): Result<T, X509Error> {
  return Result.attempt(block, (thrown) =>
    addContext(new X509ErrorCase(tag) as X509Error, { detail: describeError(thrown) }),
  );
}
