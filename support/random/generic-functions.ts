import fc from 'fast-check';

const value = fc.constantFrom(
  ...["'a'", 'string', 'number', 'boolean', 'Date', 'string | null', 'any', 'unknown', 'any[]', 'Date[]'],
  ...['{ id: 1 }', '{ id: 2; at: Date }'],
);

/** A list of type parameters, and values that suit `A` and `B`. Without one, any value does. */
type TypeParameters = { list: string; A?: string[]; B?: string[]; isLoosened?: true; leavesBOpen?: true };

const usualLists = fc.constantFrom<TypeParameters>(
  { list: 'A' },
  { list: 'A, B' },
  { list: 'A, B' },
  { list: 'A = any' },
  { list: 'A, B = A' },
  { list: 'A, B = never' },

  { list: 'A extends string', A: ["'a'", "'a' | 'b'", 'string'] },
  { list: "A extends 'a' | 'b' = 'a', B = undefined", A: ["'b'"] },

  { list: 'A extends object, B', A: ['Date', '{ id: 1 }'] },
  { list: 'A extends { id: number } = { id: number }', A: ['{ id: 1 }', '{ id: 2; at: Date }'] },
  { list: 'A, B extends keyof A', A: ['{ id: 1 }', '{ id: 2; at: Date }'], B: ["'id'"] },
  { list: 'A, B extends A', A: ['string', "'a' | 'b'"], B: ["'a'"] },
  { list: 'A extends unknown[], B', A: ['Date[]', '[1, 2]'] },
);

/** Defaults and constraints that cannot be guessed. */
const unusualLists = fc.constantFrom<TypeParameters>(
  { list: 'A = Date' },
  { list: 'A, B = Date' },
  { list: 'const A, B = Set<A>' },
  { list: 'A extends object = { id: 1 }, B = keyof A', A: ['Date', '{ id: 1 }'] },
  { list: 'A, B extends Set<A>', isLoosened: true, A: ['Date'], B: ['Set<Date>'] },
  { list: 'A extends string, B extends Record<A, number>', isLoosened: true, A: ["'id'"], B: ['{ id: 1 }'] },
);

const cornerLists = fc.constantFrom<TypeParameters>(
  { list: "A extends 'a', B", A: ["'a'"] },
  { list: 'A, B', A: ['never[]', 'Date[]'], B: ['never[]', 'Date'] },
  { list: 'A, B extends A', A: ['string', "'a'"], B: ["'a'"] },
);

/** A type with a gap, for a type parameter in the signature and for a value in the call. */
const parameter = fc.constantFrom(
  ...['#', '#', '#', '(#)[]', 'Promise<#>', '{ value: # }', '() => #', 'Set<#>', '(item: #) => void'],
  ...['Date[]', 'string', "'a'"],
);

const result = fc.constantFrom(
  ...['A', 'B', 'A[]', 'B[]', 'A | undefined', 'A | B', '[A, B]', 'Promise<B>', '{ a: A; b: B[] }', 'Map<A, B>'],
  ...['Set<A>', '() => A', '(next: A) => void', '(keyof A)[]', 'A extends string ? 1 : 2', 'Partial<A>', 'string'],
);

export interface GenericOverload {
  text: string;
  /** Arguments that it mostly takes. */
  args: string[];
  /** The type arguments that go with those. */
  typeArguments?: string;
  /** How many parameters come before the rest one, if it is generic. */
  length?: number;
  /** It declares `this`, or type parameters that are not guessed. */
  isUnusual?: boolean;
  /** The stated limits that a call with these arguments may come under. */
  limitsFor(args: string[]): Limit[];
}

export type Limit =
  /** A constraint cannot be read. */
  | 'loosened'
  /** Two overloads of one length cannot be taken apart. */
  | 'erased'
  /** A default that is not guessed reads as `any` in a parameter, and may really be `never`. */
  | 'never for a parameter'
  /** The first parameter is constrained by a later one. */
  | 'bound before its constraint'
  /** A later argument may widen what the first decides. */
  | 'decided once'
  /** A constraint shows only under `keyof`, so it cannot be read, and the result lacks `number`. */
  | 'constraint under keyof'
  /** Erased, it refuses a callback for one member of a constraint that is neither wider nor narrower than that. */
  | 'invariant callback'
  /** Erased, a mapped type such as `Partial<A>` takes only objects. */
  | 'mapped primitive';

