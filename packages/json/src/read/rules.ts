import { viewOf } from '@inko-ts/core/internal';
import type { Input } from './input.js';
import { scanString } from './scan-string.js';
import type { Failure, Steps } from './steps.js';
import { scannedText } from './text.js';

/** What an ObjectParser does at one key. */
export interface Rule {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** The rule's position among its parser's rules. */
  readonly index: number;
  read: (steps: Steps) => Failure;
}

/** The rules of an ObjectParser, arranged so that a key is matched without becoming a string. */
export class Rules {
  /** The rules that were set, in the order they were. */
  readonly given: Rule[] = [];
  private readonly byName = new Map<string, Rule>();
  /** The rules for names of each size in bytes. */
  private readonly bySize: Rule[][] = [];

  get size(): number {
    return this.byName.size;
  }

  /** The rule for a name. One that has none gets a rule that skips, so that it can be required. */
  get(name: string): Rule {
    let rule = this.byName.get(name);
    if (rule === undefined) {
      rule = { name, bytes: viewOf(name), index: this.size, read: skip };
      this.byName.set(name, rule);
      while (this.bySize.length <= rule.bytes.length) this.bySize.push([]);
      this.bySize[rule.bytes.length].push(rule);
    }
    return rule;
  }

  /** Sets what happens at a name, in place of what did before. */
  set(name: string, read: Rule['read']): void {
    const rule = this.get(name);
    if (rule.read === skip) this.given.push(rule);
    rule.read = read;
  }

  /** Consumes the key whose quote is at `pos` and returns its rule, if it has one. */
  match(input: Input): Rule | undefined {
    const flags = scanString(input);
    if (flags !== 0) return this.byName.get(scannedText(input, flags));
    const { bytes, start } = input;
    const size = input.pos - 1 - start;
    if (size >= this.bySize.length) return undefined;
    const rules = this.bySize[size];
    for (let r = 0; r < rules.length; r++) {
      const name = rules[r].bytes;
      let i = 0;
      while (i < size && name[i] === bytes[start + i]) i++;
      if (i === size) return rules[r];
    }
    return undefined;
  }
}

function skip(steps: Steps): Failure {
  steps.skip();
  return undefined;
}
