import ts from 'typescript';

export interface Example {
  /** The file and line of the opening fence. */
  place: string;
  code: string;
  /** A `ts process` block runs in a process of its own, because it exits or uses standard streams. */
  ownProcess: boolean;
}

/** The TypeScript blocks in a Markdown file, or in the doc comments of a source file. */
export function examplesIn(file: string, text: string): Example[] {
  const examples: Example[] = [];
  let open: Example | undefined;
  text.split(/\r?\n/).forEach((raw, index) => {
    const line = file.endsWith('.md') ? raw : raw.replace(/^\s*\* ?/, '');
    const fence = /^\s*```(?:ts|typescript|js|javascript)\b(.*)$/.exec(line);
    if (fence) {
      open = { place: `${file}:${index + 1}`, code: '', ownProcess: fence[1].trim() === 'process' };
      examples.push(open);
    } else if (/^\s*```/.test(line)) open = undefined;
    else if (open) open.code += `${line}\n`;
  });
  return examples;
}

/**
 * Rewrites each statement that is followed by `// => result` into calls of `stated`, which compares
 * them. Returns the new code and how many results it states.
 */
export function instrument(code: string): { code: string; results: number } {
  const source = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
  const edits: [position: number, text: string][] = [];
  let results = 0;

  const visit = (node: ts.Node) => {
    const comment = /^\s*\/\/ => (.*)/.exec(code.slice(node.end));
    const value = comment && statedExpression(node);
    if (value) {
      const expected = `${results++}, ${JSON.stringify(comment[1].trim())}`;
      const panics = comment[1].startsWith('panics: ');
      const awaits = /\bawait\b/.test(value.getText());
      if (!panics) edits.push([value.getStart(), `stated.value(${expected}, `]);
      else if (awaits)
        edits.push([value.getStart(), `await stated.panic(${expected}, async () => `]);
      else edits.push([value.getStart(), `stated.panic(${expected}, () => `]);
      edits.push([value.end, ')']);
    }
    ts.forEachChild(node, visit);
  };
  visit(source);

  if (results !== code.split(/\/\/ ?=>/).length - 1) {
    throw new Error('a "// =>" comment must follow an expression or a declaration');
  }
  let instrumented = code;
  for (const [position, text] of edits.sort((a, b) => b[0] - a[0])) {
    instrumented = instrumented.slice(0, position) + text + instrumented.slice(position);
  }
  return { code: instrumented, results };
}

function statedExpression(node: ts.Node): ts.Expression | undefined {
  if (ts.isExpressionStatement(node)) return node.expression;
  return ts.isVariableStatement(node)
    ? node.declarationList.declarations[0].initializer
    : undefined;
}