const overloadWith = (lists: fc.Arbitrary<TypeParameters>, templates = parameter): fc.Arbitrary<GenericOverload> =>
  lists.chain(({ list, A, B, isLoosened, leavesBOpen }) =>
    fc
      .tuple(
        fc.array(fc.tuple(templates, fc.constantFrom('A', leavesBOpen ? 'A' : 'B')), { maxLength: 3 }),
        fc.constantFrom('', '', '', '?', '...'),
        leavesBOpen ? fc.constantFrom('B', 'B[]', '[A, B]', '(next: B) => void') : result,
        A ? fc.constantFrom(...A) : value,
        B ? fc.constantFrom(...B) : value,
        fc.boolean(),
      )
      .map(([parameters, lastIs, returned, a, b, passesLast]) => {
        const named = (text: string): string => (list.includes('B') ? text : text.replaceAll('B', 'A'));
        const isFirstOwn = (name: string): boolean =>
          parameters.length > 0 && parameters[0]![0].includes('#') && named(parameters[0]![1]) === name;
        const written = parameters.map(([template, name], position) => {
          const type = template.replaceAll('#', named(name));
          if (position < parameters.length - 1 || lastIs === '') return `p${position}: ${type}`;
          return lastIs === '?' ? `p${position}?: ${type}` : `...p${position}: (${type})[]`;
        });
        const args = parameters.map(([template, name]) => template.replaceAll('#', named(name) === 'A' ? a : b));
        const decidesFirst = parameters.length > 0 && parameters[0]![0].includes('#');
        const isDecidedAgain =
          parameters.some(
            ([template, name], position) => position > 0 && template.includes('#') && isFirstOwn(named(name)),
          ) ||
          (decidesFirst && lastIs === '...' && parameters.length === 1);
        const limits = (given: string[]): Partial<Record<Limit, boolean>> => ({
          'never for a parameter': returned === '(next: B) => void' && /Extract|Exclude|never$/.test(list),
          loosened: Boolean(isLoosened),
          'bound before its constraint': /B extends.*A/.test(list) && isFirstOwn('B'),
          'decided once': isDecidedAgain && given.length > 1,
          'constraint under keyof':
            returned === '(keyof A)[]' && list.includes('A extends') && !written.some((text) => /\bA\b/.test(text)),
          'invariant callback':
            /B extends (Mapper|Cell)/.test(list) && written.some((text) => text.includes('(item: B) => B')),
          'mapped primitive':
            list.includes('A extends keyof') && written.some((text) => /(Partial|Readonly)</.test(text)),
        });
        return {
          text: `<${list}>(${written.join(', ')}): ${named(returned)};`,
          length: parameters.length - Number(lastIs === '...' && parameters.length > 0),
          isUnusual: lists !== usualLists && lists !== cornerLists,
          limitsFor: (given) => (Object.keys(limits(given)) as Limit[]).filter((limit) => limits(given)[limit]),
          typeArguments: list.includes('B') ? `${a}, ${b}` : a,
          args: lastIs === '' || passesLast ? args : args.slice(0, -1),
        };
      }),
  );

export const genericOverload = overloadWith(usualLists);

export const unusualOverloads: fc.Arbitrary<GenericOverload[]> = fc.array(overloadWith(unusualLists), {
  minLength: 1,
  maxLength: 3,
});

const samples = ['{ id: 1 }', 'Date', 'string', 'Promise<Date>', 'string | null', 'Date[]'];
const computedDefaults = [
  ...['Awaited<A>', 'NonNullable<A>', 'Exclude<A, null>', 'Partial<A>', 'Extract<A, string>', 'keyof A', 'A | null'],
  ...['A extends string ? true : false', 'A extends { id: infer Id } ? Id : null', 'A extends (infer E)[] ? E : never'],
];
const computedLists = fc.constantFrom<TypeParameters>(
  ...computedDefaults.map((type) => ({ list: `A, B = ${type}`, A: samples, leavesBOpen: true as const })),
  { list: 'A extends object, B = A extends Date ? 1 : undefined', A: ['Date', '{ id: 1 }'] },
  { list: 'A, B extends NonNullable<A>', A: ['string | null'], B: ["'a'"] },
  { list: 'A, B extends Awaited<A>', A: ['Promise<Date>'], B: ['Date'], isLoosened: true },
  { list: 'A, B extends Exclude<A, null>', A: ['string | null'], B: ["'a'"], isLoosened: true },
  { list: 'A, B extends (A extends string ? number : Date)', A: ['string'], B: ['number'], isLoosened: true },
);

