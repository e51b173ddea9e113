/** The sections of the reference. */
export const areas = {
  inspect: 'List overloads',
  resolve: 'Resolve a call',
  bind: 'Bind arguments',
  forward: 'Pass arguments on',
  construct: 'Constructors',
  tags: 'Look up by tag',
  'option-maps': 'Option maps',
  transform: 'Rewrite overloads',
  safety: 'Check soundness',
  results: 'Types that appear in results',
};

/** What the tests, the benchmark and the reference know of a public type. In its code, `T` is this package. */
export interface Row {
  area: keyof typeof areas;
  /** How to measure it, or why there is nothing to measure. */
  cost: Cost | string;
  /** How a call goes through it in the test of compositions, or why none can. */
  link: Link | string;
  callable?: Callable;
  /** It in terms of an interface's type parameter `F`, where `cost.use` is not that. */
  held?: [constraint: string, type: string];
  /** Nobody writes a type by hand in its place. Every other type needs an entry in support/swap/swaps.ts. */
  replacesNothing?: true;
}

/** Kinds of synthetic function. Guards have to be looked for behind `void` and `boolean`. */
export const shapes = ['object', 'void', 'boolean', 'callback', 'unknown first', 'generic', 'mixed'] as const;
export type Shape = (typeof shapes)[number];

/** A use of a type on the function `F` that support/cost/subjects.ts declares, as a type expression. */
export type Use = (F: string) => string;

export interface Cost {
  use: Use;
  /** The most instantiations for 14 overloads of that shape. */
  budget: number;
  /** It is `'void'` unless given. */
  shape?: Shape;
  /** It compares each overload with each, and so need not grow linearly. */
  isPairwise?: true;
}

/** A value of it for the function type `F`, and a call of that for test/callables.test.ts, with the cursor at `‸`. */
export type Callable = [value: string, call?: string];

/**
 * One link of a chain. Its code may mention the function `fn` and its type `F`, the arguments `args`, or `each` of them
 * in parentheses of its own, and their types: `Args`, `First`, `Later` and `Last`.
 */
export type Link = (Step | End) & {
  /** Where it is not meant to agree with every call of every function. */
  needs?: 'tags' | 'one known tag' | 'no generics' | 'fixed arity' | 'one length';
  /** It may give each tag an overload of its own. */
  splitsTags?: true;
  /** It makes one union of the lists of all overloads. */
  unitesLists?: true;
};

/** It gives another function, so the chain can go on. */
interface Step {
  gives: string;
  /** What it makes of the result `#`, if it changes that. */
  returns?: string;
  binds?: 'first' | 'last';
  /** The type of a parameter that it puts first. */
  adds?: string;
  /** Its result is generic even where its input is not. */
  isGeneric?: true;
}

/** It makes the call, or is an error where that would be refused. */
interface End {
  call: string;
  /** It does not give the result of the call. */
  onlyChecks?: true;
}
