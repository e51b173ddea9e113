import { measure } from '../support/cost/instantiations.js';
import type { Use } from '../catalog/row.js';
import { targets, uses } from '../support/cost/subjects.js';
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
}
