import type { Undecided } from '../../src/basic/logic.js';
import type { Written } from '../../src/signature/written.js';
import type { Range } from '../../src/engine/generic/apply/apply.js';
import type { Inferred } from '../../src/engine/generic/infer/infer.js';
import type { TypedByContext } from '../../src/engine/generic/infer/literals.js';
import type { GenericGet, Row } from '../support/running-example.js';
import { test } from 'vitest';
import { same } from '../support/same.js';

test('the arguments decide the type arguments', () => {
  type Called = Inferred<GenericGet, [Row, 'id'], Range<[], true>>;
  same<Called['origin']['decided'], [Row, 'id']>();
  same<Called['returnType'], number>();
});

test('one that no argument decides takes its constraint', () => {
  type Started = Inferred<GenericGet, [Row], Range<[], false>>;
  same<Started['origin']['decided'], [Row, Undecided]>();
  same<Started['origin']['typeArguments'], [Row, keyof Row]>();
});

test('a literal is widened or kept, as its parameter says', () => {
  type Args = [Written<{ readonly id: 1 }, 'literal'>, Written<'id', 'primitive', string>];
  same<TypedByContext<GenericGet, Args>, [{ id: number }, 'id']>();
});
