import ts from 'typescript-6.0';
import type { Paths } from '../entries.js';
import { programOf } from './code-base.js';
import type { WrittenCall } from './find-calls.js';

const marker = (index: number): string => `/*repeated ${index}*/`;

/** Each call becomes `(real, ours, call)`. That keeps its type, and gives the first two no expected result. */
function editedText(path: string, calls: WrittenCall[]): string {
  const original = ts.sys.readFile(path)!;
  const inserts = calls
    .flatMap((call, index) => [
      { call, at: call.start, end: call.end, text: `${marker(index)}(${call.text}, ${call.ours}, ` },
      { call, at: call.end, end: Infinity, text: ')' },
    ])
    .filter(({ call }) => call.path === path)
    .sort((a, b) => a.at - b.at || b.end - a.end);
  const pieces = inserts.map(({ call, at, text }, index) => {
    const from = inserts[index - 1]?.at;
    return original.slice(from, at) + (text !== ')' && from !== at && call.startsStatement ? ';' : '') + text;
  });
  return (pieces.join('') + original.slice(inserts.at(-1)!.at)).replace(/@ts-(expect-error|ignore|nocheck)/g, '');
}

/** With nodes, as an editor passes them, it checks only those. That is not in the compiler's declarations. */
type CheckRegion = (file: ts.SourceFile, token: undefined, nodes: ts.Node[]) => readonly ts.Diagnostic[];

/** The two copies of the call at `index`. */
function copiesIn(file: ts.SourceFile, index: number): [real: ts.Node, ours: ts.Node] {
  const start = file.text.indexOf(marker(index)) + marker(index).length;
  const find = (node: ts.Node): ts.ParenthesizedExpression | undefined =>
    node.pos > start || node.end <= start
      ? undefined
      : ts.isParenthesizedExpression(node) && node.getStart() === start
        ? node
        : node.forEachChild(find);
  const { left, right } = (find(file)!.expression as ts.BinaryExpression).left as ts.BinaryExpression;
  return [left, right];
}

/** A program in which each call is also made as its `text` and as `ours`, with the nodes of those two. */
export function makeInPlace(
  calls: WrittenCall[],
  ours?: Paths,
): { program: ts.Program; copies: [real: ts.Node, ours: ts.Node][] } {
  const paths = [...new Set(calls.map(({ path }) => path))];
  const program = programOf(paths, new Map(paths.map((path) => [path, editedText(path, calls)])), ours);
  return { program, copies: calls.map(({ path }, index) => copiesIn(program.getSourceFile(path)!, index)) };
}

/** The errors inside a node. */
export function errorsIn(program: ts.Program, node: ts.Node): ts.Diagnostic[] {
  const checker = program.getTypeChecker();
  checker.getTypeAtLocation(node);
  // For a callee with one plain signature, that takes the result without a look at the arguments.
  if (ts.isCallExpression(node)) checker.getResolvedSignature(node);
  return (program.getSemanticDiagnostics as CheckRegion)(node.getSourceFile(), undefined, []).filter(
    ({ start = 0 }) => node.getStart() <= start && start < node.end,
  );
}
