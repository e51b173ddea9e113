import { compareGenericCalls, findGenericCorpus, isLodash } from '../support/conformance/generic-calls.js';
import { sourcePaths } from '../support/entries.js';
import { recordOf } from '../support/verdicts/outcome.js';

/** The generic conformance calls for lodash's own functions, which take too long for the tests. */
export function measureLodash(): void {
  const corpus = findGenericCorpus(sourcePaths());
  const entries = corpus.entries.filter((entry) => isLodash(entry) && entry.type.includes('LoDashStatic'));
  console.log(`\n## Generic calls of ${entries.length} functions of lodash\n`);
  console.log(recordOf(compareGenericCalls({ ...corpus, entries })));
}
