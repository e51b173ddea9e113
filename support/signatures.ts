import ts from 'typescript';
import type { Compiled } from './compile.js';

export interface Parameter {
  name: string | undefined;
  kind: 'required' | 'optional' | 'rest';
  type: ts.Type;
}

/** A signature's parameters, with a rest parameter of tuple type spelt out. */
export function parametersOf({ checker }: Compiled, signature: ts.Signature): Parameter[] {
  return signature.parameters.flatMap((symbol): Parameter[] => {
    const declaration = symbol.valueDeclaration as ts.ParameterDeclaration;
    const name = ts.isIdentifier(declaration.name) ? symbol.name : undefined;
    const type = checker.getTypeOfSymbol(symbol);
    if (!declaration.dotDotDotToken) {
      return [{ name, type, kind: checker.isOptionalParameter(declaration) ? 'optional' : 'required' }];
    }
    if (!checker.isTupleType(type)) {
      return [{ name, kind: 'rest', type: checker.isArrayType(type) ? type.getNumberIndexType()! : type }];
    }
    const { elementFlags, labeledElementDeclarations } = (type as ts.TupleTypeReference).target;
    return elementFlags.map((flags, index) => ({
      name: labeledElementDeclarations?.[index]?.name.getText(),
      kind: flags & ts.ElementFlags.Required ? 'required' : flags & ts.ElementFlags.Optional ? 'optional' : 'rest',
      type: checker.getTypeArguments(type as ts.TypeReference)[index]!,
    }));
  });
}

// The checker offers no call for this, but keeps the result once it has inferred from the signature.
function withConstraints(signature: ts.Signature): ts.Signature {
  return signature.typeParameters
    ? (signature as unknown as { baseSignatureCache: ts.Signature }).baseSignatureCache
    : signature;
}

/** How `OverloadsOf<F>`, declared as `listName`, differs from the checker's own signatures of `F`. */
export function differences(compiled: Compiled, functionName: string, listName: string): string[] {
  const listed = compiled.elements(compiled.type(listName));
  const declared = compiled.type(functionName).getCallSignatures();
  if (listed.length !== declared.length) return [`${listed.length} overloads, not ${declared.length}`];
  return declared.flatMap((signature, index) => {
    const [actual, ...extra] = listed[index]!.getCallSignatures();
    if (!actual || extra.length > 0) return [`#${index} is not one signature`];
    return signatureDifferences(compiled, withConstraints(signature), actual).map((what) => `#${index}: ${what}`);
  });
}

function signatureDifferences(compiled: Compiled, expected: ts.Signature, actual: ts.Signature): string[] {
  const { checker } = compiled;
  const found: string[] = [];
  const compare = (what: string, a: ts.Type | undefined, b: ts.Type | undefined): void => {
    if (a && b ? !compiled.isSame(a, b) : a !== b)
      found.push(`${what} is ${b && compiled.print(b)}, not ${a && compiled.print(a)}`);
  };
  const receiver = ({ thisParameter }: ts.Signature): ts.Type =>
    thisParameter ? checker.getTypeOfSymbol(thisParameter) : checker.getUnknownType();

  compare('this', receiver(expected), receiver(actual));
  compare('the return type', expected.getReturnType(), actual.getReturnType());

  const [wantedGuard, guard] = [expected, actual].map((signature) => checker.getTypePredicateOfSignature(signature));
  if (wantedGuard?.kind !== guard?.kind || wantedGuard?.parameterIndex !== guard?.parameterIndex)
    found.push('the guard differs');
  compare('the guarded type', wantedGuard?.type, guard?.type);

  const [wanted, given] = [parametersOf(compiled, expected), parametersOf(compiled, actual)];
  if (wanted.length !== given.length) return [...found, `${given.length} parameters, not ${wanted.length}`];
  wanted.forEach((parameter, index) => {
    const { name, kind, type } = given[index]!;
    // No type can hold these names: a lone rest parameter is a bare array, and a guard needs fixed ones.
    const isLoneRest = wanted.length === 1 && kind === 'rest';
    const guarded = guard?.parameterIndex ?? -1;
    const wantedName = index === guarded ? 'value' : index < guarded ? `arg${index}` : parameter.name;
    if (name !== wantedName && !isLoneRest) found.push(`parameter ${index} is named ${name}, not ${wantedName}`);
    if (kind !== parameter.kind) found.push(`parameter ${index} is ${kind}, not ${parameter.kind}`);
    compare(`parameter ${index}`, parameter.type, type);
  });
  return found;
}
