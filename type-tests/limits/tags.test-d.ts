import type * as O from 'ts-overloads';
import { test } from 'vitest';
import { a, same } from '../support/same.js';

// Limits that are too rare for the manual. Each title has the reason. A test that fails here has found a gain.

interface Jobs {
  resize: [width: number, done: (error: null, size: 1) => void];
  scale: [factor: number, done: (error: null, size: 2) => void];
}

test('both overloads for one tag count though no call reaches the second, since a merge could reverse them', () => {
  same<O.ReturnTypeByTag<{ (tag: 'a'): 1; (tag: 'a'): 2 }, 'a'>, 1 | 2>();
});

test('a mapper that decides by a conditional type makes an overload for each tag, which refuses a union [generics]', () => {
  const run = a<O.Promisify<<Job extends keyof Jobs>(job: Job, ...args: Jobs[Job]) => void>>();
  run('resize', 1);
  // @ts-expect-error The limit.
  run(a<keyof Jobs>(), 1);
});

test('two functions whose results differ from tag to tag are compared by their arguments alone, as by hand', () => {
  type Query<Results extends object> = O.TaggedFunction<{ a: []; b: [] }, O.PerTag<Results>>;
  a<Query<{ a: 1; b: 2 }>>() satisfies Query<{ a: 3; b: 4 }>;
});

test('for a union of tags, unions of objects are not intersected, since that would multiply them', () => {
  type Shapes = { one: [{ a: 1 } | { b: 1 }]; two: [{ c: 1 } | { d: 1 }] };
  // @ts-expect-error The limit: it suits both tags.
  a<O.TaggedFunction<Shapes>>()(a<keyof Shapes>(), a<{ a: 1; c: 1 }>());
});

test('a signature that the compiler carries through a wrapper seems to have outer type parameters [generics]', () => {
  const wrap = a<<Args extends unknown[]>(fn: (...args: Args) => void) => (...args: Args) => void>();
  const wrapped = wrap(a<<Tag extends 'a' | 'b'>(tag: Tag, ...args: { a: [1]; b: [] }[Tag]) => void>());
  wrapped('a', 1);
  // After TypeScript 5.4 its map waits for good, so a `TaggedFunction` of that takes no call. Its entries can still be
  // read. `MapOverloads` in the place of the wrapper is the way round.
  type Waiting = O.OptionMapOf<typeof wrapped>;
  a<Waiting>().a satisfies [1];
  // @ts-expect-error That is for the other tag.
  a<Waiting>().a satisfies [];
});
