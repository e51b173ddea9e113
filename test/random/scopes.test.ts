import fc from 'fast-check';
import { expect, test } from 'vitest';
import { needsCallers, preamble, uses } from '../../support/cost/subjects.js';
import { Compiled } from '../../support/compile.js';
import { refusedLines } from '../../support/refused-lines.js';
import { functionCount, seed } from '../../support/random/seed.js';

// Callee and arguments stand inside a generic function or class, and mention its type parameters.

const outer = 'Outer, Shape extends { id: number }, Key extends keyof Outer';

/** A constraint for the callee's own type parameter, and a type that meets it. */
const constrained = fc.constantFrom(
  ['unknown', 'Outer'],
  ['unknown', 'Date'],
  ['Outer', 'Outer'],
  ['keyof Outer', 'Key'],
  ['keyof Outer', 'keyof Outer'],
  ['Outer[Key]', 'Outer[Key]'],
  ['Shape', 'Shape'],
  ['{ id: number }', 'Shape'],
  ['Partial<Outer>', 'Partial<Outer>'],
  ['Outer[]', 'Outer[]'],
  ['(value: Outer) => void', '(value: unknown) => void'],
);

/** A parameter, and an argument for it. `#` is the callee's type parameter in one, and what meets it in the other. */
const parameter = fc.constantFrom(
  ['#', '#'],
  ['#', '#'],
  ['(#)[]', '(#)[]'],
  ['(item: #) => void', '(item: unknown) => void'],
  ['Outer', 'Outer'],
  ['Set<Outer>', 'Set<Outer>'],
  ['string', "'a'"],
  ['(item: Outer) => boolean', '(item: Outer) => boolean'],
);

const overload = fc
  .tuple(
    constrained,
    fc.array(parameter, { minLength: 1, maxLength: 3 }),
    fc.constantFrom('#', '(#)[]', 'Outer', 'void', '[#, Shape]'),
    fc.nat(3),
  )
  .map(([[constraint, meeting], parameters, result, isGeneric]) => {
    const own = isGeneric ? 'Own' : `(${constraint})`;
    const written = parameters.map(([type], position) => `p${position}: ${type.replace('#', own)}`);
    return {
      text: `${isGeneric ? `<Own extends ${constraint}>` : ''}(${written.join(', ')}): ${result.replace('#', own)};`,
      args: parameters.map(([, type]) => type.replace('#', meeting)),
    };
  });

const scenario = fc.tuple(fc.array(overload, { minLength: 1, maxLength: 3 }), fc.nat(), fc.boolean());
const scenarios = fc
  .sample(scenario, { seed, numRuns: functionCount(40), unbiased: true })
  .map(([overloads, chosen, inClass]) => ({
    signatures: overloads.map(({ text }) => text).join(' '),
    args: overloads[chosen % overloads.length]!.args,
    inClass,
  }));

type Scenario = (typeof scenarios)[number];

/** Each statement has a line of its own. */
function inScope({ signatures, args, inClass }: Scenario, index: number, statements: string[]): string[] {
  return [
    inClass ? `class Scope${index}<${outer}> { run() {` : `function scope${index}<${outer}>() { {`,
    `interface F { ${signatures} } interface FEmitter { on: F } type FClass = T.ConstructorOf<F>;  interface FMap { Ft1: [Outer]; Ft2: [Outer, Shape?] }`,
    `const fn = a<F>(), ${args.map((type, position) => `v${position} = a<${type}>()`).join(', ')};`,
    ...statements,
    '} }',
  ];
}

const head = `${preamble} declare function a<Value>(): Value; declare const call: T.Invoker, partial: T.PartialApplier;
  import type {} from 'ts-overloads/strict-bind'; import type {} from 'ts-overloads/strict-call';`;

test('no public type crashes the compiler or is too deep for it', () => {
  const statements = Object.entries(uses)
    .filter(([, use]) => !needsCallers(use))
    .map(([name, use]) => `const result${name}: unknown[] = [a<${use('F')}>()];`);
  const source = scenarios.slice(0, functionCount(12)).flatMap((one, index) => inScope(one, index, statements));
  expect(new Compiled([head, ...source].join('\n'), { types: [] }).errors()).toEqual([]);
});

test('a valid call is not refused', () => {
  const callsOf = ({ args }: Scenario): string[] => {
    const values = args.map((_, position) => `v${position}`);
    const [all, later] = [values.join(', '), values.slice(1).join(', ')];
    return [
      `fn(${all}); // direct`,
      `call(fn, ${all});`,
      `partial(fn, v0)(${later});`,
      `a<T.Bind<F, [typeof v0]>>()(${later});`,
      `a<T.Asyncify<F>>()(${all});`,
      `fn.call(null, ${all});`,
      `fn.apply(null, [${all}]);`,
      `fn.bind(null, v0)(${later});`,
    ];
  };
  const source = [head, ...scenarios.flatMap((one, index) => inScope(one, index, callsOf(one)))].join('\n');
  const lines = source.split('\n');
  const refused = refusedLines(new Compiled(source, { types: [] }), (line) => line.endsWith('// direct'));
  const calleeAt = (line: number): string =>
    lines
      .slice(0, line)
      .filter((text) => text.startsWith('interface F'))
      .at(-1)!;
  expect([...refused].map((line) => `${lines[line]} ${calleeAt(line)}`)).toEqual([]);
});
