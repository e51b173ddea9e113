import type { Bind, OptionMapOf, ParametersByTag, ReturnTypeByTag, TaggedArgs, TagsOf } from 'ts-overloads';
import { test } from 'vitest';
import { a, same } from '../support/same.js';
import type { Callable, Form, Job, Messages, Run, Send, SortBy, Style } from '../support/fixtures.js';

test('narrows the tag', () => {
  same<ParametersByTag<Send, 'move'>, [tag: 'move', x: number, y: number]>();
  same<ParametersByTag<Send, 'shout'>, [tag: 'shout', text: string]>();
  same<ParametersByTag<Send, 'set:theme'>, [tag: 'set:theme', value: unknown]>();
  same<ParametersByTag<Style, 'opacity', 1>, [target: Date, property: 'opacity', value: number]>();
});

test('unions', () => {
  same<ParametersByTag<Send, 'wait'>, [tag: 'wait'] | [tag: 'wait', ms: number]>();
  same<ParametersByTag<Send, 'move' | 'say'>, [tag: 'move', x: number, y: number] | [tag: 'say', text: string]>();
  same<ParametersByTag<(...args: TaggedArgs<Messages>) => void, 'total'>, [tag: 'total', count: number]>();
});

test('only an unnamed tag reaches the catch-all', () => {
  same<ParametersByTag<Send, 'jump'>, [tag: 'jump', payload?: unknown]>();
  same<ParametersByTag<Send, string>, [tag: string, payload?: unknown]>();
  same<ParametersByTag<{ (tag: 'a'): 1; (...all: string[]): 2 }, 'b'>, ['b', ...string[]]>();
  same<ParametersByTag<(tag: 'a') => void, 'b'>, never>();
  same<ParametersByTag<Send, never>, never>();
});

test('a lone generic signature keeps its link [generics]', () => {
  same<ParametersByTag<Run, 'rename' | 'flush'>, [job: 'rename', to: string] | [job: 'flush']>();
  same<ParametersByTag<Run, 'other'>, never>();
  type SetField = <K extends 'id' | 'name'>(row: Date, key: K, value: { id: number; name: string }[K]) => void;
  same<ParametersByTag<SetField, 'id', 1>, [row: Date, key: 'id', value: number]>();
});

test('in a generic signature', () => {
  const call = {} as <F extends Callable, Tag extends TagsOf<F>>(
    fn: F,
    tag: Tag,
  ) => (...args: ParametersByTag<F, Tag>) => void;
  call({} as Send, 'say')('say', 'hello');
  // @ts-expect-error 'say' needs its text.
  call({} as Send, 'say')('say');
});

test('a generic overload is applied to the tag [generics]', () => {
  same<ParametersByTag<SortBy, 'users'>, [table: 'users', column: 'id']>();
  same<ParametersByTag<Job['emit'], 'done'>, [name: 'done', code: number]>();
  same<ParametersByTag<Job['emit'], 'other'>, [name: 'other', ...args: any[]]>();
  same<ParametersByTag<<K extends keyof Form>(at: Date, key: K, value: Form[K]) => void, 'age', 1>[2], number>();
});

test('holders for different tags do not fit each other', () => {
  type Fn = (...args: any[]) => any;
  interface Send {
    (tag: 'move', x: number, y: number): number;
    (tag: 'say', text: string): boolean;
    (tag: 'stop'): void;
  }
  interface Request<F extends Fn, Tag> {
    args: ParametersByTag<F, Tag>;
  }

  // @ts-expect-error A mistake.
  const request: Request<Send, 'move'> = a<Request<Send, 'say'>>();
});

test('a conditional rest parameter gives each tag its list [generics]', () => {
  interface Row {
    id: number;
    name: string;
  }
  interface Events {
    saved: [row: Row];
    count: [total: number];
  }
  type Go = <Name extends keyof Events>(...args: Name extends unknown ? [name: Name, ...Events[Name]] : never) => void;

  ['count', 1] satisfies ParametersByTag<Go, 'count'>;
  same<OptionMapOf<Go>['count'], [total: number]>();
  // @ts-expect-error A mistake.
  a<Bind<Go, ['count']>>()(a<Row>());
});

test('the lists of a router [generics]', () => {
  type Screens = { home: undefined; item: { id: number } };
  type List<Name extends keyof Screens> = undefined extends Screens[Name]
    ? [screen: Name]
    : [screen: Name, params: Screens[Name]];
  interface Navigate {
    <Name extends keyof Screens>(...args: Name extends unknown ? List<Name> : never): void;
    <Name extends keyof Screens>(options: { name: Name }): void;
  }
  type Indexed = <Name extends keyof Screens>(...args: { [Each in keyof Screens]: List<Each> }[Name]) => void;
  same<ParametersByTag<Navigate, 'item'>, [screen: 'item', params: { id: number }]>();
  same<OptionMapOf<Indexed>['item'], [params: { id: number }]>();
  same<Bind<Indexed, ['item']>, (params: { id: number }) => void>();
});

test('a tag inside a rest element gets the elements before it', () => {
  same<ParametersByTag<(...tags: ('a' | 'b')[]) => void, 'a', 1>, ['a' | 'b', 'a', ...('a' | 'b')[]]>();
});

test('a tag that is a type parameter has the arguments of its entry, if each of its values has one', () => {
  type Send = { (tag: 'move', x: number): Date; (tag: 'jump', x: number): Date };
  void (<Tag extends 'move' | 'jump'>(args: ParametersByTag<Send, Tag>, result: ReturnTypeByTag<Send, Tag>) => {
    args satisfies [string, ...number[]];
    // @ts-expect-error Both tags take a number.
    args satisfies [string, ...string[]];
    result satisfies Date;
    // @ts-expect-error Both tags give a Date.
    result satisfies string;
  });
  void (<Tag extends string>(tag: Tag) => {
    // @ts-expect-error No overload takes every string.
    [tag, 1] satisfies ParametersByTag<Send, Tag>;
  });
});

test('a list that ends before the position has no tag there', () => {
  type Send = (...args: [] | [id: number, tag: 'move', x: number]) => void;
  same<ParametersByTag<Send, 'move', 1>, [id: number, tag: 'move', x: number]>();
  same<ParametersByTag<Send, 'move', 2>, never>();
});

test('an overload with a literal goes before an earlier one for several tags', () => {
  type Send = { (tag: 'a' | 'b', mode: string): 1; (tag: 'a' | 'c', mode: 'fast'): 2 };
  same<ParametersByTag<Send, 'a'>, [tag: 'a', mode: string] | [tag: 'a', mode: 'fast']>();
});

test('of a union of lists, one that names the tag goes before one that catches all', () => {
  type Send = (...args: [tag: 'move', x: number] | [tag: string, data: Date]) => void;
  same<ParametersByTag<Send, 'move'>, [tag: 'move', x: number]>();
  same<ParametersByTag<Send, 'other'>, [tag: 'other', data: Date]>();
});

test('a tag that is only part of a generic parameter is no type argument [generics]', () => {
  type Put = <T extends 'a' | 'b' | 'all'>(tag: T | 'all', items: T[]) => T;
  same<ParametersByTag<Put, 'a'>, [tag: 'a', items: 'a'[]]>();

  type Fixed = <T extends string>(tag: 'put', item: T) => T;
  same<ParametersByTag<Fixed, 'put'>, [tag: 'put', item: string]>();
});
