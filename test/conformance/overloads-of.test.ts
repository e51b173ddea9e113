import { expect, test } from 'vitest';
import { differences } from '../../support/signatures.js';
import { inBatches, withWholeApi } from '../../support/conformance/batches.js';
import { findCorpus } from '../../support/conformance/corpus.js';

const corpus = findCorpus();

test('the corpus draws on every source', () => {
  const files = corpus.entries.map(({ overloads }) => overloads[0]!.signature.declaration!.getSourceFile().fileName);
  for (const source of ['lib.dom', 'lib.es', '@types/node/', '/ioredis/', '/rxjs/', '@types/lodash/']) {
    expect(files.filter((file) => file.includes(source)).length, source).toBeGreaterThan(50);
  }
  expect(files.length).toBeGreaterThan(1300);
});

test('OverloadsOf gives the signatures that the checker sees', () => {
  const found: string[] = [];
  for (const { compiled, entries } of inBatches(
    corpus,
    withWholeApi,
    (name) => `type ${name}List = T.OverloadsOf<${name}>;`,
  )) {
    expect(compiled.errors()).toEqual([]);
    for (const [name, { type }] of entries) {
      found.push(...differences(compiled, name, `${name}List`).map((difference) => `${type} ${difference}`));
    }
  }
  const signatures = corpus.entries.flatMap((entry) => entry.overloads);
  console.log(
    `OverloadsOf: ${corpus.entries.length} functions, ${signatures.length} overloads, ${found.length} differences`,
  );
  expect(found).toEqual([]);
});
