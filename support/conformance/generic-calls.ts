import ts from 'typescript';
import type { Compiled } from '../compile.js';
import { parametersOf } from '../signatures.js';
import type { Paths } from '../entries.js';
import { brief, verdictOn, type Outcome, type Suite, type Verdict } from '../verdicts/outcome.js';
import { callPreamble, compareCalls, routes, writeGenericCall, type GenericCall } from '../wrappers.js';
import { inBatches, quickly, withWholeApi } from './batches.js';
import { elementOf } from './calls-of.js';
import { corpusOptions, findCorpus, type Corpus, type Entry } from './corpus.js';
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
export function findGenericCorpus(paths: Paths): Corpus {
  const isWanted = (signatures: readonly ts.Signature[]): boolean =>
    signatures.some(resultIsGeneric) && !signatures.some(({ thisParameter }) => thisParameter);
  return findCorpus({ isWanted, declarations: poolDeclarations, options: { ...corpusOptions, paths } });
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

/** Compares calls of the generic overloads with the real ones, and `Instantiate` with the instantiation expression. */
export function compareGenericCalls(corpus: Corpus): Outcome[] {
  const outcomes: Outcome[] = [];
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
      const where = `${entry.type} ${instance.id.replace(/.*_/, '#')} ${brief(instance.declared.declaration!.getText(), 160)}`;
      outcomes.push({ name: `Instantiate of ${where}`, verdict: instanceVerdict(compiled, instance), detail: '' });
      for (const call of calls) {
        const isOdd = call.id.endsWith('Odd');
        const all = routes.map((route) => compare(call, route, `${route} of ${where}${isOdd ? ' with a bigint' : ''}`));
        outcomes.push(...all.filter(({ isValid }) => !(isValid && isOdd)));
      }
    }
    withCalls.close();
  }
  return outcomes;
}

function compareSome(paths: Paths, isChosen: (index: number) => boolean): Outcome[] {
  const corpus = findGenericCorpus(paths);
  const entries = corpus.entries.filter((entry) => !isLodash(entry)).filter((_, index) => isChosen(index));
  return compareGenericCalls({ ...corpus, entries });
}

export const conformanceSuites: Suite[] = [
  {
    name: 'declared generics, a sample',
    isQuick: true,
    run: (paths) => compareSome(paths, (index) => index % 12 === 0),
  },
  { name: 'declared generics, the others', run: (paths) => compareSome(paths, (index) => index % 12 !== 0) },
];

/** The best verdict on any signature of ours. Its parameters must be the same, or take at least as much. */
function instanceVerdict(compiled: Compiled, instance: Instance): Verdict {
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
  return verdicts.some((all) => !all.includes('wrong') && !all.includes('refused')) ? 'wider' : 'wrong';
}
