import type { SignaturesOf } from '../../src/signature/read.js';
import type { Altered, Combine, IsLone, Taking } from '../../src/engine/generic/combine/sets.js';
import type { Get, Row } from '../support/running-example.js';
import { test } from 'vitest';
import { a, same, typeOf } from '../support/same.js';

// A probe whose first parameter must be a Date.
type OfDates = Taking<[[from: Date, ...rest: unknown[]]]>;

test('Combine changes each overload, and keeps its type parameters', () => {
  same<SignaturesOf<Combine<Get, OfDates>>['length'], 2>();
  typeOf(a<Combine<Get, OfDates>>()(a<Row & Date>(), 'id')).is<number>();
  // @ts-expect-error The probe wants a Date.
  a<Combine<Get, OfDates>>()(a<Row>(), 'id');
});

test('IsLone counts without erasing', () => {
  same<IsLone<Get, 'call'>, false>();
  same<IsLone<Altered<<T>(value: T) => T, OfDates>, 'call'>, true>();
});
