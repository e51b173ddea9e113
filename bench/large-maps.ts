import { Project } from '../support/project.js';
import { builtPaths } from '../support/entries.js';
import { compilerPath, run, type Version } from '../support/run.js';
import { declareMap, readers, readingCost } from '../support/cost/large-maps.js';
import { printTable } from './table.js';

const sizes = [50, 500, 2000];
/** How many times as long as with the hand-written signature a failing call may take. */
const TARGET = 4;
/** How many times as long as a valid call of `TaggedMethods` one with a misspelt name may take. */
const METHODS_TARGET = 2;

const signatures = {
  byHand: '<K extends keyof Tags>(tag: K, ...args: Tags[K]) => void',
  ours: "import('ts-overloads').TaggedFunction<Tags>",
};
const mistakes = { 'a misspelt tag': "emit('typo', 1)", 'a wrong argument': "emit('t7', 1)" };
// A misspelt name reads as the union of all names, so an argument that suits every method is checked against each.
const methodArguments = { 'one method': '{ k7: 1 }', 'every method': '{}' };

/** The median of three whole runs of the compiler. No count of instantiations shows the time that comparing takes. */
async function secondsFor(source: string, version: Version, isValid = false): Promise<number> {
  const project = new Project().writeSubject(source, { paths: builtPaths('dist') });
  const times: number[] = [];
  while (times.length < 3) {
    const start = performance.now();
    const { output } = await run('node', [compilerPath(version), '-p', project.path]);
    times.push((performance.now() - start) / 1000);
    if (isValid ? output !== '' : !output.includes('TS2345')) throw new Error(`Not the verdict expected: ${output}`);
  }
  project.remove();
  return times.sort((a, b) => a - b)[1]!;
}

export async function measureMisspeltMethod(): Promise<void> {
  const rows: (string | number)[][] = [];
  for (const version of ['7.1', '5.9'] as const) {
    for (const count of [300, 1500]) {
      const methods = Array.from({ length: count }, (_, index) => `m${index}(value: { k${index}?: 1 }): ${index}`);
      const declared = `declare const invoke: import('ts-overloads').TaggedMethods<{ ${methods.join('; ')} }>;`;
      const valid = await secondsFor(`${declared} invoke('m7', {});`, version, true);
      for (const [suited, argument] of Object.entries(methodArguments)) {
        const misspelt = await secondsFor(`${declared} invoke('typo', ${argument});`, version);
        const factor = (misspelt / valid).toFixed(1) + (misspelt / valid > METHODS_TARGET ? ' MISSED' : '');
        rows.push([version, count, suited, valid.toFixed(2), misspelt.toFixed(2), factor]);
      }
    }
  }
  printTable(
    'A call of TaggedMethods',
    ['TypeScript', 'methods', 'the argument suits', 'valid (s)', 'misspelt (s)', 'factor'],
    rows,
  );
}

export async function measureLargeMaps(): Promise<void> {
  const rows: (string | number)[][] = [];
  for (const version of ['7.1', '5.9'] as const) {
    for (const [name, call] of Object.entries(mistakes)) {
      for (const tags of sizes) {
        const time = (type: string): Promise<number> =>
          secondsFor(`${declareMap('Tags', tags)} declare const emit: ${type}; ${call};`, version);
        const [byHand, ours] = [await time(signatures.byHand), await time(signatures.ours)];
        const factor = (ours / byHand).toFixed(1) + (ours / byHand > TARGET ? ' MISSED' : '');
        rows.push([version, name, tags, byHand.toFixed(2), ours.toFixed(2), factor]);
      }
    }
  }
  printTable('A call that fails', ['TypeScript', 'mistake', 'tags', 'by hand (s)', 'ours (s)', 'factor'], rows);
  printTable(
    'Instantiations to read a TaggedFunction',
    ['type', ...sizes.map((tags) => `${tags} tags`)],
    Object.keys(readers).map((name) => [name, ...sizes.map((tags) => readingCost(name, tags))]),
  );
}
