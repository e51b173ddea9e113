import ts from 'typescript-6.0';
import { tooDeep } from '../support/refused-lines.js';
import { programOf } from './code-base.js';
import { isUnresolved, type WrittenCall } from './find-calls.js';

export const verdicts = ['exact', 'wider', 'wrong', 'refused', 'crashed'] as const;
/** `'crashed'` is for a compiler that threw, or that gave up on a type as too deep. */
export type Verdict = (typeof verdicts)[number];

export interface Repeated {
  call: WrittenCall;
  verdict: Verdict;
  real: string;
  ours: string;
  /** What our type added to the count. */
  instantiations: number;
}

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

function verdictOn(checker: ts.TypeChecker, real: ts.Type, ours: ts.Type): Verdict {
  if (ours.flags & ts.TypeFlags.Never && !(real.flags & ts.TypeFlags.Never)) return 'refused';
  // Two copies of one expression can make two types that print alike, such as two classes.
  const text = checker.typeToString(real);
  if (text === checker.typeToString(ours) && !text.includes('...')) return 'exact';
  if (!checker.isTypeAssignableTo(real, ours)) return 'wrong';
  return !(ours.flags & ts.TypeFlags.Any) && checker.isTypeAssignableTo(ours, real) ? 'exact' : 'wider';
}

/** Makes each call twice in its place, for real and through our type. It leaves out those that are errors for real. */
export function repeatCalls(calls: WrittenCall[]): Repeated[] {
  const paths = [...new Set(calls.map(({ path }) => path))];
  const program = programOf(paths, new Map(paths.map((path) => [path, editedText(path, calls)])));
  const checker = program.getTypeChecker();
  const copies = calls.map(({ path }, index) => copiesIn(program.getSourceFile(path)!, index));

  function costOf([real, ours]: [ts.Node, ts.Node]): number {
    checker.getTypeAtLocation(real);
    const before = program.getInstantiationCount();
    checker.getTypeAtLocation(ours);
    return program.getInstantiationCount() - before;
  }

  const errorsIn = (node: ts.Node): ts.Diagnostic[] =>
    (program.getSemanticDiagnostics as CheckRegion)(node.getSourceFile(), undefined, []).filter(
      ({ start = 0 }) => node.getStart() <= start && start < node.end,
    );

  function compare(index: number, instantiations: number): Repeated[] {
    const [real, ours] = copies[index]!.map((node) => checker.getTypeAtLocation(node)) as [ts.Type, ts.Type];
    const [realErrors, errors] = copies[index]!.map(errorsIn) as [ts.Diagnostic[], ts.Diagnostic[]];
    const [error] = errors;
    if (realErrors.length > 0 || real.flags & ts.TypeFlags.Any || (isUnresolved(ours) && !error)) return [];
    const isTooDeep = errors.some(({ code }) => tooDeep.includes(code));
    return [
      {
        call: calls[index]!,
        verdict: isTooDeep ? 'crashed' : error ? 'refused' : verdictOn(checker, real, ours),
        real: checker.typeToString(real),
        ours: error ? ts.flattenDiagnosticMessageText(error.messageText, ' ') : checker.typeToString(ours),
        instantiations,
      },
    ];
  }

  let current = 0;
  try {
    const costs = copies.map((both, index) => ((current = index), costOf(both)));
    return costs.flatMap((cost, index) => ((current = index), compare(index, cost)));
  } catch (failure) {
    if (!(failure instanceof RangeError)) throw failure;
    // A checker is of no use after a stack overflow, so the others start again.
    const call = calls[current]!;
    const crashed: Repeated = { call, verdict: 'crashed', real: '', ours: failure.message, instantiations: 0 };
    return [crashed, ...repeatCalls(calls.filter((other) => other !== call))];
  }
}

/** The share of the calls that have one of these verdicts. */
export const shareOf = (all: Repeated[], ...wanted: Verdict[]): number =>
  all.filter(({ verdict }) => wanted.includes(verdict)).length / Math.max(all.length, 1);

export function describe({ call, verdict, real, ours, instantiations }: Repeated): string {
  const short = (text: string): string =>
    text
      .replace(/\/\*[^]*?\*\//g, '')
      .replace(/\s+/g, ' ')
      .slice(0, 260);
  const lines = [call.declaration, call.text, `real ${real}`, `ours ${ours}`].map(short);
  return [`${verdict} at ${call.place}, ${instantiations} instantiations`, ...lines].join('\n  ');
}
