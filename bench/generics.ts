import { measureDeclared } from '../support/cost/instantiations.js';
import { genericCases } from '../support/cost/generic-cases.js';
import { printTable } from './table.js';

export function measureGenerics(): void {
  const rows = Object.entries(genericCases).map(([name, [declare, use, target]]) => {
    const { first, further } = measureDeclared(declare, use);
    return [name, first, further > target ? `${further.toLocaleString('en-US')} MISSED` : further, target];
  });
  printTable('Instantiations for generic signatures', ['case', 'first use', 'further use', 'target'], rows);
}
