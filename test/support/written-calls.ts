import ts from 'typescript';
import type { Compiled } from './compile.js';

export const tupleOf = (names: string[]): string => `[${names.map((name) => `typeof ${name}`).join(', ')}]`;

/**
 * Gives a function that finds what a one-line function returns, or `undefined` if the compiler refused its line. It
 * throws on an error that `isFault` takes for more than a refused call.
 */
export function acceptedReturns(
  compiled: Compiled,
  isFault: (line: string, code: number) => boolean,
): (name: string) => ts.Expression | undefined {
  const { file } = compiled;
  const lineOf = (position: number): number => file.getLineAndCharacterOfPosition(position).line;
  const lines = file.text.split('\n');
  const refused = new Set<number>();
  for (const { start = 0, code, messageText } of compiled.diagnostics()) {
    const line = lines[lineOf(start)]!;
    if (isFault(line, code)) throw new Error(`${line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
    refused.add(lineOf(start));
  }

  return (name) => {
    const declaration = compiled.node(name).parent as ts.FunctionDeclaration;
    if (refused.has(lineOf(declaration.end))) return undefined;
    return (declaration.body!.statements.at(-1) as ts.ReturnStatement).expression;
  };
}
