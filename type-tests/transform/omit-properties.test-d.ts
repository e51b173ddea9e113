import type { OmitProperties, OverloadsOf } from 'ts-overloads';
import { test } from 'vitest';
import type { Convert, Hook, IsKind, Split } from '../support/fixtures.js';
import { a, same, typeOf } from '../support/same.js';

test('keeps the call signatures alone', () => {
  same<OverloadsOf<OmitProperties<Split>>, OverloadsOf<Split>>();
  same<keyof OmitProperties<Split>, never>();
  same<OmitProperties<DateConstructor>, () => string>();
  same<OmitProperties<never>, never>();
});

test('a function that has nothing else stays as it is', () => {
  same<OmitProperties<Hook>, Hook>();
});

test('calls resolve as before', () => {
  typeOf(a<OmitProperties<Hook & { size: 1 }>>()('start')).is<'start'>();
  const value = a<unknown>();
  if (a<OmitProperties<IsKind & { size: 1 }>>()(value, 'text')) typeOf(value).is<string>();
});

test('generic signatures stay generic [generics]', () => {
  typeOf(a<OmitProperties<Convert & { size: 1 }>>()([1], String)).is<string[]>();
});

test('a generic overload with the literal of an earlier one does not take its calls [generics]', () => {
  type Open = { (kind: 'a'): 1; <Data = Date>(kind: 'a', data?: Data): 2; size: 1 };
  typeOf(a<Open>()('a')).is<1>();
  typeOf(a<OmitProperties<Open>>()('a')).is<1>();
});
