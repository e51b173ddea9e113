import type { None } from '../../src/basic/logic.js';
import type { Constant, Derived } from '../../src/engine/generic/forms/proposal.js';
import type { ConstraintsOf } from '../../src/engine/generic/type-parameters/constraints.js';
import type { ConstsOf } from '../../src/engine/generic/type-parameters/constraints.js';
import type { DefaultsOf } from '../../src/engine/generic/type-parameters/defaults.js';
import type { GenericGet } from '../support/running-example.js';
import { test } from 'vitest';
import { same } from '../support/same.js';

test('constraints, defaults and const are proved', () => {
  same<ConstraintsOf<GenericGet>, [Constant<unknown>, Derived<'key', 0>]>();
  same<DefaultsOf<GenericGet>, [None, None]>();
  same<ConstsOf<GenericGet>, [false, false]>();
});
