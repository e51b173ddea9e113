/** A public type, and the hand-written type that it replaces. Both are in terms of a function type `F`. */
export interface Swap {
  name: string;
  ours: string;
  byHand: string;
  /** Generic code that the hand-written type may take. `#` stands for the type, and `value` is of it. */
  uses: string[];
  /** Mistakes. Those that the hand-written type refuses must stay refused. */
  mistakes: string[];
  /** The constraints to try for `F`, if not those for a function. */
  constraints?: string[];
  /** A stated limit: as the parameter of a method it is compared strictly, where the hand-written type is not. */
  isStrictInMethods?: true;
}

export const functionConstraints = [
  '(...args: any[]) => any',
  '(...args: never) => unknown',
  '(...args: unknown[]) => unknown',
  '(...args: readonly any[]) => any',
  '(count: number) => string',
  '(count: number, ...more: any[]) => Promise<Date>',
];
const classConstraints = [
  'new (...args: any[]) => any',
  'abstract new (...args: any[]) => object',
  'new (count: number) => Date',
];
const mapConstraints = ['Record<keyof F, unknown[]>', 'Record<string, any[]>'];

/** What the swaps refer to. */
export const declarations = `
  import type * as T from 'ts-overloads';
  declare function a<Value>(): Value;
  type Fn = (...args: any[]) => any;
  interface Box<Value> { value: Value }
  interface Boxing extends T.OverloadMapper { result: (...args: this['parameters']) => Box<this['returnType']> }
  interface WithToken extends T.OverloadMapper { result: (token: symbol, ...args: this['parameters']) => this['returnType'] }
  interface Events { say: [text: string]; count: [total: number] }
  interface Emitter { on<K extends keyof Events>(name: K, listener: (...args: Events[K]) => void): void }
  interface Service { say(text: string): boolean; put(item: Date): number; keep(row: { id: number }): null }
  interface Kept { say: [text: string]; keep: [row: { id: number }] }
  interface Results { say: boolean; count: number }
  interface Send { (tag: 'say', text: string): boolean; (tag: 'count', total: number): number }
  declare const handlers: { [Tag in keyof Events]: (...args: Events[Tag]) => Results[Tag] };`;

const anyValue = {
  uses: ['const same: # = value;', 'const list: Array<#> = [value];'],
  mistakes: ['const wrong: # = Symbol();', 'const wrong: symbol = value;'],
};

function value(name: string, ours: string, byHand: string, uses: string[] = [], mistakes: string[] = []): Swap {
  return {
    name,
    ours,
    byHand,
    uses: [...anyValue.uses, `const into: # = a<${byHand}>();`, `const from: ${byHand} = value;`, ...uses],
    mistakes: [...anyValue.mistakes, ...mistakes],
  };
}

/** A function that takes the parameters of `F`, and gives `Return` by way of `result`. */
function callable(name: string, ours: string, Return: string, result: string, uses: string[] = []): Swap {
  return value(
    name,
    ours,
    `(...args: Parameters<F>) => ${Return}`,
    [
      `const body: # = (...args) => ${result};`,
      `const typed: # = (...args: Parameters<F>) => ${result};`,
      `const recording: # = (...args) => (a<Parameters<F>[]>().push(args), ${result});`,
      `const passing: # = (...args) => (fn(...args), ${result});`,
      `const withThis: # = function (this: unknown, ...args) { fn.apply(this, args); return ${result}; };`,
      `const called: ${Return} = value(...a<Parameters<F>>());`,
      `const applied: ${Return} = value.apply(null, a<Parameters<F>>());`,
      `const held: { run: # } = { run(...args) { return ${result}; } };`,
      'const constrained: Fn = value;',
      ...uses,
    ],
    [`const body: # = (day: RegExp, other: RegExp) => ${result};`],
  );
}

const list = (name: string, ours: string, byHand: string, uses: string[] = []): Swap =>
  value(
    name,
    ours,
    byHand,
    [
      'const length: number = value.length;',
      'const [first, ...rest] = value;',
      'const copied: # = a<[...#]>();',
      'function spread(...args: #) { const copy: unknown[] = [...args]; }',
      ...uses,
    ],
    ['const wrong: # = [Symbol()];', 'const wrong: # = [];'],
  );

