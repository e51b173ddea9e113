import { test } from 'vitest';
import type { BindRight, OverloadsOf, SetParameterType } from 'ts-overloads';
import { a, same } from '../support/same.js';
import type { Load, Split } from '../support/fixtures.js';

test('changes each overload that has a parameter there', () => {
  same<
    OverloadsOf<SetParameterType<Load, { 0: URL }>>,
    [(path: URL) => Uint8Array, (path: URL, as: 'text') => string]
  >();
  same<
    OverloadsOf<SetParameterType<Load, { 1: 1 }>>,
    [(path: string) => Uint8Array, (path: string, as: 1) => string]
  >();
  same<SetParameterType<(a: 1, b: 2) => 0, [3, 4]>, (a: 3, b: 4) => 0>();
});

test('optional and rest parameters', () => {
  same<SetParameterType<(a: 1, b?: 2) => 0, { 1: 3 }>, (a: 1, b?: 3) => 0>();
  same<SetParameterType<(a: 1, ...more: 2[]) => 0, { 1: 3 }>, (a: 1, ...more: 3[]) => 0>();
});

test('keeps generics, this and properties [generics]', () => {
  same<SetParameterType<<T>(path: string, value: T) => T[], { 0: URL }>, <T>(path: URL, value: T) => T[]>();
  same<ThisParameterType<SetParameterType<(this: Date, a: 1) => 0, { 0: 2 }>>, Date>();
  same<SetParameterType<Split, { 0: 1 }>['version'], string>();
});

test('a mapper that decides by a generic rest parameter still checks', () => {
  type Sizes = { one: [width: number]; two: [width: number, height: number] };
  const dated = a<SetParameterType<<Key extends keyof Sizes>(...args: Sizes[Key]) => Key, { 0: Date }>>();
  dated(new Date(), 1);
  // @ts-expect-error The first is a date.
  dated(1, 1);
});

test('a rewrite that goes tag by tag keeps a list without a tag [generics]', () => {
  interface Jobs {
    resize: [width: number];
    say: [text: string];
    flush: [];
  }
  const byHand = a<<Job extends keyof Jobs>(job: Job, ...args: Jobs[Job]) => void>();

  const flush = a<SetParameterType<BindRight<typeof byHand, ['flush']>, { 9: Date }>>();
  flush();
  // @ts-expect-error That tag takes a number.
  flush('resize');
});

test('a rest element stands for every later position', () => {
  type Positions = [id: bigint, ...more: string[]];
  same<SetParameterType<(id: number, ...more: any[]) => void, Positions>, (id: bigint, ...more: string[]) => void>();
  same<SetParameterType<(...all: any[]) => void, Positions>, (id: bigint, ...more: string[]) => void>();
  same<SetParameterType<(id: 1, b: 2, c?: 3) => void, Positions>, (id: bigint, b: string, c?: string) => void>();
  same<
    SetParameterType<(id: 1, b?: 2, ...c: 3[]) => void, Positions>,
    (id: bigint, b?: string, ...c: string[]) => void
  >();
  same<SetParameterType<() => void, Positions>, () => void>();
});

test('a guard goes where its parameter no longer takes the type', () => {
  same<SetParameterType<(value: unknown) => value is Date, [string]>, (value: string) => boolean>();
});
