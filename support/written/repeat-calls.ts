import ts from 'typescript-6.0';
import { tooDeep } from '../refused-lines.js';
import type { Paths } from '../entries.js';
import type { Verdict } from '../verdicts/outcome.js';
import { errorsIn, makeInPlace } from './in-place.js';
import { isUnresolved, type WrittenCall } from './find-calls.js';

export interface Repeated {
  call: WrittenCall;
  verdict: Verdict;
  real: string;
  ours: string;
  /** What our type added to the count. */
  instantiations: number;
}

function verdictOn(checker: ts.TypeChecker, real: ts.Type, ours: ts.Type): Verdict {
  if (ours.flags & ts.TypeFlags.Never && !(real.flags & ts.TypeFlags.Never)) return 'refused';
  // Two copies of one expression can make two types that print alike, such as two classes.
  const text = checker.typeToString(real);
  if (text === checker.typeToString(ours) && !text.includes('...')) return 'exact';
  if (!checker.isTypeAssignableTo(real, ours)) return 'wrong';
  // `any` is assignable to the real type too, also deep inside a result.
  const anysIn = (type: ts.Type): number =>
    checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation).split(/\bany\b/).length;
  return anysIn(ours) <= anysIn(real) && checker.isTypeAssignableTo(ours, real) ? 'exact' : 'wider';
}

/** Makes each call twice in its place, for real and through our type. It leaves out those that are errors for real. */
export function repeatCalls(calls: WrittenCall[], paths?: Paths): Repeated[] {
  const { program, copies } = makeInPlace(calls, paths);
  const checker = program.getTypeChecker();

  function costOf([real, ours]: [ts.Node, ts.Node]): number {
    checker.getTypeAtLocation(real);
    const before = program.getInstantiationCount();
    checker.getTypeAtLocation(ours);
    return program.getInstantiationCount() - before;
  }

  function compare(index: number, instantiations: number): Repeated[] {
    const [real, ours] = copies[index]!.map((node) => checker.getTypeAtLocation(node)) as [ts.Type, ts.Type];
    const [realErrors, errors] = copies[index]!.map((node) => errorsIn(program, node)) as [
      ts.Diagnostic[],
      ts.Diagnostic[],
    ];
    const [error] = errors;
    if (realErrors.length > 0 || real.flags & ts.TypeFlags.Any || (isUnresolved(ours) && !error)) return [];
    const isTooDeep = errors.some(({ code }) => tooDeep.includes(code));
    return [
      {
        call: calls[index]!,
        verdict: isTooDeep ? 'too deep' : error ? 'refused' : verdictOn(checker, real, ours),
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
    const crashed: Repeated = { call, verdict: 'too deep', real: '', ours: failure.message, instantiations: 0 };
    return [
      crashed,
      ...repeatCalls(
        calls.filter((other) => other !== call),
        paths,
      ),
    ];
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
