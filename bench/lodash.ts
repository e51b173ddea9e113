import { compareGenericCalls, findGenericCorpus, isLodash } from '../test/conformance/generic-calls.js';

/** The generic conformance calls for lodash's own functions, which take too long for the tests. */
export function measureLodash(): void {
  const corpus = findGenericCorpus();
  const entries = corpus.entries.filter((entry) => isLodash(entry) && entry.type.includes('LoDashStatic'));
  console.log(`\n## Generic calls of ${entries.length} functions of lodash\n`);
  compareGenericCalls({ ...corpus, entries }, 'lodash');
}
