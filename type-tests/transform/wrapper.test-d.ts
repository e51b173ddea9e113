import type { MapOverloads, OverloadMapper, TaggedMethods, Wrapper } from 'ts-overloads';
import { test } from 'vitest';
import type { Split } from '../support/fixtures.js';
import { a, same, typeOf } from '../support/same.js';

interface Listing extends OverloadMapper {
  result: (...args: this['parameters']) => this['returnType'][];
}
interface Unchanged extends OverloadMapper {
  result: this['overload'];
}
declare const wrap: Wrapper<Listing>;

test('one signature keeps its this, and gains none', () => {
  typeOf(wrap(a<(day: Date) => 1>())).is<(day: Date) => 1[]>();
  const method = wrap(a<(this: Date, days: number) => 1>());
  same<ThisParameterType<typeof method>, Date>();
  typeOf(a<Date & { first: typeof first }>().first([1] as const)).is<1[]>();
});
const first = wrap(a<<T>(this: Date, items: readonly T[]) => T>());

test('overloads lose their properties, also through two wrappers', () => {
  typeOf(wrap(a<Split>())('word')).is<string[][]>();
  typeOf(wrap(wrap(a<Split>()))('word')).is<string[][][]>();
  // @ts-expect-error A wrapper is a new function.
  wrap(a<Split>()).version;
});

test('a function that is written in place gets its context', () => {
  const rounded: (count: number) => string[] = wrap((count) => count.toFixed());
});

test('a mapper that keeps a predicate gets it', () => {
  const value = a<unknown>();
  if (a<Wrapper<Unchanged>>()(a<(value: unknown) => value is Date>())(value)) value.getTime();
});

test('a function whose type is a type parameter', <F extends (...args: any[]) => any>() => {
  wrap(a<F>()) satisfies MapOverloads<F, Listing>;
  wrap(a<F>()) satisfies (...args: Parameters<F>) => ReturnType<F>[];
});

test('only a function can be wrapped', () => {
  // @ts-expect-error It is not callable.
  wrap(1);
  typeOf(wrap(a<any>())(1)).is<any[]>();
});

test('a generic rest parameter may be readonly', () => {
  const join = wrap(a<<const Parts extends readonly string[]>(...parts: Parts) => Parts>());
  typeOf(join('a', 'b')).is<(readonly ['a', 'b'])[]>();
  // @ts-expect-error Each part is a string.
  join('a', 1);
});

test('a field wraps a method that returns this', () => {
  interface Promising extends OverloadMapper {
    result: (...args: this['parameters']) => Promise<this['returnType']>;
  }
  class Builder {
    add(name: string) {
      return name ? this : this;
    }
    addLater = a<Wrapper<Promising>>()(this.add);
  }
  typeOf(new Builder().addLater('x')).is<Promise<Builder>>();
});

test('it takes a TaggedMethods [generics]', () => {
  interface Same extends OverloadMapper {
    result: (...args: this['parameters']) => this['returnType'];
  }
  const invoke = a<Wrapper<Same>>()(a<TaggedMethods<{ save(id: number): 1; drop(): 2 }>>());
  typeOf(invoke('save', 1)).is<1>();
  // @ts-expect-error An id is a number.
  invoke('save', 'one');
});