/** The uses that every callable goes through. `call` gives the arguments that pass an object with an `id`. */
function asCallable(
  name: string,
  ours: string,
  byHand: string,
  call: (item: string) => string,
  uses: string[] = [],
  mistakes: string[] = [],
): Swap {
  const bodies = [
    '(first: any, ...args: any[]): any => a<Fn>()(first, ...args)',
    // The compiler gives the body of a function with several signatures no types, so those need annotations.
    ...(['Invoker', 'PartialApplier'].includes(name)
      ? []
      : [
          '(first, ...args) => a<Fn>()(first, ...args)',
          // To find that each method has one parameter, every call of a `TaggedMethods` would have to read them all.
          ...(name === 'TaggedMethods' ? [] : ['(first, second): any => [first, second]']),
          '(first, ...args): any => [args.length, args[0]]',
          '(first, ...args) => value(first, ...args)',
          `(first, ...args) => a<${byHand}>()(first, ...args)`,
          '(...args) => a<Fn>()(...args)',
        ]),
  ];
  return {
    ...value(
      name,
      ours,
      byHand,
      [
        ...bodies.map((body) => `const body: # = ${body};`),
        `const generic = <Row extends { id: number }>(row: Row) => value(${call('row')});`,
        `class Model { id = 1; keep(): void { value(${call('this')}); } }`,
        ...uses,
      ],
      [`const generic = <Row extends { id: string }>(row: Row) => value(${call('row')});`, ...mistakes],
    ),
    constraints: ['Fn'],
  };
}

const Keep = "(tag: 'keep', row: { id: number }) => null";

/** Ways to arrive at that function. */
const keeping = {
  Bind: "T.Bind<(at: Date, tag: 'keep', row: { id: number }) => null, [Date]>",
  BindRight: "T.BindRight<(tag: 'keep', row: { id: number }, at: Date) => null, [Date]>",
  SetReturnType: "T.SetReturnType<(tag: 'keep', row: { id: number }) => 1, null>",
  SetParameterType: "T.SetParameterType<(tag: 'keep', row: Date) => null, { 1: { id: number } }>",
  Instantiate: "T.Instantiate<<Row>(tag: 'keep', row: Row) => null, [{ id: number }]>",
  OverloadFor: `T.OverloadFor<(${Keep}) & (() => 1), ['keep', { id: 1 }]>`,
  PickOverloads: `T.PickOverloads<(${Keep}) & (() => 1), (...args: never) => null>`,
  ImplementationOf: `T.ImplementationOf<${Keep}>`,
  MergeOverloads: `T.MergeOverloads<${Keep}>`,
  FakeOf: `T.FakeOf<${Keep}>`,
  Pipe: `T.Pipe<[${Keep}, (value: null) => null]>`,
};

const passingOn = ['const body: # = (...args) => fn(...args);'];
const returned = 'a<ReturnType<F>>()';
const tagConstraints = ['keyof Events', "'say'"];

