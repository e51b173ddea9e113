import type { None } from '../../src/core/logic.js';
import type { Constant, Derived } from '../../src/generics/forms/proposal.js';
import type { ConstraintsOf } from '../../src/generics/type-parameters/constraints.js';
import type { ConstsOf } from '../../src/generics/type-parameters/consts.js';
import type { DefaultsOf } from '../../src/generics/type-parameters/defaults.js';
import type { GenericGet } from '../support/running-example.js';
import { test } from 'vitest';
import { same } from '../support/same.js';

test('constraints, defaults and const are proved', () => {
  same<ConstraintsOf<GenericGet>, [Constant<unknown>, Derived<'key', 0>]>();
  same<DefaultsOf<GenericGet>, [None, None]>();
  same<ConstsOf<GenericGet>, [false, false]>();
});
