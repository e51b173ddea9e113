import type { OptionArgs, OptionMap, TaggedArgs, TaggedFunction } from 'ts-overloads';
import { test } from 'vitest';
import { same } from '../support/same.js';

type Pages = OptionMap<{
  home: undefined;
  reload: void;
  item: { id: number };
  search: { query?: string };
  filter: { tag: string } | undefined;
  toggle: boolean;
  extra?: number;
  raw: unknown;
}>;

test('the argument is required exactly when the payload is', () => {
  same<Pages['home'] | Pages['reload'], []>();
  same<Pages['item'], [payload: { id: number }]>();
  same<Pages['toggle'], [payload: boolean]>();
  same<Pages['search'], [payload?: { query?: string }]>();
  same<Pages['filter'], [payload?: { tag: string } | undefined]>();
  same<Pages['extra'], [payload?: number]>();
  same<Pages['raw'], [payload?: unknown]>();
});

test('in a generic signature', () => {
  const router = {} as <Payloads extends object>() => TaggedFunction<OptionMap<Payloads>>;
  const go = router<{ home: undefined; item: { id: number } }>();
  go('home');
  go('item', { id: 1 });
  // @ts-expect-error 'item' needs its payload.
  go('item');
  // @ts-expect-error 'home' has none.
  go('home', {});
});

test('a generic payload is required or not once it is known', () => {
  class Store<Value> {
    set(...args: OptionArgs<OptionMap<{ set: Value }>, 'set'>): void {}
  }
  type Calls<Value> = TaggedArgs<OptionMap<{ set: Value }>>;

  new Store<{ limit?: number }>().set();
  same<Calls<undefined>, [tag: 'set']>();
});

test('a payload of any or unknown may be left out', () => {
  same<OptionMap<{ a: any; b: unknown }>, { a: [payload?: any]; b: [payload?: unknown] }>();
});
