import type { Rewrite } from '../../src/signature/rewrite.js';
import type { Generalized } from '../../src/engine/generic/rebuild/generalize.js';
import type { GenericGet, Row } from '../support/running-example.js';
import type { None } from '../../src/basic/logic.js';
import type { NoneDecided } from '../../src/engine/generic/apply/type-arguments.js';
import { test } from 'vitest';
import { a, typeOf } from '../support/same.js';

interface Boxing extends Rewrite {
  result: (...args: this['source']['parameters']) => this['source']['returnType'][];
}

test('a rewrite gets type parameters like those of its source', () => {
  typeOf(a<Generalized<GenericGet, Boxing, NoneDecided<GenericGet>, None>>()(a<Row>(), 'id')).is<number[]>();
  // @ts-expect-error A row has no age.
  a<Generalized<GenericGet, Boxing, NoneDecided<GenericGet>, None>>()(a<Row>(), 'age');
});
