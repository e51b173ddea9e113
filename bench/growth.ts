import { measure } from '../support/cost/instantiations.js';
import { shapes } from '../catalog/row.js';
import { costs, maximumGrowth } from '../support/cost/subjects.js';
import { printTable } from './table.js';

export function measureGrowth(): void {
  const rows = Object.entries(costs).map(([name, { use, isPairwise }]) => {
    const counts = shapes.map((shape) => ({ small: measure(use, 14, shape), large: measure(use, 144, shape) }));
    const factors = counts.map(({ small, large }) => large.further / small.further);
    const worst = Math.max(...factors);
    const { small, large } = counts[0]!;
    const isMissed = worst > maximumGrowth && !isPairwise;
    return [
      name,
      small.first,
      small.further,
      large.further,
      factors[0]!.toFixed(1),
      worst.toFixed(1) + (isMissed ? ' MISSED' : ''),
    ];
  });
  printTable('Growth from 14 to 144 overloads', ['type', 'first use, 14', '14', '144', 'factor', 'worst factor'], rows);
}
