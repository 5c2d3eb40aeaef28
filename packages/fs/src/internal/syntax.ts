// What can be told from the text of a path alone.

/** `base`, then `path`, with one separator between them. An absolute `path` replaces `base`. */
export function joinText(base: string, path: string): string {
  if (base === '' || path.startsWith('/')) return path;
  return path === '' || base.endsWith('/') ? base + path : `${base}/${path}`;
}

/** The root, if there is one, and each name. `.` is a component only of the path `.` itself. */
export function componentsOf(path: string): string[] {
  if (path === '.') return [path];
  const names = path.split('/').filter((name) => name !== '' && name !== '.');
  if (path.startsWith('/')) names.unshift('/');
  return names;
}

/** The path that has these components. */
export function fromComponents(components: string[]): string {
  return components[0] === '/' ? `/${components.slice(1).join('/')}` : components.join('/');
}

/** Everything before the last name. */
export function directoryOf(path: string): string {
  const components = componentsOf(path);
  if (components.at(-1) !== '/') components.pop();
  return fromComponents(components) || '.';
}

/** The last name, or nothing for the root. */
export function tailOf(path: string): string {
  const last = componentsOf(path).at(-1) ?? '';
  return last === '/' ? '' : last;
}

/** What follows the last dot of the last name. A dot that only makes it hidden doesn't count. */
export function extensionOf(path: string): string {
  const trimmed = trimSeparators(path);
  const name = trimmed.slice(trimmed.lastIndexOf('/') + 1);
  const dot = name.lastIndexOf('.');
  return dot > (name.startsWith('.') ? 1 : 0) ? name.slice(dot + 1) : '';
}

/** Whether the text after the last separator is a name, as opposed to nothing, `.` or `..`. */
export function endsInName(path: string): boolean {
  return !['', '.', '..'].includes(path.slice(path.lastIndexOf('/') + 1));
}

/** `path` without the separators at its end, which make the system follow a symbolic link. */
export function trimSeparators(path: string): string {
  let end = path.length;
  while (end > 1 && path[end - 1] === '/') end--;
  return path.slice(0, end);
}
