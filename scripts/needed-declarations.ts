import ts from 'typescript';
import { sourcePaths, type EntryName } from '../support/entries.js';

export interface Declaration {
  name: string;
  /** As it is written, with its comments. Only a public one is exported. */
  text: string;
  isPublic: boolean;
}

/** The comments directly above a statement. One that a blank line sets apart is about the whole file. */
const commentOf = (statement: ts.Statement): string =>
  statement.getFullText().slice(0, statement.getLeadingTriviaWidth()).split('\n\n').at(-1)!.trimStart();

/** These types of an entry and all that they refer to, each before its helpers. It throws on an unknown name. */
export function neededDeclarations(entry: EntryName, names: string[]): Declaration[] {
  const paths = sourcePaths(entry);
  const [path] = paths['ts-overloads'] as [string];
  const program = ts.createProgram([path], { paths, module: ts.ModuleKind.Preserve, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const resolved = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const entrySymbol = checker.getSymbolAtLocation(program.getSourceFile(path)!)!;
  const exported = new Map(checker.getExportsOfModule(entrySymbol).map((symbol) => [symbol.name, resolved(symbol)]));

  const unknown = names.filter((name) => !exported.has(name));
  if (unknown.length > 0)
    throw new Error(
      `The ${entry} entry has no type ${unknown.join(' or ')}. It has ${[...exported.keys()].sort().join(', ')}.`,
    );

  // A set also goes through what is added on the way.
  const symbols = new Set(names.map((name) => exported.get(name)!));
  const statementsOf = ({ declarations = [] }: ts.Symbol): ts.Statement[] =>
    declarations.filter(({ parent }) => parent && ts.isSourceFile(parent)) as ts.Node[] as ts.Statement[];
  const visit = (node: ts.Node): void => {
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    if (symbol && statementsOf(resolved(symbol)).length > 0) symbols.add(resolved(symbol));
    node.forEachChild(visit);
  };
  for (const symbol of symbols) statementsOf(symbol).forEach(visit);

  return [...symbols].flatMap((symbol) =>
    statementsOf(symbol).map((statement) => {
      const isPublic = exported.has(symbol.name);
      const text = commentOf(statement) + statement.getText().replace(/^(export )?/, isPublic ? 'export ' : '');
      return { name: symbol.name, text, isPublic };
    }),
  );
}