export const swaps: Swap[] = [
  list('OverloadParameters', 'T.OverloadParameters<F>', 'Parameters<F>', [
    'fn(...value);',
    'const first: Parameters<F>[0] = value[0];',
  ]),
  value('OverloadReturnType', 'T.OverloadReturnType<F>', 'ReturnType<F>', [
    'const text: string = value;',
    'const later: Promise<Awaited<#>> = Promise.resolve(a<ReturnType<F>>());',
  ]),
  list('OverloadsOf', 'T.OverloadsOf<F>', '[F]', ['const one: # = [fn];']),
  list('DeclaredOverloadsOf', 'T.DeclaredOverloadsOf<F>', '[F]', ['const one: # = [fn];']),
  value('Overloaded', 'T.Overloaded<[F, () => null]>', 'F & (() => null)'),
  callable('ImplementationOf', 'T.ImplementationOf<F>', 'ReturnType<F>', returned, passingOn),
  callable('MergeOverloads', 'T.MergeOverloads<F>', 'ReturnType<F>', returned, [...passingOn, 'const itself: # = fn;']),
  callable('FakeOf', 'T.FakeOf<F>', 'ReturnType<F>', returned, [...passingOn, 'const itself: # = fn;']),
  callable('OmitProperties', 'T.OmitProperties<F>', 'ReturnType<F>', returned, [...passingOn, 'const itself: # = fn;']),
  callable('OverloadFor', 'T.OverloadFor<F, Parameters<F>>', 'ReturnType<F>', returned, passingOn),
  callable('Pipe', 'T.Pipe<[F]>', 'ReturnType<F>', returned, passingOn),
  callable('Asyncify', 'T.Asyncify<F>', 'Promise<ReturnType<F>>', 'a<Promise<ReturnType<F>>>()', [
    'const body: # = async (...args) => fn(...args);',
  ]),
  callable('Asyncify', 'T.Asyncify<F>', 'Promise<Awaited<ReturnType<F>>>', `Promise.resolve(${returned})`),
  callable('SetReturnType', 'T.SetReturnType<F, Extra>', 'Extra', 'a<Extra>()'),
  callable('MapOverloads', 'T.MapOverloads<F, Boxing>', 'Box<ReturnType<F>>', `({ value: ${returned} })`),
  value(
    'MapOverloads',
    'T.MapOverloads<F, WithToken>',
    '(token: symbol, ...args: Parameters<F>) => ReturnType<F>',
    ['const body: # = (token, ...args) => fn(...args);'],
    ['const body: # = (token: string) => a<never>();'],
  ),
  value('Promisify', 'T.Promisify<F>', '(...args: any[]) => Promise<unknown>', [
    'const body: # = (...args) => new Promise((done) => fn(...args, done));',
  ]),
  value('SetParameterType', 'T.SetParameterType<F, { 0: URL }>', '(first: URL, ...rest: any[]) => ReturnType<F>', [
    `const body: # = (first) => ${returned};`,
  ]),
  value('Bind', 'T.Bind<F, [number]>', '(...rest: any[]) => ReturnType<F>', [
    `const body: # = (...rest) => ${returned};`,
  ]),
  value(
    'Bind',
    'T.Bind<(item: Extra, fn: F) => Extra[], [Extra]>',
    '(fn: F) => Extra[]',
    ['const items: Extra[] = value(fn);'],
    ['value(1);'],
  ),
  value('BindRight', 'T.BindRight<F, [number]>', '(...rest: any[]) => ReturnType<F>', [
    `const body: # = (...rest) => ${returned};`,
  ]),
  value('BindRight', 'T.BindRight<(fn: F, item: Extra) => Extra[], [Extra]>', '(fn: F) => Extra[]', [
    'const items: Extra[] = value(fn);',
  ]),
  value('BindMethods', 'T.BindMethods<{ run(item: Extra, fn: F): Extra }, [Extra]>', '{ run: (fn: F) => Extra }', [
    'const item: Extra = value.run(fn);',
  ]),
  value('ReturnTypeFor', 'T.ReturnTypeFor<F, Parameters<F>>', 'ReturnType<F>', ['const text: string = value;']),
  value('ReturnTypeFor', 'T.ReturnTypeFor<<U>(item: U) => Box<U>, [F]>', 'Box<F>', ['const itself: F = value.value;']),
  value('ReturnTypeFor', 'T.ReturnTypeFor<<U, K extends keyof U>(of: U, key: K) => U[K], [F, keyof F]>', 'F[keyof F]'),
  value('PossibleReturnTypes', 'T.PossibleReturnTypes<F, Parameters<F>>', 'ReturnType<F>'),
  value('IsCallableWith', 'T.IsCallableWith<F, [number]>', '[number] extends Parameters<F> ? true : false', [
    'const flag: boolean = value;',
  ]),
  {
    ...value('Instantiate', 'T.Instantiate<<U>(item: U) => Box<U>, [F]>', '(item: F) => Box<F>', [
      'const itself: F = value(fn).value;',
    ]),
    isStrictInMethods: true,
  },
  value('PickOverloads', 'T.PickOverloads<F, () => Date>', 'Extract<F, () => Date>'),
  value('OmitOverloads', 'T.OmitOverloads<F, () => Date>', 'Exclude<F, () => Date>'),
  value('StrictTags', 'T.StrictTags<F>', 'F'),
  value('StrictMethods', 'T.StrictMethods<F>', 'F'),
  value('Curry', 'T.Curry<F>', 'CallableFunction', ['const body: # = (first: unknown) => (second: unknown) => first;']),
  value('ConstructorOf', 'T.ConstructorOf<F>', 'new (...args: Parameters<F>) => ReturnType<F>', [
    'const made: ReturnType<F> = new value(...a<Parameters<F>>());',
  ]),
  value('TagsOf', 'T.TagsOf<F>', 'Parameters<F>[0]'),
  {
    ...list('ParametersByTag', "T.ParametersByTag<F, 'say'>", 'Parameters<F>'),
    constraints: ['Fn', '(tag: string, total: number) => void'],
  },
  value('ReturnTypeByTag', "T.ReturnTypeByTag<F, 'say'>", 'ReturnType<F>'),
  ...[
    list('ConstructorOverloadParameters', 'T.ConstructorOverloadParameters<F>', 'ConstructorParameters<F>', [
      'new fn(...value);',
    ]),
    list('ConstructorOverloadsOf', 'T.ConstructorOverloadsOf<F>', '[F]'),
    value('FactoryOf', 'T.FactoryOf<F>', '(...args: ConstructorParameters<F>) => InstanceType<F>', [
      'const body: # = (...args) => new fn(...args);',
    ]),
  ].map((swap) => ({ ...swap, constraints: classConstraints })),
  ...[
    list('OptionArgs', 'T.OptionArgs<F, Key>', 'F[Key]', [
      'a<{ [K in keyof F]: (...args: F[K]) => void }>()[a<Key>()](...value);',
    ]),
    list('TaggedArgs', 'T.TaggedArgs<F>', '{ [K in keyof F]: [K, ...F[K]] }[keyof F]'),
    value(
      'TaggedFunction',
      'T.TaggedFunction<F, Extra>',
      '<K extends keyof F>(tag: K, ...args: F[K]) => Extra',
      [
        'const body: # = (tag, ...args) => a<{ [K in keyof F]: (...args: F[K]) => Extra }>()[tag](...args);',
        'const result: Extra = value(a<Key>(), ...a<F[Key]>());',
      ],
      ['value(a<Key>(), Symbol());'],
    ),
  ].map((swap) => ({ ...swap, constraints: mapConstraints })),
  ...[
    list('OptionArgs', 'T.OptionArgs<Events, F>', 'Events[F]', ['const result: Results[F] = handlers[fn](...value);']),
    list('OptionMap', 'T.OptionArgs<T.OptionMap<Results>, F>', '[payload: Results[F]]', [
      'const payload: Results[F] = value[0];',
    ]),
    list('OptionMapOf', 'T.OptionMapOf<Send>[F]', 'Events[F]'),
    list('EventMapOf', 'T.EventMapOf<Emitter>[F]', 'Events[F]'),
    list('EventArgsOf', 'T.EventArgsOf<Emitter, F>', 'Events[F]'),
    value('EventNameOf', 'T.EventNameOf<Emitter> & F', 'F'),
    list('ParametersByTag', 'T.ParametersByTag<Send, F>', '[tag: F, ...Events[F]]', [
      'const [tag, ...rest] = value; handlers[tag];',
    ]),
    value('ReturnTypeByTag', 'T.ReturnTypeByTag<Send, F>', 'Results[F]', [], ['const wrong: # = 1;']),
    value(
      'PerTag',
      'T.TaggedFunction<Events, T.PerTag<Results>>',
      '<K extends keyof Events>(tag: K, ...args: Events[K]) => Results[K]',
      [
        'const body: # = (tag, ...args) => handlers[tag](...args);',
        'const result: Results[F] = value(fn, ...a<Events[F]>());',
        "const spied: Parameters<#>[] = [['say', 'text']]; value(...spied[0]!);",
        'const result: ReturnType<#> = 1; const known: number | boolean = a<ReturnType<#>>();',
        "value.call(null, 'count', 1); value.apply(null, ['say', 'text']);",
      ],
      ['const body: # = () => 1;', "value('say', 1);"],
    ),
  ].map((swap) => ({ ...swap, constraints: tagConstraints })),
  value(
    'Wrapper',
    'T.Wrapper<Boxing>',
    '<A extends unknown[], R>(fn: (...args: A) => R) => (...args: A) => Box<R>',
    [
      'const item: Extra = value((item: Extra) => item)(a<Extra>()).value;',
      'const day: Date = value(<U>(item: U) => item)(new Date()).value;',
      'const typed: (count: number) => Box<number> = value((count) => count);',
      'const text: string = value(fn)(1).value;',
    ],
    ["value((count: number) => count)('text');"],
  ),
  asCallable(
    'TaggedMethods',
    'T.TaggedMethods<Service>',
    '<K extends keyof Service>(name: K, ...args: Parameters<Service[K]>) => ReturnType<Service[K]>',
    (item) => `'keep', ${item}`,
    [
      "const said: boolean = value('say', 'text');",
      `const relay = <K extends keyof Service>(name: K, ...args: Parameters<Service[K]>): ReturnType<Service[K]> => value(name, ...args);`,
    ],
    ["value('say', 1);", 'const body: # = () => 1;'],
  ),
  asCallable(
    'TaggedFunction',
    'T.TaggedFunction<Kept>',
    '<K extends keyof Kept>(tag: K, ...args: Kept[K]) => void',
    (item) => `'keep', ${item}`,
    ['const relay = <K extends keyof Kept>(tag: K, ...args: Kept[K]) => value(tag, ...args);'],
    ["value('say', 1);"],
  ),
  asCallable(
    'PartialApplier',
    'T.PartialApplier',
    '<A extends unknown[], B extends unknown[], R>(fn: (...args: [...A, ...B]) => R, ...args: A) => (...rest: B) => R',
    (item) => `a<Service['keep']>(), ${item}`,
    ['const item: Extra = value((item: Extra, count: number) => item, a<Extra>())(1);'],
    ["value((count: number) => count, 'text');"],
  ),
  asCallable(
    'Invoker',
    'T.Invoker',
    '<A extends unknown[], R>(fn: (...args: A) => R, ...args: A) => R',
    (item) => `a<Service['keep']>(), ${item}`,
    [
      'const item: Extra = value((item: Extra) => item, a<Extra>());',
      'const relay = <A extends unknown[], R>(run: (...args: A) => R, ...args: A): R => value(run, ...args);',
    ],
    ["value((count: number) => count, 'text');"],
  ),
  ...Object.entries(keeping).map(([name, ours]) => asCallable(name, ours, Keep, (item) => `'keep', ${item}`)),
];
