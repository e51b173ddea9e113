import type { Paths } from '../../test/support/entries.js';
import { repeatCalls, type Repeated } from '../../test/written/repeat-calls.js';
import { chosenRoutes, findChosenCalls } from '../written-calls.js';
import type { Change } from './release.js';

const outcomeOf = (one?: Repeated): string => (one ? `${one.verdict}: ${one.ours.slice(0, 200)}` : 'left out');

/** The calls in real source. The environment chooses them as for the benchmark. */
export function* compareWritten(before: Paths, after: Paths): Generator<Change> {
  for (const found of findChosenCalls()) {
    for (const route of chosenRoutes) {
      const [old, current] = [before, after].map(
        (paths) => new Map(repeatCalls(found[route], paths).map((one) => [one.call, one])),
      );
      for (const call of found[route]) {
        const [was, is] = [old!.get(call), current!.get(call)];
        // The order in which a union prints depends on what else the compiler has seen.
        if ((was?.verdict === 'exact' && is?.verdict === 'exact') || outcomeOf(was) === outcomeOf(is)) continue;
        const where = `${route} at ${call.place}: ${call.text.replace(/\s+/g, ' ').slice(0, 120)}`;
        yield { where, was: outcomeOf(was), is: outcomeOf(is) };
      }
    }
  }
}
