import { panic } from '@inko-ts/core';
import { type Definition, isShort } from './definition.js';

/** Up to this many options, scanning their names costs less than building a Map of them. */
const SCAN_LIMIT = 32;

/** The options of a program, in the order of their definition. */
export class Table {
  readonly definitions: Definition[] = [];
  private positions: Map<string, number> | undefined = undefined;

  /** The position of the option with this short or long name, or -1. */
  indexOf(name: string): number {
    if (name === '') return -1;
    if (this.positions) return this.positions.get(name) ?? -1;
    const { definitions } = this;
    for (let index = 0; index < definitions.length; index++) {
      const { short, long } = definitions[index];
      if (name === long || name === short) return index;
    }
    return -1;
  }

  /** Adds an option, or panics and adds nothing if its names are wrong or taken. */
  add(definition: Definition): void {
    const { short, long } = definition;
    if (short === '' && long === '') panic('options require either a short or long option name');
    if (short !== '' && !isShort(short)) {
      panic(`the short option name must be a single character, but is '${short}'`);
    }
    if (this.indexOf(short) >= 0) panic(`the short option '${short}' is already defined`);
    if (long !== '' && isShort(long)) {
      panic(`the long option name must contain at least two characters, but is '${long}'`);
    }
    if (this.indexOf(long) >= 0) panic(`the long option '${long}' is already defined`);
    if (this.definitions.push(definition) > SCAN_LIMIT) this.index();
  }

  private index(): void {
    const { definitions } = this;
    const first = this.positions ? definitions.length - 1 : 0;
    this.positions ??= new Map();
    for (let index = first; index < definitions.length; index++) {
      this.positions.set(definitions[index].short, index).set(definitions[index].long, index);
    }
  }
}
