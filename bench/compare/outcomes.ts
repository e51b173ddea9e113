import { writeFileSync } from 'node:fs';
import { builtPaths } from '../../support/entries.js';
import { swapSuites } from '../../support/swap/suites.js';
import { generatedSuites, realSuites } from '../../support/verdicts/suites.js';

// Runs the suites on one build, and writes their outcomes as JSON. run.ts starts it once for each side.
const [dist, output, only = ''] = process.argv.slice(2);
const chosen = [...generatedSuites, ...swapSuites, ...realSuites].filter(({ name }) => name.includes(only));
if (chosen.length === 0) throw new Error(`No suite has "${only}" in its name.`);
writeFileSync(
  output!,
  JSON.stringify(Object.fromEntries(chosen.map(({ name, run }) => [name, run(builtPaths(dist!))]))),
);
