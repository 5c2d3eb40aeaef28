import { ByteArray } from '@inko-ts/bytes';
import { Result } from '@inko-ts/core';
import { IoError, ReadBase } from '@inko-ts/io';

/** A reader that gives its steps in order, never more than one a read. A step is text or an error. */
export class Script extends ReadBase {
  sizes = [];
  closes = 0;

  constructor(...steps) {
    super();
    this.steps = steps.map((step) => (typeof step === 'string' ? Buffer.from(step) : step));
  }

  read(into, size) {
    this.sizes.push(size);
    const step = this.steps.shift();
    if (step === undefined) return Result.Ok(0);
    if (!Buffer.isBuffer(step)) return Result.Error(step);
    if (step.length > size) this.steps.unshift(step.subarray(size));
    into.append(step.subarray(0, size));
    return Result.Ok(Math.min(step.length, size));
  }

  close() {
    this.closes++;
  }
}

/** A writer that logs its calls, and fails those named in `failing`. */
export class Recorder {
  log = [];
  failing = [];

  write(data) {
    return this.call('write', ByteArray.from(data).toString());
  }

  flush() {
    return this.call('flush', '<flush>');
  }

  close() {
    return this.call('close', '<close>');
  }

  call(name, entry) {
    if (this.failing.includes(name)) return Result.Error(IoError.StorageFull);
    this.log.push(entry);
    return Result.Ok();
  }
}

/** What a reader has left, as the result of `readAll` and the text it gave. */
export async function rest(reader) {
  const bytes = ByteArray.new();
  return [await reader.readAll(bytes), bytes.toString()];
}

export async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

/** Lets everything that is ready to run do so. */
export async function settle() {
  for (let i = 0; i < 5; i++) await new Promise(setImmediate);
}

/** Cuts `bytes` into pieces of the given sizes and the rest. */
export function cut(bytes, sizes) {
  let at = 0;
  const pieces = [...sizes, bytes.length].map((size) => {
    at += size;
    return bytes.subarray(at - size, at);
  });
  return pieces.filter((piece) => piece.length > 0);
}
