import fc from 'fast-check';
import { expect, test } from 'vitest';
import { catalog } from '../../catalog/public-types.js';
import { functionCount, seed } from '../random/plain-functions.js';
import { CompiledOn7 } from '../support/compile-on-7.js';
import { Compiled } from '../support/compile.js';
import { tooDeep } from '../support/refused-lines.js';
import { declarations, functionConstraints, swaps, type Swap } from './swaps.js';

// The same generic code is compiled with each hand-written type and with ours.

type Side = 'ours' | 'byHand';
interface Case {
  isMistake: boolean;
  write(side: Side, index: number): string;
}

const typeParameters = (constraint: string): string => `F extends ${constraint}, Extra, Key extends keyof F`;

const scopes = [
  (index: number, own: string, type: string, code: string) =>
    `function scope${index}<${own}>(fn: F, value: ${type}) { ${code} }`,
  (index: number, own: string, type: string, code: string) =>
    `class Scope${index}<${own}> { held!: ${type}; run(fn: F) { const value = this.held; ${code} } }`,
  (index: number, own: string, type: string, code: string) =>
    `const scope${index} = <${own}>(fn: F) => (value: ${type}) => { ${code} };`,
];

const inBody = (swap: Swap): fc.Arbitrary<Case> =>
  fc
    .tuple(
      fc.constantFrom(...(swap.constraints ?? functionConstraints)),
      fc.constantFrom(...scopes),
      fc.constantFrom(...swap.uses, ...swap.mistakes),
    )
    .map(([constraint, scope, code]) => ({
      isMistake: swap.mistakes.includes(code),
      write: (side, index) =>
        scope(index, typeParameters(constraint), swap[side], code.replaceAll('#', `(${swap[side]})`)),
    }));

/** From one type argument of a holder to another, and whether that is a mistake. */
const conversions = [
  ['() => true', '() => boolean', false],
  ['(at: object) => Date', '(at: Date) => object', false],
  ['(count: number) => string', 'Fn', false],
  ['(count: number) => string', '(day: Date) => RegExp', true],
] as const;

const inHolder = (swap: Swap): fc.Arbitrary<Case> =>
  fc
    .tuple(
      fc.constantFrom('held: #', 'held: Array<#>', 'take(value: #): void', 'give(): #'),
      fc.constantFrom(...conversions),
    )
    .map(([member, [from, to, isMistake]]) => ({
      isMistake,
      write: (side, index) =>
        `interface Holder${index}<F extends Fn, Extra = 0> { ${member.replace('#', swap[side])} } ` +
        `a<Holder${index}<${from}>>() satisfies Holder${index}<${to}>;`,
    }));

const anyCase = fc
  .constantFrom(...swaps)
  .chain((swap) =>
    swap.constraints ? inBody(swap) : fc.oneof({ weight: 5, arbitrary: inBody(swap) }, inHolder(swap)),
  );

function errorsByLine(cases: Case[], side: Side, version: string): Map<number, string> {
  const source = [declarations.replaceAll('\n', ' '), ...cases.map(({ write }, index) => write(side, index))].join(
    '\n',
  );
  const compiled = new Compiled(source, { types: [] });
  const subject = version === '7.1' ? new CompiledOn7(source, compiled.program) : compiled;
  const problems = subject.problems();
  subject.close();
  expect(problems.filter(({ line, code }) => line === 0 || tooDeep.includes(code))).toEqual([]);
  return new Map(problems.map(({ line, message }) => [line - 1, message]));
}

test.each([
  ['7.1', 2500],
  ['5.9', 400],
])('on TypeScript %s, what compiled still does, and a refused mistake still is', (version, count) => {
  const cases = fc.sample(anyCase, { seed, numRuns: functionCount(count), unbiased: true });
  const [byHand, ours] = [errorsByLine(cases, 'byHand', version), errorsByLine(cases, 'ours', version)];
  const harmed = cases.flatMap(({ isMistake, write }, index) =>
    (isMistake ? byHand.has(index) && !ours.has(index) : !byHand.has(index) && ours.has(index))
      ? [`${write('ours', 0)} ${ours.get(index) ?? 'is taken'}`]
      : [],
  );
  expect(harmed).toEqual([]);
  // Neither half is vacuous.
  expect(byHand.size).toBeGreaterThan(cases.length / 10);
  expect(byHand.size).toBeLessThan(cases.length / 2);
});

test.each([
  'T.Curry<F>',
  'T.Promisify<F>',
  'T.Pipe<[F, (value: any) => 1]>',
  'T.Bind<(run: Fn, at: 1) => 1, [F]>',
  'T.ReturnTypeFor<{ (run: () => 1): 1; (run: Fn): 2 }, [F]>',
])('a holder of %s does not fit a holder of an unrelated function', (type) => {
  const source = `${declarations} interface Holder<F extends Fn> { held: ${type} } a<Holder<(at: Date) => 1>>() satisfies Holder<(text: string) => 2>;`;
  expect(new Compiled(source, { types: [] }).problems().map(({ code }) => code)).toEqual([1360]);
});

test.each(Object.entries(catalog))('%s is in a swap, unless nothing is written by hand in its place', (name, row) => {
  expect(swaps.some((swap) => swap.name === name)).toBe(!row.replacesNothing);
});
