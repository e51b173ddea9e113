import ts from 'typescript-6.0';
import { subjectPath } from '../support/in-memory.js';
import { force } from '../support/cost/instantiations.js';
import { createProgram } from '../support/cost/program.js';
import { printTable } from './table.js';

const imports = `
  import type * as T from 'ts-overloads';
  import type { Redis } from 'ioredis';
  import type { LoDashStatic } from 'lodash';
  import type { Observable, OperatorFunction } from 'rxjs';
  function getByName(invoke: T.TaggedMethods<Redis>) { return invoke('get', 'key'); }`;

const queries = {
  "`EventMapOf<HTMLElement>['click']`": "T.EventMapOf<HTMLElement>['click']",
  '`createElement`': "T.ReturnTypeFor<Document['createElement'], ['a']>",
  "rxjs's `pipe`, two operators":
    "T.ReturnTypeFor<Observable<1>['pipe'], [OperatorFunction<1, 2>, OperatorFunction<2, 3>]>",
  "lodash's `map`": "T.ReturnTypeFor<LoDashStatic['map'], [Date[], (day: Date) => 1]>",
  'one call of `TaggedMethods<Redis>`': 'ReturnType<typeof getByName>',
  '`Asyncify` over all of ioredis':
    '{ [K in keyof Redis]: Redis[K] extends (...args: never) => unknown ? T.Asyncify<Redis[K]> : Redis[K] }',
};

/** One query in a fresh checker, as after an edit: the files are parsed and bound already. */
function time(query: string): [seconds: number, instantiations: number] {
  const program = createProgram(`${imports}\ntype Query = ${query};`, {
    lib: ['lib.es2022.full.d.ts'],
    types: ['node'],
  });
  const checker = program.getTypeChecker();
  const { name } = program.getSourceFile(subjectPath)!.statements.find(ts.isTypeAliasDeclaration)!;
  const start = performance.now();
  force(checker, checker.getTypeAtLocation(name));
  return [(performance.now() - start) / 1000, program.getInstantiationCount()];
}

export function measureEditor(): void {
  const rows = Object.entries(queries).map(([name, query]) => {
    const [seconds, instantiations] = [time(query), time(query), time(query)].sort(([a], [b]) => a - b)[1]!;
    return [name, instantiations, seconds.toFixed(2)];
  });
  printTable('One query in a fresh program', ['query', 'instantiations', 'check (s)'], rows);
}
