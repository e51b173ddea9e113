import type ts from 'typescript';
import type { Compiled } from './compile.js';
import { acceptedReturns, tupleOf } from './written-calls.js';

/** A call to make for real and through the types. */
export interface Call {
  /** Unique in the file. */
  id: string;
  /** The name of a function type. */
  callee: string;
  /** A type expression for each argument. */
  args: string[];
  /** How many of them go through `Bind`. */
  bound: number;
  /** A list type that is spread after them. */
  spread?: string | undefined;
}

export function writeCall({ id, callee, args, bound, spread }: Call): string {
  const values = args.map((_, index) => `${id}_${index}`);
  const passed = spread ? [...values, `...${id}Spread`] : values;
  return [
    ...(spread ? [`declare const ${id}Spread: ${spread};`] : []),
    ...values.map((value, index) => `declare const ${value}: ${args[index]};`),
    `declare const ${id}Direct: ${callee}, ${id}Partial: T.Bind<${callee}, ${tupleOf(values.slice(0, bound))}>;`,
    // In functions, since flow analysis is quadratic in the number of top-level assignments.
    `function ${id}Real() { return ${id}Direct(${passed.join(', ')}); }`,
    `function ${id}Bound() { return ${id}Partial(${passed.slice(Math.min(bound, values.length)).join(', ')}); }`,
    `type ${id}Args = ${spread ? `[...${tupleOf(values)}, ...${spread}]` : tupleOf(values)};`,
    `type ${id}Return = T.ReturnTypeFor<${callee}, ${id}Args>;`,
    `type ${id}Callable = T.IsCallableWith<${callee}, ${id}Args>;`,
  ].join('\n');
}

export interface Outcome {
  /** What the real call resolved to, if the compiler accepted it. */
  signature: ts.Signature | undefined;
  resolveAgrees: boolean;
  bindAgrees: boolean;
  /** Whether ReturnTypeFor is right or wider, and IsCallableWith is right. */
  resolveCovers: boolean;
  summary: string;
}

/** Gives a function that compares a written call with the real one. It throws on an error that is not in a call. */
export function judge(compiled: Compiled): (call: Call) => Outcome {
  const { checker } = compiled;
  const returned = acceptedReturns(compiled, (line, code) => {
    const isTooDeep = code === 2589;
    return isTooDeep || !line.startsWith('function ');
  });

  function signatureOf(name: string): ts.Signature | undefined {
    const call = returned(name);
    return call && checker.getResolvedSignature(call as ts.CallExpression);
  }

  return ({ id }) => {
    const signature = signatureOf(`${id}Real`);
    const real = signature?.getReturnType();
    const bound = signatureOf(`${id}Bound`)?.getReturnType();
    const resolved = compiled.type(`${id}Return`);
    const callable = compiled.hover(`${id}Callable`);
    const show = (type: ts.Type | undefined): string => (type ? compiled.print(type) : 'refused');
    return {
      signature,
      resolveAgrees: callable === String(Boolean(real)) && compiled.isSame(resolved, real ?? checker.getNeverType()),
      resolveCovers: callable === String(Boolean(real)) && (!real || checker.isTypeAssignableTo(real, resolved)),
      bindAgrees: real && bound ? compiled.isSame(real, bound) : real === bound,
      get summary(): string {
        return `real ${show(real)}, ReturnTypeFor ${show(resolved)}, IsCallableWith ${callable}, Bind ${show(bound)}`;
      },
    };
  };
}
