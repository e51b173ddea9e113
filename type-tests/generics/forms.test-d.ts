import type { Constant, Derived, Proposed } from '../../src/engine/generic/forms/proposal.js';
import type { Row } from '../support/running-example.js';
import { test } from 'vitest';
import { same } from '../support/same.js';

test('a proposal stands for a type, given the type arguments', () => {
  same<Proposed<Derived<'key', 0>, [Row, 'id']>, keyof Row>();
  same<Proposed<Derived<'member', 0>, [Row, 'id']>, number>();
  same<Proposed<Constant<Date>, [Row, 'id']>, Date>();
});
