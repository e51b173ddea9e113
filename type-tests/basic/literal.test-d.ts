import { same } from '../support/same.js';
import { test } from 'vitest';

import type { IsLiteral, IsLiteralMember } from '../../src/basic/literal.js';

enum Level {
  Low,
  High,
}

test('one literal, and nothing wider', () => {
  same<IsLiteral<'a'> | IsLiteral<1> | IsLiteral<1n> | IsLiteral<true> | IsLiteral<null>, true>();
  same<IsLiteral<'a' | 'b'> | IsLiteral<boolean> | IsLiteral<any> | IsLiteral<number> | IsLiteral<bigint>, false>();
});

test('an enum member, undefined and an object are no literals', () => {
  same<IsLiteralMember<Level.Low> | IsLiteralMember<undefined> | IsLiteralMember<Date>, false>();
  same<IsLiteralMember<[1]>, false>();
});
