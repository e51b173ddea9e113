import type { SignaturesOf } from '../../src/signature/read.js';
import type { GenericOf } from '../../src/engine/generic/isolate/generic-of.js';
import type { GenericGet, Get, Row } from '../support/running-example.js';
import { test } from 'vitest';
import { a, same, typeOf } from '../support/same.js';

test('one overload is taken out, still generic', () => {
  typeOf(a<GenericGet['lone']>()(a<Row>(), 'id')).is<number>();
  same<[GenericGet['count'], GenericGet['constrained'], GenericGet['length']], [2, true, 2]>();
  a<Get>()([1]);
  // @ts-expect-error That is a call of the other overload.
  a<GenericGet['lone']>()([1]);
});

test('a plain overload beside it is known as plain', () => {
  type Mixed = Get & ((id: number) => Row);
  same<GenericOf<Mixed, SignaturesOf<Mixed>[2]>, 'plain'>();
});
