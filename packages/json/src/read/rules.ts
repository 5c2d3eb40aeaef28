import { Result } from '@inko-ts/core';
import { viewOf } from '@inko-ts/core/internal';
import { ErrorKind } from '../error-kind.js';
import type { Input } from './input.js';
import { scanString } from './scan-string.js';
import type { Failure, Steps } from './steps.js';
import { scannedText } from './text.js';
import { scanColon } from './value-reader.js';

/** How many rules have a bit in a small integer, to note that their key was found. */
const MASK_BITS = 30;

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
  nullIsAbsent = false;
  private readonly byName = new Map<string, Rule>();
  /** The rules for names of each size in bytes. */
  private readonly bySize: Rule[][] = [];

  /** The rule for a name. One that has none gets a rule that skips, so that it can be required. */
  get(name: string): Rule {
    let rule = this.byName.get(name);
    if (rule === undefined) {
      rule = { name, bytes: viewOf(name), index: this.byName.size, read: skip };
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

  /**
   * Reads the next object. This is `Steps.members` written out, which saves a closure for each
   * object and a call that can't be inlined for each key.
   */
  read(steps: Steps, required: readonly Rule[]): Result<void, unknown> {
    const { input } = steps;
    // These belong to the call, because a rule may use the same rules for a nested object.
    let found = 0;
    let foundLater: Set<Rule> | undefined;
    steps.callbackDepth++;
    try {
      for (steps.open(true); steps.hasMember(true); steps.separator(true)) {
        const rule = this.match(input);
        scanColon(input);
        if (rule === undefined || (this.nullIsAbsent && steps.isNull())) steps.skip();
        else {
          if (rule.index < MASK_BITS) found |= 1 << rule.index;
          else foundLater = (foundLater ?? new Set<Rule>()).add(rule);
          const failure = rule.read(steps);
          if (failure !== undefined) return failure;
        }
      }
    } catch (thrown) {
      return Result.Error(input.caught(thrown));
    } finally {
      steps.callbackDepth--;
    }

    for (let i = 0; i < required.length; i++) {
      const rule = required[i];
      if (rule.index < MASK_BITS ? found & (1 << rule.index) : foundLater?.has(rule)) continue;
      const kind = ErrorKind.Generic(`the key "${rule.name}" is required`);
      return Result.Error(input.errorAt(kind, input.pos));
    }
    return Result.Ok();
  }

  /** Consumes the key whose quote is at `pos` and returns its rule, if it has one. */
  private match(input: Input): Rule | undefined {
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
