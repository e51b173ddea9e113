import ts from 'typescript-6.0';
import { subjectPath } from '../test/support/in-memory.js';
import { createProgram } from './program.js';
import { declareCompanions, declareFunction, preamble, type Shape, type Use } from './subjects.js';

/** Works out every element, signature and mapped property of a result, which the compiler would leave for later. */
function force(checker: ts.TypeChecker, type: ts.Type): void {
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

export interface Cost {
  /** Instantiations for the first use in a program, which also pays for our declarations. */
  first: number;
  /** Instantiations for each further use, on another function. */
  further: number;
}

/** Counts instantiations on TypeScript 6. The count is deterministic. */
export function measure(use: Use, overloads: number, shape: Shape = 'object', imports = ''): Cost {
  const names = ['A', 'B'];
  const declarations = names.map(
    (name) => declareFunction(name, overloads, shape) + declareCompanions(name, overloads),
  );
  const program = createProgram(
    [preamble, imports, ...declarations, ...names.map((name) => `type Use${name} = ${use(name)};`)].join('\n'),
  );
  const checker = program.getTypeChecker();
  const file = program.getSourceFile(subjectPath)!;

  const costs = file.statements.filter(ts.isTypeAliasDeclaration).map(({ name }) => {
    const before = program.getInstantiationCount();
    force(checker, checker.getTypeAtLocation(name));
    return program.getInstantiationCount() - before;
  });

  const [error] = program.getSemanticDiagnostics(file);
  if (error) throw new Error(`${use('F')}: ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`);
  return { first: costs[0]!, further: costs[1]! };
}
