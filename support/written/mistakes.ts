import type { Paths } from '../entries.js';
import ts from 'typescript-6.0';
import type { WrittenCall } from './find-calls.js';
import { errorsIn, makeInPlace } from './in-place.js';
import { callThrough, directCall, type Argument, type Route } from './routes.js';

export interface Mistake {
  call: WrittenCall;
  isRefused: boolean;
  description: string;
}

const wrong: Argument = { text: 'wrong$', isName: true };

const spoilers: ((args: Argument[]) => Argument[])[] = [
  (args) => args.slice(0, -1),
  (args) => [...args, wrong],
  (args) => [wrong, ...args.slice(1)],
  (args) => [...args.slice(0, -1), wrong],
];

/** A wrong argument, a wrong number of them, or no overload. An error inside a callback is no refusal of the call. */
const refusals = [2345, 2349, 2554, 2555, 2556, 2559, 2575, 2739, 2740, 2741, 2769];

/** Spoils each call in four ways, and gives those that the compiler then refuses, with what the route does. */
export function makeMistakes(calls: WrittenCall[], route: Route, paths?: Paths): Mistake[] {
  return spoilers.flatMap((spoil) => {
    const spoilt = calls.flatMap((call) => {
      const parts = { ...call.parts, args: spoil(call.parts.args) };
      const ours = callThrough(route, parts);
      return ours ? [{ ...call, text: directCall(parts), ours }] : [];
    });
    const { program, copies } = makeInPlace(spoilt, paths);
    const checker = program.getTypeChecker();
    const isNever = (node: ts.Node): boolean => Boolean(checker.getTypeAtLocation(node).flags & ts.TypeFlags.Never);
    const waits = (node: ts.Node): boolean =>
      Boolean(checker.getTypeAtLocation(node).flags & ts.TypeFlags.IndexedAccess);
    const hasError = (node: ts.Node): boolean => errorsIn(program, node).some(({ code }) => refusals.includes(code));

    return copies.flatMap(([real, ours], index) => {
      // For an argument that is a type parameter, `ReturnTypeFor` has no answer until that is given.
      if (!hasError(real) || (route === 'ReturnTypeFor' && waits(ours))) return [];
      const { place, declaration, text } = spoilt[index]!;
      const description = [place, declaration, text]
        .map((part) => part.replace(/\s+/g, ' ').slice(0, 200))
        .join('\n  ');
      return [
        { call: spoilt[index]!, isRefused: route === 'ReturnTypeFor' ? isNever(ours) : hasError(ours), description },
      ];
    });
  });
}
