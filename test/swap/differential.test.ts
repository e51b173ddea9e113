import fc from 'fast-check';
import { expect, test } from 'vitest';
import { catalog } from '../../catalog/public-types.js';
import { functionCount, seed } from '../random/seed.js';
import { CompiledOn7 } from '../support/compile-on-7.js';
import { Compiled } from '../support/compile.js';
import { tooDeep } from '../support/refused-lines.js';
import { anyCase, writeCases, type Case, type Side } from './cases.js';
import { declarations, swaps } from './swaps.js';
import { isFull } from '../support/extent.js';

// The same generic code is compiled with each hand-written type and with ours.

function errorsByLine(cases: Case[], side: Side, version: string): Map<number, string> {
  const source = writeCases(cases, side);
  const compiled = new Compiled(source, { types: [] });
  const subject = version === '7.1' ? new CompiledOn7(source, compiled.program) : compiled;
  const problems = subject.problems();
  subject.close();
  expect(problems.filter(({ line, code }) => line === 0 || tooDeep.includes(code))).toEqual([]);
  return new Map(problems.map(({ line, message }) => [line - 1, message]));
}

test.each<[string, number]>([['7.1', 2500], ...(isFull ? [['5.9', 400] as [string, number]] : [])])(
  'on TypeScript %s, what compiled still does, and a refused mistake still is',
  (version, count) => {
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
  },
);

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
