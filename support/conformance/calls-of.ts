import type { Call } from '../calls.js';
import type { Parameter } from '../signatures.js';
import type { Entry } from './corpus.js';

/** A type expression for one element of a parameter list. Past a rest element, an index would give a union. */
export function elementOf(list: string, parameters: Parameter[], position: number): string {
  const restAt = parameters.findIndex(({ kind }) => kind === 'rest');
  if (restAt < 0 || position < restAt) return `${list}[${position}]`;
  const pattern = parameters.map(({ kind }, index) => {
    const element = index === position ? '(infer Element)' : 'unknown';
    return kind === 'rest' ? `...${element}[]` : kind === 'optional' ? `${element}?` : element;
  });
  return `${list} extends readonly [${pattern.join(', ')}] ? Element : never`;
}

/**
 * From each plain overload: a call that is one argument short, one with the required arguments, and one with all.
 * They refer to `${name}List`.
 */
export function callsOf(name: string, { overloads }: Entry): Call[] {
  return overloads.flatMap(({ signature, parameters }, index) => {
    // A bare call has no receiver.
    if (signature.typeParameters || overloads.some((other) => other.signature.thisParameter)) return [];
    const types = parameters.map((_, position) => elementOf(`Parameters<${name}List[${index}]>`, parameters, position));
    const required = types.filter((_, position) => parameters[position]!.kind === 'required');
    const lists = new Map([required.slice(0, -1), required, types].map((args) => [args.length, args]));
    return [...lists].map(([count, args]) => ({
      id: `${name}_${index}_${count}`,
      callee: name,
      args,
      bound: overloads.length > 20 ? 1 : Math.ceil(count / 2),
    }));
  });
}

/** Whether its overloads come from several declarations, which the compiler tries in an order that no type can see. */
export function isMerged({ overloads }: Entry): boolean {
  return new Set(overloads.map(({ signature }) => signature.declaration?.parent)).size > 1;
}
