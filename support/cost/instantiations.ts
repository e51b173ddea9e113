import ts from 'typescript-6.0';
import type { Shape, Use } from '../../catalog/row.js';
import { subjectPath } from '../in-memory.js';
import { createProgram } from './program.js';
import { declareCallers, declareCompanions, declareFunction, needsCallers, preamble } from './subjects.js';

/** Works out every element, signature and mapped property of a result, which the compiler would leave for later. */
export function force(checker: ts.TypeChecker, type: ts.Type): void {
  if (type.isUnion()) return type.types.forEach((member) => force(checker, member));
  if (checker.isTupleType(type)) {
    return checker.getTypeArguments(type as ts.TypeReference).forEach((element) => force(checker, element));
  }
  for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
    signature.getReturnType();
    signature.parameters.forEach((parameter) => checker.getTypeOfSymbol(parameter));
  }
  if ((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped) {
    type.getProperties().forEach((property) => checker.getTypeOfSymbol(property));
  }
}

export interface Counts {
  /** Instantiations for the first use in a program, which also pays for our declarations. */
  first: number;
  /** Instantiations for each further use, on another function. */
  further: number;
}

/** Writes the declarations for a function of that name. */
export type Declare = (name: string) => string;

/** The cost of a use on a synthetic function with that many overloads. */
export function measure(use: Use, overloads: number, shape: Shape = 'object', imports = ''): Counts {
  const declare: Declare = (name) =>
    declareFunction(name, overloads, shape) +
    declareCompanions(name, overloads) +
    (needsCallers(use) ? declareCallers(name) : '');
  return measureDeclared(declare, use, imports);
}

/** Counts instantiations on TypeScript 6. The count is deterministic. */
export function measureDeclared(declare: Declare, use: Use, imports = ''): Counts {
  const names = ['A', 'B'];
  const program = createProgram(
    [preamble, imports, ...names.map(declare), ...names.map((name) => `type Use${name} = ${use(name)};`)].join('\n'),
  );
  const checker = program.getTypeChecker();
  const file = program.getSourceFile(subjectPath)!;

  const aliases = file.statements.filter(ts.isTypeAliasDeclaration).slice(-names.length);
  const costs = aliases.map(({ name }) => {
    const before = program.getInstantiationCount();
    force(checker, checker.getTypeAtLocation(name));
    return program.getInstantiationCount() - before;
  });

  const [error] = program.getSemanticDiagnostics(file);
  if (error) throw new Error(`${use('F')}: ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`);
  return { first: costs[0]!, further: costs[1]! };
}
