import type * as O from 'ts-overloads';
import { test } from 'vitest';
import { a, same, typeOf } from '../support/same.js';

type Fn = (...args: any[]) => any;

declare const call: O.Invoker;
interface Later extends O.OverloadMapper {
  result: (...args: this['parameters']) => Promise<this['returnType']>;
}
declare const wrap: O.Wrapper<Later>;
interface Jobs {
  resize: [width: number];
  say: [text: string];
  flush: [];
}
interface Send {
  (tag: 'move', x: number, y: number): number;
  (tag: 'say', text: string): boolean;
  (tag: 'stop'): void;
}
interface Find {
  (id: number): Date;
  (name: string, exact: boolean): Date[];
}
declare const run: O.TaggedFunction<Jobs>, either: 'resize' | 'flush';
declare function queue<Job extends keyof Jobs>(day: Date, job: Job, ...args: O.OptionArgs<Jobs, Job>): void;
type One = O.TaggedFunction<{ resize: [width: number] }>;
declare const byHand: <Job extends keyof Jobs>(job: Job, ...args: Jobs[Job]) => void;
declare const open: O.TaggedFunction<Jobs, void, unknown[]>;
declare class Store<Value> {
  set(...args: O.OptionArgs<O.OptionMap<{ set: Value }>, 'set'>): void;
}
type Calls<Value> = O.TaggedArgs<O.OptionMap<{ set: Value }>>;
interface Request<F extends Fn, Tag> {
  args: O.ParametersByTag<F, Tag>;
}
declare function stub<F extends Fn>(fn: F, fake: O.PickOverloads<F, (id: number) => unknown>): F;
declare function retry<F extends Fn>(fn: F): O.Asyncify<O.OmitProperties<F>>;
interface Commands {
  ping: [];
  open: [path: string];
}
interface Replies {
  ping: boolean;
  open: number;
}
declare function post(name: string, path?: string): Promise<any>;

const reliable = <Map extends Record<keyof Map, unknown[]>>(fn: O.TaggedFunction<Map>) => retry(fn);

test('lists that no call suits', () => {
  a<O.Bind<typeof queue, [Date]>>()('resize', 640);
  // @ts-expect-error A mistake.
  a<O.Bind<typeof queue, [Date]>>()('resize', 'wide');
  // @ts-expect-error A mistake.
  a<O.BindMethods<{ queue: typeof queue }, [Date]>>().queue('nope', 1, 2);
  // @ts-expect-error A mistake.
  const listed: O.OverloadsOf<typeof queue> = 5;
  // @ts-expect-error The same for a signature that has nothing of ours.
  const hopeless: O.OverloadsOf<(first: 0, ...rest: [1] & [1, 2]) => void> = 5;

  // @ts-expect-error A mistake.
  run(either, 640);
  // @ts-expect-error A mistake.
  a<O.Asyncify<typeof run>>()(either, { junk: true }, 2);
  // @ts-expect-error A mistake.
  wrap(run)(either, { junk: true }, 2);
  // @ts-expect-error A mistake.
  a<O.Bind<One, ['resize']>>()('wide');
  // @ts-expect-error A mistake.
  a<One>().call(null, 'resize', 'wide');
  same<O.OptionMapOf<One>['resize'], [width: number]>();
  // @ts-expect-error A mistake.
  byHand('rezise', 640);
  // @ts-expect-error A mistake.
  call(byHand, 'rezise', 640);

  wrap(a<O.TaggedFunction<Jobs, void, [why: string]>>())('resize', 640);
});

test('a StrictTags is never looser than its function', () => {
  // @ts-expect-error A mistake.
  const onDay: (day: Date) => void = a<O.StrictTags<Send>>();
  // @ts-expect-error A mistake.
  a<O.Asyncify<O.StrictTags<Send>>>()('say', 123);
  // @ts-expect-error A mistake.
  a<O.Bind<O.Asyncify<O.StrictTags<Send>>, ['say']>>()(123);
});

