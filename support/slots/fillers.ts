// Tidy inputs miss what breaks. So each slot of a map or a signature is filled with each awkward type in turn.

/** The same expression with the hand-written type or as a direct call, and with ours. */
export type Twins = [real: string, ours: string];

export const slotDeclarations = `
  import type * as T from 'ts-overloads';
  declare function a<Value>(): Value;
  enum Op { Save, Send }
  declare const save: unique symbol, send: unique symbol;
  interface Same extends T.OverloadMapper { result: (...args: this['parameters']) => this['returnType'] }
  interface Listing extends T.OverloadMapper { result: (...args: this['parameters']) => this['returnType'][] }
  interface WithToken extends T.OverloadMapper { result: (token: 0, ...args: this['parameters']) => this['returnType'] }
`.replaceAll('\n', ' ');

/** The start of the method that the twins stand in. */
export const openScope = (index: number): string =>
  `class Scope${index}<P, L extends unknown[]> { id = 1; run() { type Self = this;`;

export const types = ['number', 'any', 'never', 'unknown', 'Self', 'P', 'string | Date'];

/** A list of parameters, and arguments that suit it. */
export type Entry = [list: string, args: string];

const shapes: Entry[] = [
  ['[#]', 'a<#>()'],
  ['[(#)?]', ''],
  ['readonly [#]', 'a<#>()'],
  ['(#)[]', 'a<#>(), a<#>()'],
  ['[1, ...(#)[]]', '1, a<#>()'],
  ['[...(#)[], 1]', 'a<#>(), 1'],
  ['[#] | [1, 2]', 'a<#>()'],
];

export const lists: Entry[] = [
  ...shapes.flatMap(([list, args]) =>
    types.map((type): Entry => [list.replaceAll('#', type), args.replaceAll('#', type)]),
  ),
  ['any', '1'],
  ['never', '1'],
  ['L', '...a<L>()'],
  ['[1, ...L]', '1, ...a<L>()'],
];

/** Two keys, as values. */
export const keys = [
  ["'save'", "'send'"],
  ['Op.Save', 'Op.Send'],
  ['1', '2'],
  ['save', 'send'],
] as const;

export const typeOfKey = (key: string): string => (/^[a-z]/.test(key) ? `typeof ${key}` : key);

/** The arguments that suit, and a mistake for most lists. */
export const withMistake = (args: string): string[] => [args, 'a<RegExp>(), a<RegExp>(), a<RegExp>()'];