/** Conditional and utility types, which may pass for a constant on any one sample. */
export const computedOverloads: fc.Arbitrary<GenericOverload[]> = fc.array(
  overloadWith(computedLists, fc.constantFrom('#', '#', '(#)[]', '{ value: # }', 'string')),
  { minLength: 1, maxLength: 2 },
);

/** Where the compiler has rules of its own: `void` may be left out, `never` yields, and a type parameter is no literal. */
export const cornerOverloads: fc.Arbitrary<GenericOverload[]> = fc.array(
  overloadWith(cornerLists, fc.constantFrom('#', '#', '# | void', '(#)[]', '(item: #) => void', "'a'", 'string')),
  { minLength: 1, maxLength: 3 },
);

/** What the signatures below refer to. */
export const wildDeclarations = `
  interface Kinds<Item> { list: Item[]; sink: (item: Item) => void }
  interface Mapper<Name extends keyof Kinds<any>> { name: Name; map: <X, Y>(from: Kinds<X>[Name], by: (item: X) => Y) => Kinds<Y>[Name] }
  interface Cell<Value> { get: () => Value; set: (next: Value) => void }`.replaceAll('\n', ' ');

const wildLists = fc.constantFrom<TypeParameters>(
  { list: 'A, B = Date', A: ['Date', '{ id: 1 }'], B: ['Date', 'RegExp'] },
  { list: 'A extends object = { id: 1 }, B = RegExp', A: ['Date', '{ id: 1 }'], B: ['Date'] },
  {
    list: "A extends { id: unknown }, B extends Cell<A['id']>",
    isLoosened: true,
    A: ['{ id: Date }'],
    B: ['Cell<Date>'],
  },
  { list: 'A extends keyof Kinds<any>, B extends Mapper<A>', isLoosened: true, A: ["'list'"], B: ["Mapper<'list'>"] },
  { list: 'A extends keyof Kinds<any>, B extends Kinds<Date>[A]', isLoosened: true, A: ["'list'"], B: ['Date[]'] },
);

/** Invariant and mapped parameters, under indexed-access and higher-kinded constraints. */
export const wildOverloads: fc.Arbitrary<GenericOverload[]> = fc.array(
  overloadWith(
    wildLists,
    fc.constantFrom(
      '#',
      '#',
      'Cell<#>',
      '{ on: { change: (next: #) => void } }',
      '(item: #) => #',
      'Partial<#>',
      'Readonly<#>',
      'Record<string, #>',
      'Cell<#>[]',
    ),
  ),
  { minLength: 1, maxLength: 3 },
);

const plainOverload: fc.Arbitrary<GenericOverload> = fc
  .tuple(fc.array(value, { maxLength: 2 }), fc.nat(9))
  .map(([args, returned]) => ({
    text: `(${args.map((type, position) => `p${position}: ${type}`).join(', ')}): ${returned};`,
    args,
    limitsFor: () => [],
  }));

/** With a `this` here and there, which makes a signature harder to take out. A bare call can have this one. */
const withThis = genericOverload.map((one) => ({
  ...one,
  isUnusual: true,
  text: one.text.replace('>(', '>(this: void, '),
}));

export const mixedOverloads: fc.Arbitrary<GenericOverload[]> = fc.array(
  fc.oneof({ arbitrary: genericOverload, weight: 9 }, { arbitrary: plainOverload, weight: 3 }, withThis),
  { minLength: 2, maxLength: 4 },
);

/** The stated limits that a call of the function may come under. */
export function limitsOf(overloads: GenericOverload[], args: string[]): Limit[] {
  const mayBeErased = overloads.some(
    (one) => one.isUnusual && overloads.filter(({ length }) => length === one.length).length > 1,
  );
  return [...overloads.flatMap(({ limitsFor }) => limitsFor(args)), ...(mayBeErased ? ['erased' as const] : [])];
}

/** The arguments of one overload, now and then with one of them replaced. */
export const argumentsAmong = (overloads: GenericOverload[]): fc.Arbitrary<string[]> =>
  fc
    .tuple(fc.constantFrom(...overloads), fc.nat(5), value)
    .map(([{ args }, replaced, other]) => args.map((own, position) => (position === replaced ? other : own)));