test('types that wait for a type parameter stay apart, and stay checked', () => {
  const logged: typeof open = (tag, ...args) => open(tag, ...args);
  new Store<{ limit?: number }>().set();
  same<Calls<undefined>, [tag: 'set']>();

  const flushOf = <Returns>(fn: O.TaggedFunction<Jobs, Returns>) => fn('flush');
  typeOf(flushOf(a<O.TaggedFunction<Jobs, O.PerTag<{ flush: boolean }>>>())).is<boolean>();
  // @ts-expect-error A mistake.
  const request: Request<Send, 'move'> = a<Request<Send, 'say'>>();
  typeOf(stub(a<Find>(), (id: number) => new Date(id))).is<Find>();

  const through = <F extends Find>(fn: O.Asyncify<F>) => call(fn, 1);
  const later = <Job extends keyof Jobs>(job: Job, ...args: O.OptionArgs<Jobs, Job>) => call(run, job, ...args);

  type Counting = (done: (error: Error | null, count: number) => void) => void;
  // @ts-expect-error The callback gives a number.
  <F extends Counting>() => (async () => 'text') satisfies O.Promisify<F>;
  // @ts-expect-error Those are the other overload's arguments.
  const chosen = <F extends Find>(fn: O.OverloadFor<F, [number]>) => fn('name', true);
});

test('generic code that the hand-written types get right', () => {
  const oneOf = <F extends Fn>(said: O.ReturnTypeByTag<F, 'say'>, moved: O.ReturnTypeByTag<F, 'move'>) =>
    a<boolean>() ? said : moved;
  typeOf(oneOf<Send>(true, 1)).is<number | boolean>();

  // @ts-expect-error A mistake.
  const other: O.TaggedFunction<{ get: [] }, O.PerTag<{ get: number }>> = a<
    O.TaggedFunction<{ get: [] }, O.PerTag<{ get: string }>>
  >();
  const posting = <Name extends keyof Commands>(name: Name, ...args: Commands[Name]): Promise<Replies[Name]> =>
    post(name, args[0]);
  const invoke: O.Asyncify<O.TaggedFunction<Commands, O.PerTag<Replies>>> = (name, ...args) => post(name, args[0]);
});

test('waiting results for other inputs do not pass for each other', () => {
  const results = <F extends Fn>(
    said: O.ReturnTypeByTag<F, 'say'>,
    list: O.ParametersByTag<F, 'say'>,
    found: O.ReturnTypeFor<F, [number]>,
  ) => {
    said satisfies O.ReturnTypeByTag<F, 'say' | 'move'>;
    // @ts-expect-error A mistake.
    said satisfies O.ReturnTypeByTag<F, 'move'>;
    list satisfies O.ParametersByTag<F, 'say' | 'move'>;
    // @ts-expect-error A mistake.
    list satisfies O.ParametersByTag<F, 'move'>;
    // @ts-expect-error A mistake.
    found satisfies O.ReturnTypeFor<F, [string]>;
  };
  a<Request<Send, 'say'>>() satisfies Request<Send, 'say' | 'move'>;
  // @ts-expect-error A mistake.
  a<Request<Send, 'say' | 'move'>>() satisfies Request<Send, 'say'>;
});

test('a rewrite of a tagged function over an outer map stays checked', () => {
  typeOf(reliable(run)('resize', 640)).is<Promise<void>>();
  // @ts-expect-error A mistake.
  reliable(run)('resize', 'wide');
});

test('a generic list is forwarded only with its own tag', () => {
  const mixed = <Job extends keyof Jobs, Other extends keyof Jobs>(job: Job, ...args: O.OptionArgs<Jobs, Other>) =>
    // @ts-expect-error A mistake.
    call(run, job, ...args);
});

test('a union of tags gets through a forwarder to the StrictTags of a generic signature', () => {
  type Sizes = Jobs & { scale: [factor: number] };
  const strict = a<O.StrictTags<<Job extends keyof Sizes>(job: Job, ...args: Sizes[Job]) => void>>();

  a<O.PartialApplier>()(strict, a<'resize' | 'scale'>())(1);
  // @ts-expect-error Only one of them takes a number.
  a<O.PartialApplier>()(strict, either)(1);
});

test('a rewrite that goes tag by tag keeps a list without a tag', () => {
  const flush = a<O.SetParameterType<O.BindRight<typeof byHand, ['flush']>, { 9: Date }>>();
  flush();
  // @ts-expect-error That tag takes a number.
  flush('resize');
});
