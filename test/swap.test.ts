import { expect, test } from 'vitest';
import { catalog } from '../catalog/public-types.js';
import { Compiled } from '../support/compile.js';
import { sourcePaths } from '../support/entries.js';
import { swapSuites } from '../support/swap/suites.js';
import { declarations, swaps } from '../support/swap/swaps.js';
import { faultsIn } from '../support/verdicts/outcome.js';

test.each(swapSuites)('in the $name, what compiled still does, and a refused mistake still is', ({ run }) => {
  expect(faultsIn(run(sourcePaths()))).toEqual([]);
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
