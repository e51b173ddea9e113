import { expectTypeOf } from 'expect-type';
import type {} from 'ts-overloads/strict-bind';
import { test } from 'vitest';
import type { Chain, Convert, GenericChain, Job, Pad, Run } from '../support/fixtures.js';
import { a, typeOf } from '../support/same.js';

declare const pad: Pad;
declare const text: string;
declare function echo<T>(value: T): T;

test('keeps overloads', () => {
  expectTypeOf(pad.bind(null, 8)('-')).toEqualTypeOf<'by width'>();
  expectTypeOf(pad.bind(null, 'x')()).toEqualTypeOf<'by text'>();
  expectTypeOf(pad.bind(null, 'x', 'left')(1)).toEqualTypeOf<'by side'>();
  expectTypeOf(pad.bind(null, 'x').bind(null, 'left')(1)).toEqualTypeOf<'by side'>();
  // @ts-expect-error No overload starts with a boolean.
  pad.bind(null, true);
});

test('keeps the overloads that take the receiver', () => {
  const describe = {} as { (this: Date, a: 1): 'date'; (this: RegExp, a: 1): 'pattern' };
  expectTypeOf(describe.bind(new Date())(1)).toEqualTypeOf<'date'>();
  expectTypeOf(describe.bind(/a/, 1)()).toEqualTypeOf<'pattern'>();
  // @ts-expect-error Neither takes a string.
  describe.bind('a', 1);
});

test('applies a generic function', () => {
  const keep = {} as <T extends unknown[]>(items: T) => T;
  expectTypeOf(echo.bind(undefined, text)()).toEqualTypeOf<string>();
  expectTypeOf(keep.bind(undefined, [1])()).toEqualTypeOf<number[]>();
  expectTypeOf(({} as Run).bind(null, 'rename')).toEqualTypeOf<(to: string) => void>();
});

test('what the built-in bind gets right stays right', () => {
  expectTypeOf(echo.bind(undefined)(text)).toEqualTypeOf<string>();
  expectTypeOf(pad.bind(null)).toEqualTypeOf<Pad>();
  expectTypeOf(Date.bind(null)).toEqualTypeOf<DateConstructor>();
  const stamp = {} as (this: Date, format: string, done: (text: string) => void) => number;
  stamp.bind(new Date(), 'iso', (result) => expectTypeOf(result).toEqualTypeOf<string>());
  // @ts-expect-error The receiver must be a Date.
  stamp.bind('today', 'iso');
  // @ts-expect-error The format is a string.
  stamp.bind(new Date(), 1);
});

test('also inside generic code', <Value, F extends (count: number) => void>() => {
  const value = {} as Value;
  const result: Value = ({} as (value: Value, flag: true) => Value).bind(null, value)(true);
  expectTypeOf(({} as <T>(value: T) => string).bind(null, result)()).toEqualTypeOf<string>();
  expectTypeOf(({} as F).bind(null, 1)).toEqualTypeOf<() => void>();

  class Counter {
    add(step: number): this;
    add(step: string): null;
    add(step: unknown): this | null {
      return step ? this : null;
    }
    reset(to: number): this {
      return to ? this : this.reset.bind(this, 1)();
    }
    addText(): null {
      return this.add.bind(this, 'a')();
    }
    addOne(): this {
      return this.add.bind(this)(1);
    }
  }
  new Counter();
});

test('keeps the type parameters that the arguments leave open', () => {
  typeOf(a<Convert>().bind(null, [new Date()])((day) => day.getTime())).is<number[]>();
  a<Job>().on.bind(null, 'done')((code) => typeOf(code).is<number>());
  a<Job>().on.bind(null, 'done', (code) => typeOf(code).is<number>());
});

test('a union must take the arguments in every member', () => {
  // @ts-expect-error Only one member takes a string.
  a<{ (a: string, b: 1): 1; (a: number, b: 2): 2 } | { (a: number, b: 1): 1; (a: boolean, b: 2): 2 }>().bind(null, 'a');
});

test('a signature that mentions this', () => {
  typeOf(a<Chain>().bind(null, 'a')()).is<Chain>();
  typeOf(a<GenericChain>().bind(null, a<Date>())()).is<[GenericChain, Date]>();
});

test('the receiver decides type parameters too', () => {
  const peek = a<<T>(this: { state: T }) => T>();
  const store = { state: new Date(), peek };
  typeOf(store.peek()).is<Date>();
  typeOf(peek.bind(store)()).is<Date>();
});

test('a predicate survives', () => {
  const isText = a<(label: string, value: unknown) => value is string>();
  typeOf(a<unknown[]>().filter(isText.bind(null, 'name'))).is<string[]>();
});
