import type * as O from 'ts-overloads';
import { test } from 'vitest';
import {} from '../support/same.js';

test('the constraint of an option map can be named', () => {
  class Bus<Events extends O.ListsByTag<Events>> {
    declare emit: O.TaggedFunction<Events>;
  }
  new Bus<{ a: [1]; b?: readonly string[] }>().emit('a', 1);
  // @ts-expect-error A mistake.
  new Bus<{ a: { id: number } }>();
  // @ts-expect-error A mistake.
  new Bus<string>();
});
