import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { Project } from '../../support/project.js';
import { root } from '../../support/root.js';
import { outputOf, roomyHeap } from '../../support/run.js';
import { summaryOf, type Outcome } from '../../support/verdicts/outcome.js';
import { accepted } from './accepted.js';
import { lossesBetween, objectionsTo } from '../../support/verdicts/losses.js';
import { buildRelease, lastRelease } from './release.js';

// `npm run compare -- [--from <version or ref>] [--to <version or ref>] [--only <part of a suite's name>]` fails on each
// case that is worse than it was. It compares the last release with dist/, unless it is told otherwise.

const { values } = parseArgs({
  options: {
    from: { type: 'string', default: lastRelease },
    to: { type: 'string' },
    only: { type: 'string', default: '' },
  },
});

async function outcomesOf(version: string | undefined): Promise<Record<string, Outcome[]>> {
  const project = version ? await buildRelease(version) : new Project();
  const [dist, output] = [join(version ? project.path : root, 'dist'), join(project.path, 'outcomes.json')];
  try {
    await outputOf('node', [...roomyHeap, '--import', 'tsx', 'bench/compare/outcomes.ts', dist, output, values.only]);
    return JSON.parse(readFileSync(output, 'utf8'));
  } finally {
    project.remove();
  }
}

const [before, after] = await Promise.all([values.from, values.to].map(outcomesOf)).catch(({ message }: Error) => {
  console.error(message);
  process.exit(2);
});
const losses = Object.entries(after!).flatMap(([name, outcomes]) => {
  console.log(`${name}\n  was ${summaryOf(before![name]!)}\n  is  ${summaryOf(outcomes)}`);
  return lossesBetween(before![name]!, outcomes);
});

const newestEntry = readFileSync(join(root, 'CHANGELOG.md'), 'utf8').split(/^## /m)[1]!.replace(/\s+/g, ' ');
const objections = objectionsTo(losses, values.to ? [] : accepted, newestEntry);
console.log(['', ...objections].join('\n'));
console.log(`${losses.length} cases are worse than in ${values.from}. ${objections.length} objections are left.`);
process.exitCode = objections.length > 0 ? 1 : 0;
