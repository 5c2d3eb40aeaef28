// The published type declarations. They are structural, so that a value from one copy of the
// library (`inko-ts/iter`) fits the types of another (`@inko-ts/iter`).
import { resolve } from 'node:path';
import ts from 'typescript';
import { createProgram, formatDiagnostics } from './compiler.mjs';

/** Whether a member would tie its class to one declaration: it is private or has our own symbol. */
function isNominal(member) {
  if (ts.isConstructorDeclaration(member)) return false;
  if (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private) return true;
  const { name } = member;
  if (name === undefined) return false;
  if (ts.isPrivateIdentifier(name)) return true;
  return ts.isComputedPropertyName(name) && name.expression.expression?.text !== 'Symbol';
}

function dropNominalMembers(context) {
  const visit = (node) => {
    if (ts.isClassElement(node) && isNominal(node)) return undefined;
    return ts.visitEachChild(node, visit, context);
  };
  return visit;
}

/** The text of each source file's declarations, by the source's path. */
export function emitDeclarations(packages) {
  const options = { noEmit: false, declaration: true, emitDeclarationOnly: true };
  const program = createProgram(packages, options);
  const texts = new Map();
  const { diagnostics } = program.emit(
    undefined,
    (_name, text, _bom, _onError, [source]) => texts.set(resolve(source.fileName), text),
    undefined,
    true,
    { afterDeclarations: [dropNominalMembers] },
  );
  if (diagnostics.length > 0) throw new Error(formatDiagnostics(diagnostics));
  return texts;
}
