import ts from 'typescript';

// Every program that uses the package parses its declarations, and a library that inlines them ships them. So the
// helpers lose their comments, their layout and the names of their type parameters. What is exported keeps all three,
// for hovers and "go to definition".

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

const tokensOf = (node: ts.Node): ts.Node[] =>
  ts.isJSDoc(node) ? [] : ts.isToken(node) ? [node] : node.getChildren().flatMap(tokensOf);

/** A statement, or a member of an interface. Each gets a line of its own. */
const isLine = (node: ts.Node): boolean =>
  ts.isSourceFile(node.parent) || (ts.isInterfaceDeclaration(node.parent) && ts.isTypeElement(node));

const hasDirective = (token: ts.Node): boolean => token.getFullText().includes('@ts-ignore');

function exportedNames(file: ts.SourceFile): Set<string> {
  const clauses = file.statements.filter(ts.isExportDeclaration).map(({ exportClause }) => exportClause);
  const specifiers = clauses.flatMap((clause) => (clause && ts.isNamedExports(clause) ? clause.elements : []));
  return new Set(specifiers.map(({ name, propertyName }) => (propertyName ?? name).text));
}

/** Gives each token its text. The type parameters of a signature can show in a hover, so those keep their names. */
function renamer(checker: ts.TypeChecker, tokens: ts.Node[]): (token: ts.Node) => string {
  // In an interface, a type parameter and a member of one name would be one symbol.
  const taken = new Set(tokens.map((token) => token.getText()));
  const free = [...LETTERS, ...LETTERS.toUpperCase()].filter((letter) => !taken.has(letter));
  const names = new Map<ts.Symbol, string>();
  // The members of an interface cannot see each other's names, so each starts again after those of the interface.
  const used = new Map<ts.Node, number>();
  const nextName = (line: ts.Node): string => {
    const count = used.get(line) ?? used.get(line.parent) ?? 0;
    used.set(line, count + 1);
    return free[count] ?? `t${count}`;
  };

  return (token) => {
    const symbol = ts.isIdentifier(token) ? checker.getSymbolAtLocation(token) : undefined;
    const declaration = symbol?.declarations?.[0];
    if (!symbol || !declaration || !ts.isTypeParameterDeclaration(declaration) || ts.isFunctionLike(declaration.parent))
      return token.getText();
    if (!names.has(symbol)) names.set(symbol, nextName(ts.findAncestor(declaration, isLine)!));
    return names.get(symbol)!;
  };
}

function compactedStatement(statement: ts.Statement, checker: ts.TypeChecker): string {
  const tokens = tokensOf(statement);
  const textOf = renamer(checker, tokens);
  let text = '';
  for (const token of tokens) {
    const next = textOf(token);
    if (hasDirective(token)) text += '\n/** @ts-ignore */\n';
    else if (ts.findAncestor(token, isLine)!.getStart() === token.getStart()) text += '\n';
    // Two words must stay apart.
    else if (/^\w\w$/.test(text.slice(-1) + next[0])) text += ' ';
    text += next;
  }
  return text.replaceAll(';}', '}').replace(/;$/, '');
}

/** The text of a bundled declaration file, with the same declarations in fewer bytes. */
export function compacted(path: string): string {
  const program = ts.createProgram([path], { noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const file = program.getSourceFile(path)!;
  const exported = exportedNames(file);
  const isPublic = (statement: ts.Statement): boolean =>
    (ts.isTypeAliasDeclaration(statement) || ts.isInterfaceDeclaration(statement)) && exported.has(statement.name.text);
  // The public ones go first, for a reader.
  const statements = [
    ...file.statements.filter(isPublic).map((statement) => `\n${statement.getFullText().trim()}`),
    ...file.statements.filter((statement) => !isPublic(statement)).map((helper) => compactedStatement(helper, checker)),
  ];
  return `${statements.join('').trim()}\n`;
}
