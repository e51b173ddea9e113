import ts from 'typescript-6.0';
import { createProgram } from './program.js';
import { subjectPath } from '../test/support/in-memory.js';
import { preamble, uses } from './subjects.js';
import { printTable } from './table.js';

/** Each public type that has a type parameter, in terms of a holder's `F`, with the constraint that it needs. */
export const held: Record<string, [constraint: string, type: string]> = {
  ...Object.fromEntries(
    Object.entries(uses).map(([name, use]) => [
      name,
      use('F').includes('FClass')
        ? ['new (...args: any[]) => any', use('F').replace('FClass', 'F')]
        : ['(...args: any[]) => any', use('F').replace('FEmitter', 'F')],
    ]),
  ),
  ...Object.fromEntries(
    ['OptionArgs<F, keyof F>', 'OptionMap<F>', 'TaggedArgs<F>', 'TaggedFunction<F>', 'PerTag<F>'].map((type) => [
      type.replace(/<.*/, ''),
      ['Record<keyof F, unknown[]>', `T.${type}`],
    ]),
  ),
  'Bind, by its arguments': ['unknown', 'T.Bind<{ (at: Date): 1; (item: unknown): 2 }, [F]>'],
  'ReturnTypeFor, by its arguments': ['unknown', 'T.ReturnTypeFor<{ (at: Date): 1; (item: unknown): 2 }, [F]>'],
  'MapOverloads, by its mapper': ['T.OverloadMapper', 'T.MapOverloads<() => Date, F>'],
  DeclaredOverload: ['(...args: any[]) => any', 'T.DeclaredOverload<F, 0>'],
  JoinedOverloads: ['object', 'T.JoinedOverloads<F, () => void>'],
  Invoker: ['T.OverloadMapper', 'T.Invoker<F>'],
  Wrapper: ['T.OverloadMapper', 'T.Wrapper<F>'],
};

/** The instantiations that it takes to compare two uses of an interface that holds this type, for the first time. */
export function varianceCost([constraint, type]: [string, string]): number {
  const program = createProgram(`${preamble}
    interface Holder<F extends ${constraint}> { held: ${type} }
    type Narrow = Holder<never>;
    type Wide = Holder<any>;`);
  const checker = program.getTypeChecker();
  const file = program.getSourceFile(subjectPath)!;
  const [narrow, wide] = file.statements
    .filter(ts.isTypeAliasDeclaration)
    .map(({ name }) => checker.getTypeAtLocation(name));

  // This includes reading our declarations, which a program pays once.
  const before = program.getInstantiationCount();
  checker.isTypeAssignableTo(narrow!, wide!);
  return program.getInstantiationCount() - before;
}

export function measureVariance(): void {
  const rows = Object.entries(held).map(([name, use]) => [name, varianceCost(use)]);
  printTable('Instantiations to measure the variance of a holder', ['holding', 'cost'], rows);
}
