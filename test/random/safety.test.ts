import fc from 'fast-check';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { Compiled } from '../../support/compile.js';
import { refusedLines } from '../../support/refused-lines.js';
import { type, types } from '../../support/random/plain-functions.js';
import { functionCount, isPinnedSample, seed } from '../../support/random/seed.js';

// Both checks make a claim about every call. So each is tried against the real call with every one of these values.
const values = [
  ...types,
  ...['number[]', 'Date', 'Set<string>', '{ x: 1; y: 2 }', '{ x: 1; y: "a"; done: () => void }', 'Point'],
  ...['(n: number) => string', '(a: string, b: string) => void', '() => string'],
];

const functions = fc.sample(fc.array(type, { minLength: 2, maxLength: 5 }), {
  seed,
  numRuns: functionCount(150),
  unbiased: true,
});

const compiled = new Compiled(
  [
    "import type * as T from 'ts-overloads';",
    'interface Point { x: number }',
    ...values.map((value, index) => `declare const v${index}: ${value};`),
    ...functions.flatMap((parameters, index) => [
      `interface F${index} { ${parameters.map((type, own) => `(p: ${type}): ${own};`).join(' ')} }`,
      `type Takes${index} = [${parameters}];`,
      `function calls${index}(f: F${index}) {\n${values.map((_, value) => `f(v${value});`).join('\n')}\n}`,
      `type Dead${index} = ReturnType<T.UnreachableOverloads<F${index}>[number]>;`,
      `type Possible${index} = [${values.map((_, value) => `T.PossibleReturnTypes<F${index}, [typeof v${value}]>`)}];`,
    ]),
  ].join('\n'),
  { types: [] },
);
const { checker } = compiled;
const refused = refusedLines(compiled, (line) => !line.startsWith('f('));

/** For each value, what the real call returns. */
function resultsOf(index: number): (ts.Type | undefined)[] {
  const { body } = compiled.node(`calls${index}`).parent as ts.FunctionDeclaration;
  return body!.statements.map((statement) =>
    refused.has(compiled.lineAt(statement.end))
      ? undefined
      : checker.getTypeAtLocation((statement as ts.ExpressionStatement).expression),
  );
}

test('no call reaches an overload that is reported as unreachable', () => {
  const falseAlarms = functions.flatMap((parameters, index) =>
    resultsOf(index).flatMap((result, value) =>
      result && checker.isTypeAssignableTo(result, compiled.type(`Dead${index}`))
        ? [`${parameters.join(' / ')} with ${values[value]}`]
        : [],
    ),
  );
  expect(functions.filter((_, index) => compiled.hover(`Dead${index}`) !== 'never').length).toBeGreaterThan(
    isPinnedSample ? 10 : 0,
  );
  expect(falseAlarms).toEqual([]);
});

test('PossibleReturnTypes has the result for every value of the type', () => {
  // At run time no value is `any`, `void` or a union, and none leaves out a property that its type has.
  const isConcrete = (value: string): boolean =>
    !/any|unknown|void$|\||\?|^(object|\{\}|boolean)$/.test(value.replace(/=> void/, '=> 0'));
  const misses = functions.flatMap((parameters, index) => {
    const possible = compiled.elements(compiled.type(`Possible${index}`));
    const takes = compiled.elements(compiled.type(`Takes${index}`));
    // Where the compiler passes over an overload that the value fits, the implementation does not.
    const fitsEarlier = (result: ts.Type, value: number): boolean =>
      takes
        .slice(0, Number(compiled.print(result)))
        .some((type) => checker.isTypeAssignableTo(compiled.type(`v${value}`), type));
    return resultsOf(index).flatMap((result, value) =>
      values.flatMap((wide, declared) => {
        const isOfType =
          isConcrete(values[value]!) &&
          checker.isTypeAssignableTo(compiled.type(`v${value}`), compiled.type(`v${declared}`));
        const isMissed =
          result && isOfType && !fitsEarlier(result, value) && !checker.isTypeAssignableTo(result, possible[declared]!);
        return isMissed
          ? [`${parameters.join(' / ')} with ${values[value]} as ${wide}: ${compiled.print(result)}`]
          : [];
      }),
    );
  });
  expect(misses).toEqual([]);
});
