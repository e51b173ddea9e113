import { held, varianceCost } from '../support/cost/variance.js';
import { printTable } from './table.js';

export function measureVariance(): void {
  const rows = Object.entries(held).map(([name, use]) => [name, varianceCost(use)]);
  printTable('Instantiations to measure the variance of a holder', ['holding', 'cost'], rows);
}
