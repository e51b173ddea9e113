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
  const count = (statement: string): number => {
    const program = createProgram(`${preamble}
      interface Holder<F extends ${constraint}> { held: ${type} }
      declare const narrow: Holder<never>;
      ${statement}`);
    const errors = program
      .getSemanticDiagnostics(program.getSourceFile(subjectPath))
      .filter(({ code }) => code !== 1360);
    if (errors.length > 0) throw new Error(`${type} gives TS${errors[0]!.code}`);
    return program.getInstantiationCount();
  };
  return count('narrow satisfies Holder<any>;') - count('');
}

export function measureVariance(): void {
  const rows = Object.entries(held).map(([name, use]) => [name, varianceCost(use)]);
  printTable('Instantiations to measure the variance of a holder', ['holding', 'cost'], rows);
}
