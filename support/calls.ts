import type { Subject } from './subject.js';
import { acceptedReturns, tupleOf } from './refused-lines.js';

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
  /** Whether the compiler accepted the real call. */
  isAccepted: boolean;
  resolveAgrees: boolean;
  bindAgrees: boolean;
  /** Whether each of our types accepts or refuses as the compiler does, whatever its result. */
  acceptsAlike: boolean;
  summary: string;
}

/** Gives a function that compares a written call with the real one. It throws on an error that is not in a call. */
export function judge<Type>(subject: Subject<Type>): (call: Call) => Outcome {
  const returned = acceptedReturns(subject, (line) => !line.startsWith('function '));
  const show = (type: Type | undefined): string => (type ? subject.print(type) : 'refused');

  return ({ id }) => {
    const real = returned(`${id}Real`);
    const bound = returned(`${id}Bound`);
    const resolved = subject.type(`${id}Return`);
    const callable = show(subject.type(`${id}Callable`));
    return {
      isAccepted: Boolean(real),
      resolveAgrees:
        callable === String(Boolean(real)) && (real ? subject.isSame(resolved, real) : show(resolved) === 'never'),
      bindAgrees: real && bound ? subject.isSame(real, bound) : real === bound,
      acceptsAlike: Boolean(real) === Boolean(bound) && callable === String(Boolean(real)),
      get summary(): string {
        return `real ${show(real)}, ReturnTypeFor ${show(resolved)}, IsCallableWith ${callable}, Bind ${show(bound)}`;
      },
    };
  };
}
