import { appendFileSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import fc from 'fast-check';
import { mutantsIn, type Mutant } from './find.js';
import { Judge, type Fate } from './judge.js';

// `npm run mutants -- [files] [--sample <count>] [--seed <number>] [--again]` makes each conditional type always take one
// branch, and lists those that no type test notices. It can be stopped at any time, and goes on where it was.
// `--again` tries the survivors anew. Delete the log to start afresh.

const LOG = 'mutants.log';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { sample: { type: 'string' }, seed: { type: 'string', default: '1' }, again: { type: 'boolean' } },
});

const handWritten = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.ts') && !name.includes('.generated.'))
  .sort()
  .map((name) => `src/${name}`);
const all = (positionals.length > 0 ? positionals : handWritten).flatMap((path) => mutantsIn(path));
const count = Math.min(Number(values.sample ?? Infinity), all.length);
const sample = fc.shuffledSubarray(all, { minLength: count, maxLength: count });
const chosen = values.sample ? fc.sample(sample, { seed: Number(values.seed), numRuns: 1 })[0]! : all;

const logged = existsSync(LOG) ? readFileSync(LOG, 'utf8').trim().split('\n') : [];
const fates = new Map(logged.map((line) => line.split('\t') as [id: string, Fate]));

const judge = new Judge();
process.on('exit', () => judge.close());
const [{ path }] = chosen as [Mutant];
if (judge.fateOf({ ...chosen[0]!, text: readFileSync(path, 'utf8') }) !== 'survived')
  throw new Error('The type tests fail without a mutant.');

for (const mutant of chosen) {
  if (!fates.has(mutant.id) || (values.again && fates.get(mutant.id) === 'survived')) {
    fates.set(mutant.id, judge.fateOf(mutant));
    appendFileSync(LOG, `${mutant.id}\t${fates.get(mutant.id)}\n`);
  }
  if (fates.get(mutant.id) === 'survived') console.log(mutant.description);
}

function shareOf(some: Mutant[]): string {
  const [noticed, survived] = ['noticed', 'survived'].map(
    (fate) => some.filter(({ id }) => fates.get(id) === fate).length,
  ) as [number, number];
  return `${noticed} of ${noticed + survived} (${Math.round((100 * noticed) / (noticed + survived))}%)`;
}
console.log(`\nOf ${all.length} mutants, ${chosen.length} were tried. Those that are an error in src do not count.`);
console.log(`The type tests notice ${shareOf(chosen)}.`);
console.log(
  `Without the branches that no type can reach: ${shareOf(chosen.filter(({ isFormality }) => !isFormality))}.`,
);
