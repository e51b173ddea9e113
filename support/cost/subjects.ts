import { catalog } from '../../catalog/public-types.js';
import type { Cost, Shape, Use } from '../../catalog/row.js';

/** An interface with that many overloads. No two functions share a tag, a key or a result. */
export function declareFunction(name: string, overloads: number, shape: Shape = 'object'): string {
  const signatures = Array.from({ length: overloads }, (_, index) => {
    const tag = `tag: '${name}t${index}'`;
    const options = `options?: { ${name}k${index}: string }`;
    if (shape === 'callback')
      return `(at: Date, ${tag}, done: (error: Error | null, value: { r: ${index} }) => void): void;`;
    if (shape === 'generic' && index % 2 === 0) return `<Item extends object>(at: Date, ${tag}, item?: Item): Item[];`;
    if (shape === 'mixed' && index === overloads - 1) return '(at: Date, tag: string, options?: object): null;';
    if (shape === 'mixed' && index % 2 === 0) return `(at: Date, ${tag} | '${name}u${index}', ${options}): ${index};`;
    if (shape === 'unknown first') return `(at: unknown, ${tag}, ${options}): void;`;
    return `(at: Date, ${tag}, ${options}): ${shape === 'void' || shape === 'boolean' ? shape : `{ r: ${index} }`};`;
  });
  return `interface ${name} { ${signatures.join(' ')} }`;
}

/** An emitter, a class and an option map with that many overloads, named after the function. */
export function declareCompanions(name: string, overloads: number): string {
  const each = (line: (index: number) => string): string =>
    Array.from({ length: overloads }, (_, index) => line(index)).join(' ');
  return `
    interface ${name}Emitter { ${each((index) => `on(name: '${name}t${index}', listener: (value: { r: ${index} }) => void): this;`)} }
    interface ${name}Map { ${each((index) => `${name}t${index}: [value: { r: ${index} }];`)} }
    interface ${name}Class { ${each((index) => `new (at: Date, tag: '${name}t${index}'): { r: ${index} };`)} }`;
}

const companions: Record<string, string> = {
  FClass: 'T.ConstructorOf<F>',
  FEmitter: '{ on: F }',
  FMap: '{ Ft1: [F]; Ft2: [F, 1?] }',
};

/** A use on `F`, with the class, the emitter and the map made from `F` itself. */
export const withCompanions = (use: string): string =>
  use.replace(/\bF(Class|Emitter|Map)\b/g, (name) => companions[name]!);

/** Functions that pass it to the types that are called, such as `Invoker`. */
export const declareCallers = (name: string): string => `
  function invoke${name}(call: T.Invoker, fn: ${name}, last: any) { return call(fn, new Date(), '${name}t1', last); }
  function partial${name}(partial: T.PartialApplier, fn: ${name}) { return partial(fn, new Date()); }
  function callByName${name}(call: T.TaggedMethods<{ run: ${name} }>, last: any) { return call('run', new Date(), '${name}t1', last); }
  function wrap${name}(wrap: T.Wrapper<OrNull>, fn: ${name}) { return wrap(fn); }`;

/** Whether a use refers to one of the functions of `declareCallers`. */
export const needsCallers = (use: Use): boolean => use('F').includes('typeof ');

/** The types that have a cost, with how to measure it. */
export const costs: Record<string, Cost> = Object.fromEntries(
  Object.entries(catalog).flatMap(([name, { cost }]) => (typeof cost === 'string' ? [] : [[name, cost]])),
);

export const uses = Object.fromEntries(Object.entries(costs).map(([name, { use }]) => [name, use]));

/** How many times more 144 overloads may cost than 14, for all but the pairwise checks. */
export const maximumGrowth = 15;

/** What the uses refer to. */
export const preamble = `
  import type * as T from 'ts-overloads';
  interface OrNull extends T.OverloadMapper { result: (...args: this['parameters']) => this['returnType'] | null }`;

/** The most that `OverloadsOf` and `Bind` may cost, as a share of type-fest's, by the number of overloads. */
export const targets = new Map([
  [1, 0.7],
  [2, 0.8],
  [3, 0.75],
  [5, 0.65],
  [10, 0.53],
  [30, 0.3],
  [60, 0.18],
  [144, 0.08],
]);
