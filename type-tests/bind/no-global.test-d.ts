import type { OverloadsOf } from 'ts-overloads';
import { test } from 'vitest';
import { same } from '../support/same.js';
import type { Pad } from '../support/fixtures.js';

test('the main entry leaves bind as it is', () => {
  const pad = {} as Pad;
  same<OverloadsOf<typeof pad.bind>['length'], 2>();
});
