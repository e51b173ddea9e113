/** Kinds of synthetic function. Guards have to be looked for behind `void` and `boolean`. */
export const shapes = ['object', 'void', 'boolean', 'callback', 'unknown first', 'generic', 'mixed'] as const;
export type Shape = (typeof shapes)[number];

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

/** An emitter and a class with that many overloads, named after the function. */
export function declareCompanions(name: string, overloads: number): string {
  const each = (line: (index: number) => string): string =>
    Array.from({ length: overloads }, (_, index) => line(index)).join(' ');
  return `
    interface ${name}Emitter { ${each((index) => `on(name: '${name}t${index}', listener: (value: { r: ${index} }) => void): this;`)} }
    interface ${name}Class { ${each((index) => `new (at: Date, tag: '${name}t${index}'): { r: ${index} };`)} }`;
}

/** A function that calls it through an `Invoker`. */
export const declareInvocation = (name: string): string =>
  `function invoke${name}(call: T.Invoker, fn: ${name}, last: any) { return call(fn, new Date(), '${name}t1', last); }`;

/** A use of a type on the function `F`, as a type expression. */
export type Use = (F: string) => string;

/** One use of every public type that takes a function. */
export const uses = {
  OverloadsOf: (F) => `T.OverloadsOf<${F}>`,
  OverloadParameters: (F) => `T.OverloadParameters<${F}>`,
  OverloadReturnType: (F) => `T.OverloadReturnType<${F}>`,
  DeclaredOverloadsOf: (F) => `T.DeclaredOverloadsOf<${F}>`,
  ConstructorOverloadsOf: (F) => `T.ConstructorOverloadsOf<${F}Class>`,
  ConstructorOverloadParameters: (F) => `T.ConstructorOverloadParameters<${F}Class>`,
  Overloaded: (F) => `T.Overloaded<T.OverloadsOf<${F}>>`,
  ImplementationOf: (F) => `T.ImplementationOf<${F}>`,
  OverloadFor: (F) => `T.OverloadFor<${F}, [Date, '${F}t1', any]>`,
  ReturnTypeFor: (F) => `T.ReturnTypeFor<${F}, [Date, '${F}t1', any]>`,
  IsCallableWith: (F) => `T.IsCallableWith<${F}, [Date, '${F}t1', any]>`,
  Instantiate: (F) => `T.Instantiate<${F}, []>`,
  PossibleReturnTypes: (F) => `T.PossibleReturnTypes<${F}, [Date, string, any]>`,
  Bind: (F) => `T.Bind<${F}, [Date]>`,
  BindRight: (F) => `T.BindRight<${F}, [any]>`,
  BindMethods: (F) => `T.BindMethods<{ method: ${F} }, [Date]>['method']`,
  Invoker: (F) => `ReturnType<typeof invoke${F}>`,
  FactoryOf: (F) => `T.FactoryOf<${F}Class>`,
  ConstructorOf: (F) => `T.ConstructorOf<${F}>`,
  TagsOf: (F) => `T.TagsOf<${F}, 1>`,
  ParametersByTag: (F) => `T.ParametersByTag<${F}, '${F}t1', 1>`,
  ReturnTypeByTag: (F) => `T.ReturnTypeByTag<${F}, '${F}t1', 1>`,
  StrictTags: (F) => `T.StrictTags<${F}, 1>`,
  OptionMapOf: (F) => `T.OptionMapOf<${F}, 1>`,
  EventMapOf: (F) => `T.EventMapOf<${F}Emitter>`,
  MapOverloads: (F) => `T.MapOverloads<${F}, OrNull>`,
  SetReturnType: (F) => `T.SetReturnType<${F}, null>`,
  SetParameterType: (F) => `T.SetParameterType<${F}, { 0: RegExp }>`,
  MergeOverloads: (F) => `T.MergeOverloads<${F}>`,
  Curry: (F) => `T.Curry<${F}>`,
  Asyncify: (F) => `T.Asyncify<${F}>`,
  Pipe: (F) => `T.Pipe<[${F}, (value: unknown) => Date]>`,
  Promisify: (F) => `T.Promisify<${F}>`,
  PickOverloads: (F) => `T.PickOverloads<${F}, (at: Date, ...args: never[]) => unknown>`,
  OmitOverloads: (F) => `T.OmitOverloads<${F}, () => string>`,
  OmitProperties: (F) => `T.OmitProperties<${F} & { count: number }>`,
  StrictMethods: (F) => `T.StrictMethods<{ method: ${F} }>['method']`,
  UnreachableOverloads: (F) => `T.UnreachableOverloads<${F}>`,
  AmbiguousOverloads: (F) => `T.AmbiguousOverloads<${F}>`,
} satisfies Record<string, Use>;

/** How many times more 144 overloads may cost than 14, for all but the pairwise checks. */
export const maximumGrowth = 15;
export const pairwise = ['UnreachableOverloads', 'AmbiguousOverloads'];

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
