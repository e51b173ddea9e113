import { expectTypeOf } from 'expect-type';
import type {
  Asyncify,
  Bind,
  ImplementationOf,
  OptionArgs,
  OptionMap,
  OptionMapOf,
  OverloadMapper,
  OverloadParameters,
  PerTag,
  TaggedArgs,
  TaggedFunction,
  TagsOf,
  Wrapper,
} from 'ts-overloads';
import { test } from 'vitest';
import { a, same, typeOf } from '../support/same.js';
import type { Messages } from '../support/fixtures.js';

test('a closed function takes only the tags of the map', () => {
  const t: TaggedFunction<Messages, string> = (tag, ...args) => `${tag} ${args.length}`;
  expectTypeOf(t('greeting', { name: 'Ada' })).toEqualTypeOf<string>();
  t('unread', 3);
  t('goodbye');
  // @ts-expect-error 'greeting' needs its values.
  t('greeting');
  // @ts-expect-error 'goodbye' takes nothing.
  t('goodbye', 1);
  // @ts-expect-error Not a tag.
  t('greting', { name: 'Ada' });
});

test('a union tag needs arguments that suit every member', () => {
  const t = {} as TaggedFunction<Messages, string>;
  t('unread' as 'unread' | 'total', 3);
  // @ts-expect-error 'greeting' takes no number.
  t('unread' as 'greeting' | 'unread', 3);
});

test('other tags take the fallback', () => {
  const open = {} as TaggedFunction<Messages, string, [values?: unknown]>;
  open('anything');
  open('anything', 42);
  open(String(1));
  // @ts-expect-error 'greeting' needs its values.
  open('greeting');
});

test('an index signature is a fallback too', () => {
  const open = {} as TaggedFunction<{ total: [count: number]; [tag: string]: unknown[] }>;
  open('anything', 1, 2);
  // @ts-expect-error 'total' needs its count.
  open('total');
});

test('tags of other kinds', () => {
  const stop: unique symbol = Symbol();
  const send = {} as TaggedFunction<{ 404: [path: string]; [stop]: []; [tag: `set:${string}`]: [value: 1] }>;
  send(404, '/');
  send(stop);
  send('set:theme', 1);
  // @ts-expect-error The pattern takes a value.
  send('set:theme');
});

test('passes its arguments on while the map is a type parameter', <M extends Record<keyof M, unknown[]>, Tag extends
  keyof M>() => {
  a<TaggedFunction<M>>()(a<Tag>(), ...a<OptionArgs<M, Tag>>());
});

test('fits the overloads that it stands for', () => {
  type Moves = { step: [by: number]; stop: [] };
  a<TaggedFunction<Moves>>() satisfies { (tag: 'step', by: number): void; (tag: 'stop'): void };
});

test('a wrapper that infers the whole list carries the signature over', () => {
  const wrap =
    <Args extends unknown[]>(fn: (...args: Args) => unknown) =>
    (...args: Args) =>
      fn(...args);
  const closed = wrap(a<TaggedFunction<{ step: [by: number]; say: [text: string] }>>());
  closed('step', 1);
  // @ts-expect-error A step takes a number.
  closed('step', 'far');
  const open = wrap(a<TaggedFunction<{ step: [by: number]; stop: [] }, void, [flag: boolean]>>());
  open('other', true);
  // @ts-expect-error The fallback takes a flag.
  open('other', 1);
});

test('a union of tags that no list suits is refused, also after a rewrite', () => {
  interface Later extends OverloadMapper {
    result: (...args: this['parameters']) => Promise<this['returnType']>;
  }
  const wrap = a<Wrapper<Later>>();
  interface Jobs {
    resize: [width: number];
    say: [text: string];
    flush: [];
  }
  const run = a<TaggedFunction<Jobs>>();
  const either = a<'resize' | 'flush'>();

  // @ts-expect-error A mistake.
  run(either, 640);
  // @ts-expect-error A mistake.
  a<Asyncify<typeof run>>()(either, { junk: true }, 2);
  // @ts-expect-error A mistake.
  wrap(run)(either, { junk: true }, 2);

  wrap(a<TaggedFunction<Jobs, void, [why: string]>>())('resize', 640);
});

test('a map of one tag stays checked through our other types', () => {
  type One = TaggedFunction<{ resize: [width: number] }>;

  // @ts-expect-error A mistake.
  a<Bind<One, ['resize']>>()('wide');
  // @ts-expect-error A mistake.
  a<One>().call(null, 'resize', 'wide');
  same<OptionMapOf<One>['resize'], [width: number]>();
});

test('a function with a fallback can forward to itself', () => {
  interface Jobs {
    resize: [width: number];
    say: [text: string];
    flush: [];
  }
  const open = a<TaggedFunction<Jobs, void, unknown[]>>();

  const logged: typeof open = (tag, ...args) => open(tag, ...args);
});

