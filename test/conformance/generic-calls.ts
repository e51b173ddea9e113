import ts from 'typescript';
import type { Compiled } from '../support/compile.js';
import { parametersOf } from '../support/signatures.js';
import {
  callPreamble,
  compareCalls,
  routes,
  Tally,
  verdictOn,
  writeGenericCall,
  type GenericCall,
  type Route,
} from '../support/wrappers.js';
import { inBatches, quickly, withWholeApi } from './batches.js';
import { elementOf } from './calls-of.js';
import { findCorpus, type Corpus, type Entry } from './corpus.js';
import { poolDeclarations, resultIsGeneric, takesCount, typeArgumentsFor } from './type-arguments.js';

/** A generic overload with type arguments for it. */
interface Instance {
  id: string;
  declared: ts.Signature;
  typeArguments: string;
  /** Its place among the overloads that take that many. */
  place: number;
}

export const isLodash = ({ overloads }: Entry): boolean =>
  overloads[0]!.signature.declaration!.getSourceFile().fileName.includes('lodash');

/** The functions with an overload whose result is generic. A bare call has no receiver, so none declares `this`. */
export function findGenericCorpus(): Corpus {
  const isWanted = (signatures: readonly ts.Signature[]): boolean =>
    signatures.some(resultIsGeneric) && !signatures.some(({ thisParameter }) => thisParameter);
  return findCorpus({ isWanted, declarations: poolDeclarations });
}

function instancesOf(corpus: Corpus, name: string, { overloads }: Entry): Instance[] {
  const signatures = overloads.map(({ signature }) => signature);
  return signatures.flatMap((declared, index) => {
    const chosen = resultIsGeneric(declared) && typeArgumentsFor(corpus.compiled, declared);
    if (!chosen) return [];
    const place = signatures.slice(0, index).filter((other) => takesCount(other, chosen.length)).length;
    return [{ id: `${name}_${index}`, declared, typeArguments: chosen.join(', '), place }];
  });
}

const writeInstance = (name: string, { id, typeArguments }: Instance): string =>
  `declare const ${id}Value: ${name};\ntype ${id}Instance = typeof ${id}Value<${typeArguments}>;`;

const writeOurs = (name: string, { id, typeArguments }: Instance): string =>
  `type ${id}Ours = T.Instantiate<${name}, [${typeArguments}]>;`;

/** The compiler's own instance, unless the type arguments miss a constraint. */
function instantiated(compiled: Compiled, { id, place }: Instance): ts.Signature | undefined {
  const signature = compiled.type(`${id}Instance`).getCallSignatures()[place];
  return signature?.typeParameters ? undefined : signature;
}

/** From each instance: a call with all its parameters, and the same with a last argument that little takes. */
function callsOf(compiled: Compiled, name: string, instance: Instance): GenericCall[] {
  const signature = instantiated(compiled, instance);
  if (!signature) return [];
  const parameters = parametersOf(compiled, signature);
  const list = `ListOf<T.OverloadsOf<${instance.id}Instance>[${instance.place}]>`;
  const args = parameters.map((_, position) => elementOf(list, parameters, position));
  return [
    { id: `${instance.id}Call`, callee: name, args },
    ...(args.length > 0 ? [{ id: `${instance.id}Odd`, callee: name, args: [...args.slice(0, -1), 'bigint'] }] : []),
  ];
}

export interface Tallies extends Record<Route | 'Instantiate', Tally> {
  /** Calls that the compiler refuses, through each route. */
  refused: Record<Route, Tally>;
}

const tallyEach = (): Record<Route, Tally> =>
  Object.fromEntries(routes.map((route) => [route, new Tally()])) as Record<Route, Tally>;

/** Compares calls of the generic overloads with the real ones, and `Instantiate` with the instantiation expression. */
export function compareGenericCalls(corpus: Corpus, title: string): Tallies {
  const tallies: Tallies = { ...tallyEach(), Instantiate: new Tally(), refused: tallyEach() };
  const instances = (name: string, entry: Entry): string =>
    instancesOf(corpus, name, entry)
      .flatMap((instance) => [writeInstance(name, instance), writeOurs(name, instance)])
      .join('\n');

  // A first program tells the parameters of each instance, and a second one makes the calls.
  for (const { compiled, entries } of inBatches(corpus, withWholeApi, instances)) {
    const cases = [...entries].flatMap(([name, entry]) =>
      instancesOf(corpus, name, entry)
        .filter((instance) => instantiated(compiled, instance))
        .map((instance) => ({ entry, instance, calls: callsOf(compiled, name, instance) })),
    );
    const withCalls = quickly(
      [
        compiled.source,
        callPreamble,
        'type ListOf<Each> = Each extends (...args: infer List extends readonly unknown[]) => unknown ? List : never;',
        ...cases.flatMap(({ calls }) => calls.map(writeGenericCall)),
      ].join('\n'),
      corpus,
    );
    const compare = compareCalls(withCalls);

    for (const { entry, instance, calls } of cases) {
      const where = `${entry.type} ${instance.declared.declaration!.getText().replace(/\s+/g, ' ').slice(0, 220)}`;
      tallies.Instantiate.add(instanceVerdict(compiled, instance), () => where);
      for (const call of calls) {
        const comparison = compare(call);
        if (comparison.isAccepted && call.id.endsWith('Odd')) continue;
        const into = comparison.isAccepted ? tallies : tallies.refused;
        for (const route of routes)
          into[route].add(comparison.verdict(route), () => `${where} ${comparison.describe(route)}`);
      }
    }
    withCalls.close();
  }
  for (const name of [...routes, 'Instantiate'] as const) tallies[name].report(`${title}, ${name}`);
  for (const route of routes) tallies.refused[route].report(`${title}, refused calls, ${route}`);
  return tallies;
}

/** The best verdict on any signature of ours. Its parameters must be the same, or take at least as much. */
function instanceVerdict(compiled: Compiled, instance: Instance): 'exact' | 'wider' | 'wrong' {
  const real = instantiated(compiled, instance)!;
  const wanted = parametersOf(compiled, real);
  const verdicts = compiled
    .type(`${instance.id}Ours`)
    .getCallSignatures()
    .map((ours) => {
      const given = parametersOf(compiled, ours);
      return [
        verdictOn(compiled, real.getReturnType(), ours.getReturnType()),
        given.length === wanted.length ? 'exact' : 'wrong',
        ...wanted.map(({ type }, index) => verdictOn(compiled, type, given[index]?.type)),
      ];
    });
  if (verdicts.some((all) => all.every((verdict) => verdict === 'exact'))) return 'exact';
  return verdicts.some((all) => !all.includes('wrong')) ? 'wider' : 'wrong';
}
