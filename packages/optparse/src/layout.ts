import { chars, padEnd } from '@inko-ts/string';
import type { Definition } from './definition.js';

/** What comes before each line of a section. */
export const INDENT = '  ';

/** The usage that follows the program's name unless another is set. */
export const DEFAULT_USAGE = '[OPTIONS]';

const GAP = 4;

/** The top of a help text: the usage line and, after a blank line, the description if any. */
export function heading(usageLine: string, description: string): string {
  return description === '' ? `${usageLine}\n` : `${usageLine}\n\n${description}\n`;
}

/** A line for each option, with the descriptions in one column. There is no final newline. */
export function optionList(definitions: readonly Definition[]): string {
  const labels = definitions.map(labelOf);
  const column = labels.reduce((widest, label) => Math.max(widest, chars(label).count()), 0) + GAP;
  const lineBreak = `\n${INDENT}${' '.repeat(column)}`;
  const rows = definitions.map(({ description }, index) => {
    if (description === '') return INDENT + labels[index];
    return INDENT + padEnd(labels[index], ' ', column) + description.replaceAll('\n', lineBreak);
  });
  return rows.join('\n');
}

function labelOf({ short, long, hint }: Definition): string {
  if (long === '') return `-${short}`;
  return `${short === '' ? '   ' : `-${short},`} --${long}${hint === '' ? '' : `=${hint}`}`;
}
