import ts from 'typescript-6.0';
import { createProgram } from './program.js';
import { subjectPath } from '../in-memory.js';
import { needsCallers, preamble } from './subjects.js';
import { catalog } from '../../catalog/public-types.js';

const heldAs = (use: string): [constraint: string, type: string] =>
  use.includes('FClass')
    ? ['new (...args: any[]) => any', use.replace('FClass', 'F')]
    : ['(...args: any[]) => any', use.replace('FEmitter', 'F')];

/** Each public type that has a type parameter, in terms of a holder's `F`, with the constraint that it needs. */
export const held: Record<string, [constraint: string, type: string]> = {
  ...Object.fromEntries(
    Object.entries(catalog).flatMap(([name, { cost, held }]) => {
      if (held) return [[name, held]];
      return typeof cost === 'string' || needsCallers(cost.use) ? [] : [[name, heldAs(cost.use('F'))]];
    }),
  ),
  'Bind, by its arguments': ['unknown', 'T.Bind<{ (at: Date): 1; (item: unknown): 2 }, [F]>'],
  'ReturnTypeFor, by its arguments': ['unknown', 'T.ReturnTypeFor<{ (at: Date): 1; (item: unknown): 2 }, [F]>'],
  'MapOverloads, by its mapper': ['T.OverloadMapper', 'T.MapOverloads<() => Date, F>'],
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
