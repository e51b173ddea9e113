import type { Asyncify, Bind, ReturnTypeByTag, TagsOf } from 'ts-overloads';

type AnyFunction = (...args: any[]) => any;

export interface Convert {
  (to: 'text', value: number): string;
  (to: 'digits', value: number): number[];
}

export const convert = ((to: string, value: number) =>
  to === 'text' ? String(value) : [...String(value)].map(Number)) as Convert;

/** Runs a function later. Every overload stays. */
export function defer<F extends AnyFunction>(fn: F): Asyncify<F> {
  return async (...args) => fn(...args);
}

export function convertAll<To extends TagsOf<Convert>>(to: To, values: number[]) {
  return values.map((value) => convert(to as 'text', value) as ReturnTypeByTag<Convert, To>);
}

export const convertLater = defer(convert);
export const toText: Bind<Convert, ['text']> = (value) => convert('text', value);

// Users' own declaration files have to name the inlined types that can stay in a result.
export type {
  Asyncify,
  DeclaredOverload,
  JoinedOverloads,
  OverloadParameters,
  OverloadReturnType,
  ReturnTypeByTag,
} from 'ts-overloads';
