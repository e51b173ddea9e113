import type * as O from 'ts-overloads';
import { test } from 'vitest';
import { a, same, typeOf } from '../support/same.js';

type Fn = (...args: any[]) => any;
interface Row {
  id: number;
  name: string;
}
interface Events {
  saved: [row: Row];
  count: [total: number];
}
interface Results {
  saved: string;
  count: number;
}
type ByHand<Result = void> = <Tag extends keyof Events>(tag: Tag, ...args: Events[Tag]) => Result;
declare const emit: O.TaggedFunction<Events>, either: keyof Events;
declare const handlers: { [Tag in keyof Events]: (...args: Events[Tag]) => Results[Tag] };
declare function post(channel: string, ...args: unknown[]): Promise<any>;
interface Payloads {
  text: string;
  count: number;
}
interface Send {
  (tag: 'say', text: string): boolean;
  (tag: 'watch', listener: (day: Date) => void): number;
}
declare const send: Send;
declare function resultOf<F extends Fn, Tag extends O.TagsOf<F>>(fn: F, tag: Tag): O.ReturnTypeByTag<F, Tag>;
declare function logged<Tag extends O.TagsOf<Send>>(
  ...args: O.ParametersByTag<Send, Tag>
): O.ReturnTypeByTag<Send, Tag>;
declare function through<F extends Fn, Tag extends O.TagsOf<F>>(
  fn: F,
  tag: Tag,
  ...args: O.OptionArgs<O.OptionMapOf<F>, Tag>
): O.ReturnTypeByTag<F, Tag>;
type Go = <Name extends keyof Events>(...args: Name extends unknown ? [name: Name, ...Events[Name]] : never) => void;
type NodeEmit = <Name>(name: Name | keyof Events, ...args: Name extends keyof Events ? Events[Name] : never) => boolean;
interface Read {
  (as: 'json'): object;
  (as: 'text'): string;
  (as: 'json' | 'text'): object | string;
}
interface Moves {
  click: { x: number };
  zoom: { level: number };
}
interface Chart {
  on<Name extends keyof Moves>(name: Name, listener: (event: Moves[Name]) => void): void;
  on(name: keyof Moves, listener: (event: object) => void): void;
}
interface Open {
  (tag: 'say', text: string): boolean;
  (tag: string, payload?: unknown): null;
}
interface Commands {
  (command: 'event', name: 'login', params: object): void;
  (command: string, name: string): void;
}
interface Acks {
  save: [text: string, done: (error: Error | null, id: number) => void];
  wave: [to: Date];
}

test('bodies', () => {
  const dispatch: O.TaggedFunction<Events, O.PerTag<Results>> = (tag, ...args) => handlers[tag](...args);
  const loose: O.TaggedFunction<Events> = (tag: string, ...args: unknown[]) => {};
  const single: O.TaggedFunction<Events> = (tag, payload) => {};
  const invoke: O.TaggedFunction<Events, O.PerTag<{ saved: Promise<string>; count: Promise<number> }>> = (
    tag,
    ...args
  ) => post(tag, ...args);
  // @ts-expect-error A mistake.
  const mistaken: O.TaggedFunction<Events, O.PerTag<Results>> = () => 'text';

  class Bus<Map extends Record<keyof Map, unknown[]>> {
    listeners: { [Tag in keyof Map]?: (...args: Map[Tag]) => void } = {};
    emit<Tag extends keyof Map>(tag: Tag, ...args: O.OptionArgs<Map, Tag>): void {
      this.listeners[tag]?.(...args);
    }
    replay<Tag extends keyof Map>(tag: Tag, args: Map[Tag]): void {
      this.emit(tag, ...args);
    }
  }
});

test('beside hand-written code', () => {
  emit satisfies ByHand;
  a<ByHand>() satisfies O.TaggedFunction<Events>;
  const relay = <Tag extends keyof Events>(tag: Tag, ...args: Events[Tag]) => emit(tag, ...args);
  const ask = <T>(query: O.TaggedFunction<Events, T>): T => query('count', 1);
  const change = <T>(send: O.TaggedFunction<O.OptionMap<{ change: T }>>, value: T) => send('change', value);
  const pass = <Tag extends keyof Payloads>(
    send: O.TaggedFunction<O.OptionMap<Payloads>>,
    tag: Tag,
    payload: Payloads[Tag],
  ) => send(tag, payload);

  // A spy or a debounce reads the erased signature.
  ['count', 1] satisfies Parameters<typeof emit>;
  ['count', 1] satisfies O.OverloadParameters<typeof emit>;
  emit.call(undefined, 'count', 1);
  // @ts-expect-error A union of tags is still checked, which the hand-written form does not do.
  emit(either, 1);
});