test('a body may name, spread or widen its arguments', () => {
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
  const handlers = a<{ [Tag in keyof Events]: (...args: Events[Tag]) => Results[Tag] }>();
  const post = a<(channel: string, ...args: unknown[]) => Promise<any>>();

  const dispatch: TaggedFunction<Events, PerTag<Results>> = (tag, ...args) => handlers[tag](...args);
  const loose: TaggedFunction<Events> = (tag: string, ...args: unknown[]) => {};
  const single: TaggedFunction<Events> = (tag, payload) => {};
  const invoke: TaggedFunction<Events, PerTag<{ saved: Promise<string>; count: Promise<number> }>> = (tag, ...args) =>
    post(tag, ...args);
  // @ts-expect-error A mistake.
  const mistaken: TaggedFunction<Events, PerTag<Results>> = () => 'text';
});

test('it stands in for the hand-written signature', () => {
  interface Row {
    id: number;
    name: string;
  }
  interface Events {
    saved: [row: Row];
    count: [total: number];
  }
  type ByHand<Result = void> = <Tag extends keyof Events>(tag: Tag, ...args: Events[Tag]) => Result;
  const emit = a<TaggedFunction<Events>>();
  interface Payloads {
    text: string;
    count: number;
  }
  interface Send {
    (tag: 'say', text: string): boolean;
    (tag: 'watch', listener: (day: Date) => void): number;
  }
  const send = a<Send>();

  emit satisfies ByHand;
  a<ByHand>() satisfies TaggedFunction<Events>;
  const relay = <Tag extends keyof Events>(tag: Tag, ...args: Events[Tag]) => emit(tag, ...args);
  const ask = <T>(query: TaggedFunction<Events, T>): T => query('count', 1);
  const change = <T>(send: TaggedFunction<OptionMap<{ change: T }>>, value: T) => send('change', value);
  const pass = <Tag extends keyof Payloads>(
    send: TaggedFunction<OptionMap<Payloads>>,
    tag: Tag,
    payload: Payloads[Tag],
  ) => send(tag, payload);
});

test('a spy or a debounce reads the erased signature', () => {
  interface Row {
    id: number;
    name: string;
  }
  interface Events {
    saved: [row: Row];
    count: [total: number];
  }
  const emit = a<TaggedFunction<Events>>();
  const either = a<keyof Events>();

  // A spy or a debounce reads the erased signature.
  ['count', 1] satisfies Parameters<typeof emit>;
  ['count', 1] satisfies OverloadParameters<typeof emit>;
  emit.call(undefined, 'count', 1);
  // @ts-expect-error A union of tags is still checked, which the hand-written form does not do.
  emit(either, 1);
});

test('the erased signature keeps its tags and results', () => {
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

  type Query = TaggedFunction<Events, PerTag<Results>>;
  same<TagsOf<Query>, keyof Events>();
  same<ReturnType<Query>, string | number>();
  a<Query>().apply(null, a<Parameters<Query>>());
  // @ts-expect-error No tag takes a date.
  ['count', new Date()] satisfies Parameters<Query>;
});

test('a result of this', () => {
  interface Row {
    id: number;
    name: string;
  }
  interface Events {
    saved: [row: Row];
    count: [total: number];
  }

  interface Chained {
    emit: TaggedFunction<Events, this>;
    size: number;
  }
  const again = <C extends Chained>(chain: C): C => chain.emit('count', 1);
});

test('a union of tags whose entries are any', () => {
  const either = a<'save' | 'send'>();
  a<TaggedFunction<any>>()(either, 1);
  a<TaggedFunction<{ save: any; send: any }>>()(either, 1);
  a<TaggedFunction<{ save: any; send: [id: number] }>>()(either, 1);
  // @ts-expect-error 'send' takes a number.
  a<TaggedFunction<{ save: any; send: [id: number] }>>()(either, 'one');
});

test('a union of tags whose entries mention a type parameter', <Value, Other, List extends unknown[]>() => {
  const either = a<'save' | 'send'>();
  a<TaggedFunction<OptionMap<{ save: Value; send: Value }>>>()(either, a<Value>());
  a<TaggedFunction<{ save: List; send: List }>>()(either, ...a<List>());
  // @ts-expect-error 'send' takes another type.
  a<TaggedFunction<{ save: [Value]; send: [Other] }>>()(either, a<Value>());
});

// To compare the two, the compiler puts in the union of the tags, exactly as for a call with that union. Were the
// assignment taken, a rewrite of the function would take `(shipOrHalt, 1)`.
test('limit: it is no listener for all its calls, unless some list suits every tag', () => {
  type Orders = { ship: [id: number]; halt: [] };
  type Listener = (...call: TaggedArgs<Orders>) => void;
  const emit = a<TaggedFunction<Orders>>();
  // @ts-expect-error The limit.
  emit satisfies Listener;
  // The way round is the signature that `Parameters` reads.
  const relay: Listener = emit as ImplementationOf<typeof emit>;
  // @ts-expect-error It lacks a tag.
  const partly: Listener = a<ImplementationOf<TaggedFunction<{ ship: [id: number] }>>>();
});

test('a result that is a type parameter may turn out to be any, or a result for each tag', () => {
  const make = <Result>() => a<TaggedFunction<{ a: []; b: [] }, Result>>();
  typeOf(make<any>()('a')).is<any>();
  typeOf(make<PerTag<{ a: Date }, null>>()('a')).is<Date>();
  typeOf(make<PerTag<{ a: Date }, null>>()('b')).is<null>();
  void (<Result>(call: TaggedFunction<{ a: [] }, Result>): Result => call('a'));
});
