import { createHash } from 'node:crypto';
import { relative } from 'node:path';
import ts from 'typescript-6.0';
import { programOf, sourcesIn } from './code-base.js';
import { callThrough, readCall, routes, type CallText, type Route } from './routes.js';

/** A call that somebody wrote, of an overloaded or generic function. */
export interface WrittenCall {
  path: string;
  start: number;
  end: number;
  /** Whether a statement starts with it. A parenthesis there would continue the statement before. */
  startsStatement: boolean;
  text: string;
  parts: CallText;
  /** The same call through our type. */
  ours: string;
  /** Its file and line. */
  place: string;
  /** The overload that it resolves to. */
  declaration: string;
  /** Whether its callee, arguments or result mention a type parameter that is in scope. */
  isInGenericCode: boolean;
}

/** So that a function that is called a thousand times does not decide the figures. */
const MOST_FOR_ONE_DECLARATION = 3;
const LONGEST = 1200;

function callsIn(node: ts.Node, found: ts.CallExpression[] = []): ts.CallExpression[] {
  if (ts.isCallExpression(node) && !ts.isOptionalChain(node) && node.getWidth() < LONGEST) {
    if (!/^(super|import)\b/.test(node.getText())) found.push(node);
  }
  node.forEachChild((child) => void callsIn(child, found));
  return found;
}

function isInGenericCode(checker: ts.TypeChecker, call: ts.CallExpression): boolean {
  const inScope = new Set<string>();
  for (let node = call.parent; node; node = node.parent) {
    (node as ts.SignatureDeclaration).typeParameters?.forEach(({ name }) => inScope.add(name.text));
    if (ts.isClassLike(node)) inScope.add('this');
  }
  const wordsOf = (node: ts.Node): string[] => checker.typeToString(checker.getTypeAtLocation(node)).split(/[^\w$]+/);
  return inScope.size > 0 && [call, call.expression, ...call.arguments].flatMap(wordsOf).some((w) => inScope.has(w));
}

/** An import that is not installed spreads this type, which says nothing about us. */
export const isUnresolved = (type: ts.Type): boolean =>
  ['error', 'unresolved'].includes((type as { intrinsicName?: string }).intrinsicName ?? '');

/** What the call resolves to, if it is worth making again. A bare call has no receiver, so none may declare `this`. */
function declarationOf(checker: ts.TypeChecker, call: ts.CallExpression): ts.Node | undefined {
  const callee = checker.getTypeAtLocation(call.expression);
  const signatures = callee.isUnion() ? [] : callee.getCallSignatures();
  const isWanted =
    (signatures.length > 1 || signatures[0]?.typeParameters) &&
    !signatures.some(({ thisParameter }) => thisParameter) &&
    !(checker.getTypeAtLocation(call).flags & ts.TypeFlags.Any) &&
    !call.arguments.some((argument) => isUnresolved(checker.getTypeAtLocation(argument)));
  return isWanted ? checker.getResolvedSignature(call)?.declaration : undefined;
}

/** For each route, up to `limit` calls in a seeded order, with one for each declaration and shape of arguments. */
export function findCalls(folder: string, seed: number, limit = Infinity): Record<Route, WrittenCall[]> {
  const paths = sourcesIn(folder);
  const program = programOf(paths);
  const checker = program.getTypeChecker();
  const shuffled = paths
    .flatMap((path) => callsIn(program.getSourceFile(path)!))
    .map((node) => {
      const file = node.getSourceFile();
      const place = `${relative(folder, file.fileName)}:${file.getLineAndCharacterOfPosition(node.end).line + 1}`;
      return { node, place, order: createHash('md5').update(`${seed} ${place} ${node.end}`).digest().readUInt32BE() };
    })
    .sort((a, b) => a.order - b.order);

  function sample(route: Route): WrittenCall[] {
    const shapesSeen = new Map<ts.Node, Set<string>>();
    const found: WrittenCall[] = [];
    for (const { node, place } of shuffled) {
      if (found.length === limit) break;
      const ours = callThrough(route, readCall(node));
      const declaration = ours && declarationOf(checker, node);
      if (!declaration) continue;
      const shapes = shapesSeen.get(declaration) ?? new Set();
      const shape = `${node.typeArguments?.length} ${node.arguments.map(({ kind }) => kind)}`;
      if (shapes.has(shape) || shapes.size === MOST_FOR_ONE_DECLARATION) continue;
      shapesSeen.set(declaration, shapes.add(shape));
      const statement = ts.findAncestor(node, ts.isExpressionStatement);
      found.push({
        path: node.getSourceFile().fileName,
        start: node.getStart(),
        end: node.end,
        startsStatement: statement?.getStart() === node.getStart() && 'statements' in statement.parent,
        text: node.getText(),
        parts: readCall(node),
        ours,
        place,
        declaration: declaration.getText(),
        isInGenericCode: isInGenericCode(checker, node),
      });
    }
    return found;
  }
  return Object.fromEntries(routes.map((route) => [route, sample(route)])) as Record<Route, WrittenCall[]>;
}