test("a library's own functions over somebody's tags", () => {
  typeOf(resultOf(send, 'say')).is<boolean>();
  typeOf(logged('watch', (day) => day.getTime())).is<number>();
  typeOf(through(send, 'say', 'hello')).is<boolean>();
  type OneForEach<F extends (tag: string) => void> = { [Tag in O.TagsOf<F>]: Tag };
});

test('the shapes that real emitters and routers have [generics]', () => {
  ['count', 1] satisfies O.ParametersByTag<Go, 'count'>;
  same<O.OptionMapOf<Go>['count'], [total: number]>();
  // @ts-expect-error A mistake.
  a<O.Bind<Go, ['count']>>()(a<Row>());

  same<O.TagsOf<NodeEmit>, keyof Events>();

  // An overload that no call with the tag reaches is left out.
  typeOf(a<Read>()('text')).is<string>();
  same<O.ReturnTypeByTag<Read, 'text'>, string>();
  same<O.EventMapOf<Chart>['click'], [event: { x: number }]>();

  // The listener need not come second, and `on` may be optional.
  same<
    O.EventMapOf<{ on(name: 'row', filter: { table: string }, listener: (row: Row) => void): void }>['row'],
    [row: Row]
  >();
  same<O.EventMapOf<{ on?(name: 'ready', listener: (ms: number) => void): void }>['ready'], [ms: number]>();
});

test('StrictTags refuses only what it is for', () => {
  const other = <Tag extends 'jump' | 'duck'>(tag: Tag) => a<O.StrictTags<Open>>()(tag, 1);
  const body: O.StrictTags<{ (tag: 'say', text: string): void; (tag: string): void }> = (...args: unknown[]) => {};
  a<O.StrictTags<Commands, 1>>()('config', 'login');
  // @ts-expect-error A mistake.
  a<O.StrictTags<Commands, 1>>()('event', 'login');
});

test('our other types keep a tag together with its arguments [generics]', () => {
  a<O.Bind<O.Asyncify<typeof emit>, ['count']>>()(1);
  // @ts-expect-error A mistake.
  a<O.Bind<O.Asyncify<typeof emit>, ['count']>>()();
  // @ts-expect-error A mistake.
  a<O.Bind<O.Asyncify<ByHand>, ['count']>>()(a<Row>());
  // @ts-expect-error A mistake.
  a<O.Bind<O.StrictTags<Open>, ['say']>>()(1);
  typeOf(a<O.Promisify<O.TaggedFunction<Acks>>>()('save', 'text')).is<Promise<number>>();
  // @ts-expect-error A mistake.
  a<O.Promisify<<Tag extends keyof Acks>(tag: Tag, ...args: Acks[Tag]) => void>>()('wave', 'text');
});

test('an overload that some call with the tag reaches stays', () => {
  interface Wider {
    (as: 'text', limit: number): string;
    (as: 'json' | 'text', limit?: number): object;
  }
  typeOf(a<Wider>()('text')).is<object>();
  same<O.ReturnTypeByTag<Wider, 'text'>, string | object>();
  same<O.OptionMapOf<Read>, { json: []; text: [] }>();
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
  same<O.ParametersByTag<Navigate, 'item'>, [screen: 'item', params: { id: number }]>();
  same<O.OptionMapOf<Indexed>['item'], [params: { id: number }]>();
  same<O.Bind<Indexed, ['item']>, (params: { id: number }) => void>();
});

test('an emitter that refuses other names [generics]', () => {
  interface Typed {
    on<Name>(
      name: Name | keyof Events,
      listener: Name extends keyof Events ? (...args: Events[Name]) => void : never,
    ): this;
  }
  same<O.EventMapOf<Typed>['saved'], [row: Row]>();
  same<O.OptionMapOf<NodeEmit>['count'], [total: number]>();
});

test('the erased signature keeps its tags and results', () => {
  type Query = O.TaggedFunction<Events, O.PerTag<Results>>;
  same<O.TagsOf<Query>, keyof Events>();
  same<ReturnType<Query>, string | number>();
  a<Query>().apply(null, a<Parameters<Query>>());
  // @ts-expect-error No tag takes a date.
  ['count', new Date()] satisfies Parameters<Query>;
});

test('a result of this', () => {
  interface Chained {
    emit: O.TaggedFunction<Events, this>;
    size: number;
  }
  const again = <C extends Chained>(chain: C): C => chain.emit('count', 1);
});

test('a tag that is a type parameter is checked for each member of its constraint', <Tag extends 'say' | 'jump'>() => {
  a<O.StrictTags<Open>>()(a<Tag>(), 'text');
  // @ts-expect-error 'say' takes a string.
  a<O.StrictTags<Open>>()(a<Tag>(), 1);
  // @ts-expect-error Either command may be meant.
  a<O.StrictTags<Commands, 1>>()(a<'event' | 'config'>(), 'login');
});
