import ts from 'typescript';
import type { Compiled } from '../compile.js';

/** Types to choose type arguments from. `#` stands for the position, so that no two are alike. */
const pool = [
  'Row<#>',
  "'text#'",
  '#',
  '[Row<#>, Date]',
  'Row<#>[]',
  '(row: Row<#>) => Date',
  'new (row: Row<#>) => Date',
  'Record<"a" | "b", Promise<Row<#>>>',
  '[Promise<Row<#>>, Promise<Date>]',
  'Promise<Row<#>>',
  '{ a: "x#" }',
  'HTMLInputElement',
  'MouseEvent',
  'Uint8Array<ArrayBuffer>',
  'ArrayBuffer',
  '$stream.PassThrough',
  'typeof $http.IncomingMessage',
  'typeof $http.ServerResponse',
  'true',
];

export const poolDeclarations = [
  'interface Row<N> { id: N; at: Date; inner: { id: N; inner: { id: N; inner: { id: N } } } }',
  ...pool.map((type, index) => `type Pool${index} = ${type.replaceAll('#', '0')};`),
].join('\n');

/** Type arguments that are narrower than the constraints, or nothing if none were found. Some may still miss one. */
export function typeArgumentsFor(compiled: Compiled, signature: ts.Signature): string[] | undefined {
  const { checker } = compiled;
  const chosen = new Map<ts.Type, string | undefined>();
  const parameters = signature.typeParameters ?? [];

  function choose(parameter: ts.TypeParameter, position: number): string | undefined {
    const constraint = checker.getBaseConstraintOfType(parameter) ?? checker.getUnknownType();
    const written = parameter.symbol.declarations?.find(ts.isTypeParameterDeclaration)?.constraint;
    const named = written && parameters.find(({ symbol }) => symbol.name === written.getText());
    if (named && chosen.get(named)) return `${chosen.get(named)} & { more: ${position} }`;
    if (written && parameters.some(({ symbol }) => new RegExp(`^keyof .*\\b${symbol.name}\\b`).test(written.getText())))
      return "'inner'";
    const literal = (constraint.isUnion() ? constraint.types : [constraint]).find((type) => type.isStringLiteral());
    if (literal) return JSON.stringify(literal.value);
    const found = pool.find((_, index) => checker.isTypeAssignableTo(compiled.type(`Pool${index}`), constraint));
    return found && `(${found.replaceAll('#', String(position))})`;
  }

  parameters.forEach((parameter, position) => chosen.set(parameter, choose(parameter, position)));
  const all = [...chosen.values()];
  return all.every((type) => type !== undefined) ? all : undefined;
}

/** Whether the declared result mentions one of the signature's own type parameters. */
export function resultIsGeneric({ declaration, typeParameters = [] }: ts.Signature): boolean {
  const result = declaration?.type?.getText() ?? '';
  return typeParameters.some(({ symbol }) => new RegExp(`\\b${symbol.name}\\b`).test(result));
}

export function takesCount({ typeParameters }: ts.Signature, count: number): boolean {
  if (!typeParameters || count > typeParameters.length) return false;
  return typeParameters.slice(count).every((parameter) => parameter.getDefault());
}
