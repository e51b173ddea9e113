import { resolve } from 'node:path';
import { shippedSources } from '../support/written/code-base.js';
import { findCalls, type WrittenCall } from '../support/written/find-calls.js';
import { makeMistakes } from '../support/written/mistakes.js';
import { describe, repeatCalls, shareOf, type Repeated } from '../support/written/repeat-calls.js';
import { routes, type Route } from '../support/written/routes.js';
import { printTable } from './table.js';

const verdicts = ['exact', 'wider', 'wrong', 'refused', 'too deep'];

const { FOLDERS, ROUTES, SAMPLE, SEED = 1, VERBOSE } = process.env;
/** With `VERBOSE`, a call that takes more instantiations than this is listed even if it is exact. */
const DEAR = 50_000;

function row(title: string, all: Repeated[]): (string | number)[] {
  const costs = all.map(({ instantiations }) => instantiations).sort((a, b) => a - b);
  return [
    title,
    all.length,
    `${(100 * shareOf(all, 'exact')).toFixed(1)}%`,
    ...verdicts.slice(1).map((wanted) => all.filter(({ verdict }) => verdict === wanted).length),
    ...[0.5, 0.99].map((share) => costs[Math.floor(share * costs.length)] ?? 0),
  ];
}

const chosenRoutes = routes.filter((route) => ROUTES?.includes(route) ?? true);

/** Every distinct call in the shipped sources, or in the folders that the environment names. */
function findChosenCalls(): Record<Route, WrittenCall[]>[] {
  const folders = FOLDERS?.split(',').map((folder) => resolve(folder)) ?? Object.values(shippedSources);
  return folders.map((folder) => findCalls(folder, Number(SEED), Number(SAMPLE ?? Infinity)));
}

export function measureMistakes(): void {
  const found = findChosenCalls();
  const rows = chosenRoutes.map((route) => {
    const all = found.flatMap((calls) => makeMistakes(calls[route], route));
    const taken = all.filter(({ isRefused }) => !isRefused);
    if (VERBOSE) taken.forEach(({ description }) => console.log(`${route} takes ${description}`));
    return [route, all.length, taken.length, `${(100 - (100 * taken.length) / all.length).toFixed(2)}%`];
  });
  printTable('Written calls, spoilt', ['through', 'mistakes', 'taken', 'refused'], rows);
}

export function measureWrittenCalls(): void {
  const found = findChosenCalls();
  const rows = chosenRoutes.flatMap((route) => {
    const all = found.flatMap((calls) => repeatCalls(calls[route]));
    for (const one of VERBOSE ? all : []) {
      if (one.verdict !== 'exact' || one.instantiations > DEAR)
        console.log(`${route}${one.call.isInGenericCode ? ' in generic code' : ''}: ${describe(one)}`);
    }
    const where = (isInside: boolean): Repeated[] => all.filter(({ call }) => call.isInGenericCode === isInside);
    return [row(route, where(false)), row(`${route}, in generic code`, where(true))];
  });
  printTable('Written calls', ['through', 'calls', ...verdicts, 'median cost', '99th percentile'], rows);
}
