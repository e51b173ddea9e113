import type { Applied, HasGenericRest } from '../../src/engine/generic/apply/apply.js';
import type { GenericGet, Row } from '../support/running-example.js';
import { test } from 'vitest';
import { same } from '../support/same.js';

test('type arguments take the place of the type parameters', () => {
  same<Applied<GenericGet, [Row, 'id']>['parameters'], [from: Row, key: 'id']>();
  same<Applied<GenericGet, [Row, 'id']>['returnType'], number>();
  same<HasGenericRest<GenericGet>, false>();
});

test('they may be type parameters themselves', <T>() => {
  same<Applied<GenericGet, [T[], 'length']>['returnType'], number>();
});
