import type * as O from 'ts-overloads';
import { test } from 'vitest';
import { same } from '../support/same.js';

interface Feed {
  on(name: 'row' | 'end', listener: () => void): void;
  sub(name: 'tick', listener: () => void): void;
}

test('the names of the first method that there is, or of the one that is named', () => {
  same<O.EventNameOf<Feed>, 'row' | 'end'>();
  same<O.EventNameOf<Feed, 'sub'>, 'tick'>();
  same<O.EventNameOf<{ addListener: Feed['sub'] }>, 'tick'>();
});

test('a union has the names that all its members have', () => {
  same<O.EventNameOf<Feed | { on(name: 'row', listener: () => void): void }>, 'row'>();
  same<O.EventNameOf<Feed | Date>, never>();
});

test('what is no emitter has none', () => {
  same<O.EventNameOf<NodeList>, never>();
  same<O.EventNameOf<never>, never>();
  same<O.EventNameOf<Feed, 'missing'>, never>();
});
