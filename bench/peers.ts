import { measure } from '../support/cost/instantiations.js';
import type { Use } from '../catalog/row.js';
import { targets, uses } from '../support/cost/subjects.js';
import { declareLadder, LADDER_CASES } from './ladder.js';
import { printTable } from './table.js';

export const importTypeFest = "import type * as Fest from 'type-fest';";
export const importExpectType = "import type * as Expect from 'expect-type';";

const cost = (use: Use, overloads: number): number =>
  measure(use, overloads, 'object', importTypeFest + importExpectType).further;

function share(ours: number, theirs: number, target: number): (string | number)[] {
  return [ours, theirs, (ours / theirs).toFixed(2) + (ours / theirs > target ? ' MISSED' : '')];
}

export function comparePeers(): void {
  const rows = [...targets].map(([overloads, target]) => [
    overloads,
    target.toFixed(2),
    ...share(
      cost(uses.OverloadsOf, overloads),
      cost((F) => `Fest.Overloads<${F}>`, overloads),
      target,
    ),
    ...share(
      cost(uses.Bind, overloads),
      cost((F) => `Fest.PartialApply<${F}, [Date]>`, overloads),
      target,
    ),
    cost(uses.OverloadParameters, overloads),
    overloads <= 10 ? cost((F) => `Expect.OverloadParameters<${F}>`, overloads) : '-',
  ]);
  const header = [
    'overloads',
    'target',
    'OverloadsOf',
    'Overloads',
    'share',
    'Bind',
    'PartialApply',
    'share',
    'OverloadParameters',
    'expect-type',
  ];
  printTable('Instantiations for each further use', header, rows);
  compareLadder();
}

function compareLadder(): void {
  const counts = (use: Use, overloads: number): number[] => {
    const { first, further } = measure(use, overloads, 'object', declareLadder);
    return [first, further];
  };
  const rows = [1, 2, 5, 10, LADDER_CASES].map((overloads) => [
    overloads,
    ...counts(uses.OverloadsOf, overloads),
    ...counts((F) => `Ladder<${F}>`, overloads),
  ]);
  const header = ['overloads', 'OverloadsOf, first use', 'further', 'ladder, first use', 'further'];
  printTable(`Instantiations beside a ladder of ${LADDER_CASES} cases`, header, rows);
}
