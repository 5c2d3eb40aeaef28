import { inspect } from 'node:util';
import { fmt, Panic } from '@inko-ts/core';

/** Drops the layout around brackets, but not inside quoted text. */
function normalize(text: string): string {
  return text.replace(
    /('(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*")|(?<=[[{])\s+|\s+(?=[\]}])/g,
    (_, quoted) => quoted ?? '',
  );
}

/** Compares what an example computes with what it states: `fmt`'s text or `console.log`'s. */
export class StatedResults {
  private readonly reached = new Set<number>();
  private readonly problems: string[] = [];

  constructor(private readonly count: number) {}

  value<T>(id: number, expected: string, value: T): T {
    this.reached.add(id);
    const logged = inspect(value, { depth: null, breakLength: Infinity, compact: true });
    if (fmt(value) !== expected && normalize(logged) !== normalize(expected)) {
      this.problems.push(`stated ${expected}, but got ${fmt(value)} (logged as ${logged})`);
    }
    return value;
  }

  panic(id: number, expected: string, block: () => unknown): unknown {
    this.reached.add(id);
    const compare = (actual: string) => {
      if (actual !== expected) this.problems.push(`stated ${expected}, but got ${actual}`);
    };
    const thrown = (error: unknown) =>
      compare(error instanceof Panic ? `panics: ${error.message}` : String(error));
    try {
      const value = block();
      if (value instanceof Promise) return value.then(() => compare('no panic'), thrown);
      return compare('no panic');
    } catch (error) {
      return thrown(error);
    }
  }

  /** The differences found, and whether any stated result was never reached. */
  finish(): string[] {
    const missed = this.count - this.reached.size;
    return missed > 0 ? [...this.problems, `${missed} stated results not reached`] : this.problems;
  }
}
