import { expectTypeOf } from 'expect-type';
import type { OptionArgs, OptionMapOf, ParametersByTag, ReturnTypeByTag, ReturnTypeFor, TagsOf } from 'ts-overloads';
import { test } from 'vitest';
import { a, same, typeOf } from '../support/same.js';
import type { Send, Style } from '../support/fixtures.js';

declare enum Op {
  Add,
  Neg,
}

test('gives the results for a tag [generics]', () => {
  same<ReturnTypeByTag<Send, 'wait'>, 'waited' | 'slept'>();
  same<ReturnTypeByTag<Send, 'set:theme'>, 'set'>();
  same<ReturnTypeByTag<Send, 'move' | 'jump'>, 'moved' | 'other'>();
  same<ReturnTypeByTag<Style, 'display', 1>, 'display'>();
  same<ReturnTypeByTag<{ (sync: true): 1; (sync: boolean): 2 }, false>, 2>();
  same<ReturnTypeByTag<<K extends 'id' | 'name'>(key: K) => { id: number; name: string }[K], 'id'>, number>();
});

test('a plain number is not an enum member', () => {
  interface Apply {
    (op: Op.Add, a: 1): 'sum';
    (op: Op.Neg): 'negated';
    (op: number): 'other';
  }
  same<ReturnTypeByTag<Apply, Op.Neg>, 'negated'>();
  same<ReturnTypeByTag<Apply, number>, 'other'>();
});

test('in a generic signature', () => {
  const queue = {} as <Tag extends TagsOf<Send>>(tag: Tag) => ReturnTypeByTag<Send, Tag>;
  expectTypeOf(queue('move')).toEqualTypeOf<'moved'>();
});

test('a generic overload among others [generics]', () => {
  same<ReturnTypeByTag<Document['createElement'], 'a' | 'my-tag'>, HTMLAnchorElement | HTMLElement>();
});

test('a union of two waiting results keeps both', () => {
  type Fn = (...args: any[]) => any;
  interface Send {
    (tag: 'move', x: number, y: number): number;
    (tag: 'say', text: string): boolean;
    (tag: 'stop'): void;
  }

  const oneOf = <F extends Fn>(said: ReturnTypeByTag<F, 'say'>, moved: ReturnTypeByTag<F, 'move'>) =>
    a<boolean>() ? said : moved;
  typeOf(oneOf<Send>(true, 1)).is<number | boolean>();
});

test('waiting results for other inputs do not pass for each other', () => {
  type Fn = (...args: any[]) => any;
  interface Send {
    (tag: 'move', x: number, y: number): number;
    (tag: 'say', text: string): boolean;
    (tag: 'stop'): void;
  }
  interface Request<F extends Fn, Tag> {
    args: ParametersByTag<F, Tag>;
  }

  const results = <F extends Fn>(
    said: ReturnTypeByTag<F, 'say'>,
    list: ParametersByTag<F, 'say'>,
    found: ReturnTypeFor<F, [number]>,
  ) => {
    said satisfies ReturnTypeByTag<F, 'say' | 'move'>;
    // @ts-expect-error A mistake.
    said satisfies ReturnTypeByTag<F, 'move'>;
    list satisfies ParametersByTag<F, 'say' | 'move'>;
    // @ts-expect-error A mistake.
    list satisfies ParametersByTag<F, 'move'>;
    // @ts-expect-error A mistake.
    found satisfies ReturnTypeFor<F, [string]>;
  };
  a<Request<Send, 'say'>>() satisfies Request<Send, 'say' | 'move'>;
  // @ts-expect-error A mistake.
  a<Request<Send, 'say' | 'move'>>() satisfies Request<Send, 'say'>;
});

test("a library's own functions over somebody's tags", () => {
  type Fn = (...args: any[]) => any;
  interface Send {
    (tag: 'say', text: string): boolean;
    (tag: 'watch', listener: (day: Date) => void): number;
  }
  const send = a<Send>();
  const resultOf = a<<F extends Fn, Tag extends TagsOf<F>>(fn: F, tag: Tag) => ReturnTypeByTag<F, Tag>>();
  const logged = a<<Tag extends TagsOf<Send>>(...args: ParametersByTag<Send, Tag>) => ReturnTypeByTag<Send, Tag>>();
  const through =
    a<
      <F extends Fn, Tag extends TagsOf<F>>(
        fn: F,
        tag: Tag,
        ...args: OptionArgs<OptionMapOf<F>, Tag>
      ) => ReturnTypeByTag<F, Tag>
    >();

  typeOf(resultOf(send, 'say')).is<boolean>();
  typeOf(logged('watch', (day) => day.getTime())).is<number>();
  typeOf(through(send, 'say', 'hello')).is<boolean>();
  type OneForEach<F extends (tag: string) => void> = { [Tag in TagsOf<F>]: Tag };
});

test('an overload that no call with the tag reaches is left out', () => {
  interface Read {
    (as: 'json'): object;
    (as: 'text'): string;
    (as: 'json' | 'text'): object | string;
  }

  // An overload that no call with the tag reaches is left out.
  typeOf(a<Read>()('text')).is<string>();
  same<ReturnTypeByTag<Read, 'text'>, string>();
});

test('an overload that some call with the tag reaches stays', () => {
  interface Read {
    (as: 'json'): object;
    (as: 'text'): string;
    (as: 'json' | 'text'): object | string;
  }

  interface Wider {
    (as: 'text', limit: number): string;
    (as: 'json' | 'text', limit?: number): object;
  }
  typeOf(a<Wider>()('text')).is<object>();
  same<ReturnTypeByTag<Wider, 'text'>, string | object>();
  same<OptionMapOf<Read>, { json: []; text: [] }>();
});
