import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

export interface PublicType {
  name: string;

  /** The name with its type parameters. */
  heading: string;
  /** The TSDoc as Markdown, with its example. */
  documentation: string;
}

const parse = (path: string): ts.SourceFile =>
  ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);

type Declaration = ts.TypeAliasDeclaration | ts.InterfaceDeclaration;
const isDeclaration = (node: ts.Node): node is Declaration =>
  ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node);

/** Each name that a file passes on, with the module that it is from. */
const exportsOf = (file: ts.SourceFile): Map<string, string> =>
  new Map(
    file.statements
      .filter(ts.isExportDeclaration)
      .filter(({ exportClause }) => exportClause)
      .flatMap(({ exportClause, moduleSpecifier }) =>
        (exportClause as ts.NamedExports).elements.map(
          ({ name }) => [name.text, (moduleSpecifier as ts.StringLiteral).text] as const,
        ),
      ),
  );

function describe(name: string, module: string): PublicType {
  const file = parse(join('src', module.replace(/\.js$/, '.ts')));
  const declaration = file.statements.filter(isDeclaration).find((candidate) => candidate.name.text === name);
  if (!declaration) return describe(name, `./${join(dirname(module), exportsOf(file).get(name)!)}`);
  const parameters = declaration.typeParameters?.map(
    (parameter) => parameter.name.text + (parameter.default ? ` = ${parameter.default.getText()}` : ''),
  );
  const comment = ts.getJSDocCommentsAndTags(declaration).at(-1)?.getText() ?? '';
  return {
    name,

    heading: parameters ? `${name}<${parameters.join(', ')}>` : name,
    documentation: comment
      .replace(/^\/\*\*|\*\/$/g, '')
      .replace(/^ \* ?/gm, '')
      .replace(/^@(example|ts-ignore).*$/gm, '')
      .trim(),
  };
}

/** What the entries export, in their order. */
export function publicTypes(): PublicType[] {
  return ['src/plain.ts', 'src/index.ts']
    .flatMap((entry) => [...exportsOf(parse(entry))])
    .map(([name, module]) => describe(name, module));
}

/** Whether `ts-overloads/plain` exports this name. */
export const isInPlain = (name: string): boolean => exportsOf(parse('src/plain.ts')).has(name);
