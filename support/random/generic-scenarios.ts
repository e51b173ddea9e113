import fc from 'fast-check';
import type ts from 'typescript';
import { CompiledOn7 } from '../compile-on-7.js';
import { Compiled } from '../compile.js';
import type { Paths } from '../entries.js';
import type { Outcome, Suite, Verdict } from '../verdicts/outcome.js';
import { callPreamble, compareCalls, routes, writeGenericCall, type Route } from '../wrappers.js';
import {
  argumentsAmong,
  computedOverloads,
  cornerOverloads,
  genericOverload,
  limitsOf,
  mixedOverloads,
  unusualOverloads,
  wildDeclarations,
  wildOverloads,
  type GenericOverload,
  type Limit,
} from './generic-functions.js';
import { functionCount, seed } from './seed.js';

type Functions = fc.Arbitrary<GenericOverload[]>;

/** The faults that each limit of docs/limits.md describes. One that takes a mistake can take a later overload's call. */
function faultsUnder(limit: Limit, route: Route, isOverloaded: boolean): Verdict[] {
  const takingMore: Verdict[] = isOverloaded ? ['mistake taken', 'wrong'] : ['mistake taken'];
  const faults: Record<Limit, Verdict[]> = {
    loosened: takingMore,
    'never for a parameter': ['wrong'],
    erased: ['mistake taken'],
    'bound before its constraint': route === 'Bind' ? takingMore : [],
    'decided once': route === 'Bind' ? ['refused', 'wrong'] : [],
    'constraint under keyof': ['wrong'],
    'invariant callback': isOverloaded ? ['refused'] : [],
    'mapped primitive': ['refused'],
  };
  return faults[limit];
}

/** Random functions with three calls each, made for real and through each route. */
function compareRandomCalls(functions: Functions, count: number, paths: Paths, options: ts.CompilerOptions): Outcome[] {
  const scenario = functions.chain((overloads) =>
    fc.tuple(fc.constant(overloads), fc.array(argumentsAmong(overloads), { minLength: 3, maxLength: 3 })),
  );
  const scenarios = fc
    .sample(scenario, { seed, numRuns: functionCount(count), unbiased: true })
    .map(([overloads, lists], index) => ({
      type: `{ ${overloads.map(({ text }) => text).join(' ')} }`,
      overloads,
      calls: [...new Map(lists.map((args) => [args.join(), args])).values()].map((args, number) => ({
        id: `call${index}_${number}`,
        callee: `F${index}`,
        args,
      })),
    }));
  const lines = scenarios.flatMap(({ type, calls }, index) => [
    `interface F${index} ${type}`,
    ...calls.map(writeGenericCall),
  ]);
  const source = ["import type * as T from 'ts-overloads';", callPreamble, wildDeclarations, ...lines].join('\n');

  const compiled = new Compiled(source, { types: [], paths, ...options });
  const subject = process.env.ON_5 ? compiled : new CompiledOn7(source, compiled.program);
  const compare = compareCalls<unknown>(subject);
  const outcomes = scenarios.flatMap(({ type, overloads, calls }) =>
    calls.flatMap((call) => {
      const limits = limitsOf(overloads, call.args);
      // Without `strictFunctionTypes`, the check of a constraint takes more than a call does.
      if (options.strict === false && type.includes(' extends ')) limits.push('loosened');
      return routes.map((route) => ({
        ...compare(call, route, `${route} of ${type} with (${call.args.join(', ')})`),
        allowed: limits.flatMap((limit) => faultsUnder(limit, route, overloads.length > 1)),
      }));
    }),
  );
  subject.close();
  return outcomes;
}

const suite = (name: string, functions: Functions, count: number, options: ts.CompilerOptions = {}): Suite => ({
  name: `random ${name}`,
  isRandom: true,
  run: (paths) => compareRandomCalls(functions, count, paths, options),
});

export const genericSuites: Suite[] = [
  suite(
    'lone generics',
    genericOverload.map((one) => [one]),
    200,
  ),
  { ...suite('generics among others', mixedOverloads, 120), isQuick: true },
  suite('generics without strict', mixedOverloads, 40, { strict: false }),
  suite('void, never and one literal', cornerOverloads, 80),
  suite('unusual type parameters', unusualOverloads, 80),
  suite('invariant and mapped parameters', wildOverloads, 60),
  suite('computed defaults and constraints', computedOverloads, 120),
];
