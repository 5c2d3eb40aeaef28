import { Result } from '@inko-ts/core';
import { checkSize } from '@inko-ts/core/internal';
import { ErrorKind } from './error.js';
import { repeatedName } from './header.js';
import type { Attempt, Scanner } from './scanner.js';

// The methods of `Parser` and `AsyncParser` that take several steps. Each function here returns a
// task that remembers how far it has come, so that it can be tried again after more input arrives.

/** Something to try until it has had enough input. */
type Task<T, E> = () => Attempt<T, E>;

/** Whether a column is at the cursor. */
export function hasColumn<E>(scanner: Scanner<E>): Task<boolean, E> {
  return () => scanner.peek()?.map((ahead) => ahead === 'column');
}

/** Reads and drops some columns. */
export function skipColumns<E>(scanner: Scanner<E>, amount: number): Task<void, E> {
  checkSize(amount, 'the amount');
  let left = amount;
  return () => {
    for (; left > 0; left--) {
      const column = scanner.column();
      if (column?.tag !== 'Ok') return column;
    }
    return Result.Ok();
  };
}

/** Passes the rest of the line, whatever is on it. That is also the way past a stray quote. */
export function skipLine<E>(scanner: Scanner<E>): Task<void, E> {
  let isSkipping = false;
  return () => {
    if (!isSkipping) {
      if (scanner.error?.kind.tag === 'UnexpectedCharacter') scanner.error = undefined;
      const ahead = scanner.peek();
      if (ahead?.tag !== 'Ok') return ahead;
      scanner.startSkipping();
      isSkipping = true;
    }
    return scanner.skipped();
  };
}

/** Passes the line break at the cursor, and says whether any input follows. */
export function nextLine<E>(scanner: Scanner<E>): Task<boolean, E> {
  let hasPassed = false;
  return () => {
    if (!hasPassed) {
      const ahead = scanner.peek();
      if (ahead?.tag !== 'Ok') return ahead;
      if (!scanner.isAtLineEnd()) {
        const advice = 'the line has more columns; read them, or call skipLine';
        return scanner.refuse({ kind: ErrorKind.UnexpectedCharacter, advice });
      }
      const failure = scanner.endLine();
      if (failure) return failure;
      hasPassed = true;
    }
    return scanner.hasInput();
  };
}

/** Reads the rest of the line as names, and gives the index of each. */
export function headers<E>(scanner: Scanner<E>): Task<Map<string, number>, E> {
  let hasColumns = false;
  return () => {
    if (!hasColumns) {
      const ahead = scanner.peek();
      if (ahead?.tag !== 'Ok') return ahead;
      hasColumns = ahead.value === 'column';
    }
    if (!hasColumns) return scanner.endLine() ?? Result.Ok(new Map());
    const row = scanner.row();
    if (row !== null && row?.tag !== 'Ok') return row;
    const names = row?.value ?? [];
    const repeated = repeatedName(names);
    if (repeated === undefined) return Result.Ok(new Map(names.map((name, at) => [name, at])));
    const advice = 'read the line with next to keep both';
    return scanner.fail(scanner.window.rowPlace(), {
      kind: ErrorKind.DuplicateHeader(repeated),
      advice,
    });
  };
}
