import { join, relative } from 'node:path';
import ts from 'typescript';

export const root = join(__dirname, '..', '..');

/** Compiles `files` against the packages' sources. A file with a text in `virtual` needn't exist. */
export function compile(files: string[], virtual = new Map<string, string>()): ts.Program {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const options = {
    ...ts.parseJsonConfigFileContent(config, ts.sys, root).options,
    noUnusedLocals: false,
    noUnusedParameters: false,
    allowUnreachableCode: true,
    moduleDetection: ts.ModuleDetectionKind.Force,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => virtual.get(path) ?? ts.sys.readFile(path);
  return ts.createProgram(files, options, host);
}

/** Type-checks `files`, as {@link compile} reads them, and returns the errors in each. */
export function typeErrors(files: string[], virtual?: Map<string, string>) {
  const program = compile(files, virtual);

  return (path: string): string[] => {
    const file = program.getSourceFile(path);
    if (!file) return [`${relative(root, path)} was not compiled`];
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start = 0, messageText }) =>
        `line ${file.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    );
  };
}
