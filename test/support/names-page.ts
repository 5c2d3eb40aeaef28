/** One row of a table in docs/names.md. */
export interface Row {
  line: number;
  /** The import path named above the table. */
  path: string;
  /** Our names for the type in the first column. There are none for the module itself. */
  owners: string[];
  kind: string;
  /** The last column, as it is written. */
  text: string;
}

/** The rows of every table that follows a line such as "From `@inko-ts/core`:". */
export function rowsIn(page: string): Row[] {
  const rows: Row[] = [];
  let path: string | undefined;
  let owners: string[] = [];
  page.split(/\r?\n/).forEach((content, index) => {
    const from = /^From `(.+)`:$/.exec(content);
    if (from) [path, owners] = [from[1], []];
    if (!path || !content.startsWith('|') || /^\| *(Of |-)/.test(content)) return;

    const [, owner, kind, text = ''] = content.split(/(?<!\\)\|/).map((cell) => cell.trim());
    if (owner) owners = owner.includes('`') ? ourNames(owner) : [];
    rows.push({ line: index + 1, path, owners, kind, text });
  });
  return rows;
}

/** The TypeScript names in a cell: of each entry, those after the arrow if it has one. */
export function ourNames(cell: string): string[] {
  return cell.split(', ').flatMap((entry) =>
    entry
      .slice(entry.indexOf('→') + 1)
      .split(' or ')
      .map((name) => name.replace(/[`+†]/g, '').trim()),
  );
}
