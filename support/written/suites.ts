import { brief, type Outcome, type Suite } from '../verdicts/outcome.js';
import type { Paths } from '../entries.js';
import { shippedSources } from './code-base.js';
import { findCalls, type WrittenCall } from './find-calls.js';
import { makeMistakes } from './mistakes.js';
import { repeatCalls } from './repeat-calls.js';
import { routes, type Route } from './routes.js';

// `npm run bench` makes all of the calls.
const CALLS = 40;
const SPOILT = 10;

const nameOf = (route: Route, { place, text }: WrittenCall): string => `${route} at ${place}: ${brief(text, 100)}`;

function validCalls(folder: string, paths: Paths): Outcome[] {
  const found = findCalls(folder, 1, CALLS);
  return routes.flatMap((route) =>
    repeatCalls(found[route], paths).map(({ call, verdict, real, ours }) => ({
      name: nameOf(route, call),
      verdict,
      detail: verdict === 'exact' ? '' : `real ${brief(real, 120)}, ours ${brief(ours, 120)}`,
    })),
  );
}

function spoiltCalls(folder: string, paths: Paths): Outcome[] {
  const found = findCalls(folder, 1, SPOILT);
  return routes.flatMap((route) =>
    makeMistakes(found[route], route, paths).map(({ call, isRefused }) => ({
      name: nameOf(route, call),
      verdict: isRefused ? 'exact' : 'mistake taken',
      detail: '',
    })),
  );
}

export const writtenSuites: Suite[] = Object.entries(shippedSources).flatMap(([name, folder]) => [
  { name: `calls written in ${name}`, isQuick: name === '@trpc/server', run: (paths) => validCalls(folder, paths) },
  { name: `calls spoilt in ${name}`, run: (paths) => spoiltCalls(folder, paths) },
]);
