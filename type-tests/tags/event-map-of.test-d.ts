import type { ChildProcess } from 'node:child_process';
import type { EventEmitter } from 'node:events';
import type * as http from 'node:http';
import type * as net from 'node:net';
import type { Readable } from 'node:stream';
import type { Redis } from 'ioredis';
import { expectTypeOf } from 'expect-type';
import type { EventMapOf, OptionMapOf } from 'ts-overloads';
import { test } from 'vitest';
import { same, typeOf } from '../support/same.js';
import type { Job, JobEvents, Jobs } from '../support/fixtures.js';

test('from the overloads of on', () => {
  interface Feed {
    on(name: 'row', listener: (text: string, line: number) => void): this;
    on(name: 'end', listener: () => void): this;
    on(name: string | symbol, listener: (...args: any[]) => void): this;
  }
  same<EventMapOf<Feed>, { row: [text: string, line: number]; end: [] }>();
  same<EventMapOf<Readable>['error'], [err: Error]>();
  same<EventMapOf<net.Server>['connection'], [socket: net.Socket]>();
  same<EventMapOf<http.Server>['request'][0], http.IncomingMessage>();
  same<EventMapOf<ChildProcess>['exit'], [code: number | null, signal: NodeJS.Signals | null]>();
  same<EventMapOf<Redis>['message'], [channel: string, message: string]>();
});

test('from a lone generic on [generics]', () => {
  interface Typed<Events extends Record<keyof Events, unknown[]>> {
    on<Name extends keyof Events>(name: Name, listener: (...args: Events[Name]) => void): this;
  }
  type Events = EventMapOf<Typed<Jobs>>;
  same<Events['resize'], [width: number, height: number]>();
  same<Events['scale'], [factor: number]>();
  same<Events['flush'], []>();
  same<Required<Events['retry']>['length'], 1>();
  same<
    EventMapOf<Typed<{ a: [port: number]; b: [code: number]; c: [{ id: 1 }]; d: [{ id: 1 }] }>>,
    { a: [number]; b: [number]; c: [{ id: 1 }]; d: [{ id: 1 }] }
  >();
});

test('from a lone generic on over listeners or payloads [generics]', () => {
  interface Listeners {
    close: () => void;
    message: (body: string, from: Date) => void;
    fail: (why: Error) => void;
  }
  type ByListener = EventMapOf<{ on<Name extends keyof Listeners>(name: Name, listener: Listeners[Name]): void }>;
  same<ByListener, { close: []; message: [body: string, from: Date]; fail: [why: Error] }>();

  interface Payloads {
    key: KeyboardEvent;
    any: Event;
    flag: boolean;
    text: string | null;
  }
  type ByPayload = EventMapOf<{
    on<Name extends keyof Payloads>(name: Name, listener: (payload: Payloads[Name]) => void): void;
  }>;
  type DomLike = {
    on<Name extends keyof HTMLElementEventMap>(name: Name, listener: (event: HTMLElementEventMap[Name]) => void): void;
  };
  same<EventMapOf<DomLike>['load'], [Event]>();
  same<ByPayload, { key: [KeyboardEvent]; any: [Event]; flag: [boolean]; text: [string | null] }>();
});

test('from the addEventListener of a DOM target [generics]', () => {
  same<EventMapOf<HTMLInputElement>['keydown'], [event: KeyboardEvent]>();
  document.body.addEventListener('focusin', (event) => typeOf(event).is<FocusEvent>());
  same<EventMapOf<HTMLElement>['focusin'], [event: FocusEvent]>();
  window.addEventListener('error', (event) => typeOf(event).is<ErrorEvent>());
  same<EventMapOf<Window>['error'], [event: ErrorEvent]>();
  same<keyof EventMapOf<WebSocket>, 'close' | 'error' | 'message' | 'open'>();
});

test('what is no emitter', () => {
  same<EventMapOf<Date>, never>();
  same<EventMapOf<never>, never>();
  same<EventMapOf<any>['anything'], any[]>();
});

test('in a generic signature [generics]', () => {
  const once = {} as <E, K extends keyof EventMapOf<E>>(emitter: E, name: K) => Promise<EventMapOf<E>[K]>;
  const on = {} as <E, K extends keyof EventMapOf<E>>(
    emitter: E,
    name: K,
    listener: (...args: EventMapOf<E>[K]) => void,
  ) => void;
  expectTypeOf(once({} as Readable, 'error')).toEqualTypeOf<Promise<[err: Error]>>();
  on({} as Document, 'keyup', (event) => expectTypeOf(event).toEqualTypeOf<KeyboardEvent>());
  // @ts-expect-error Not an event.
  once({} as Readable, 'eror');
});

test('from a generic on among other overloads [generics]', () => {
  same<keyof EventMapOf<Job>, keyof JobEvents>();
  same<EventMapOf<Job>['done'], [code: number]>();
  same<EventMapOf<Job>['fail'], JobEvents['fail']>();
});

test("from Node's own typed emitter [generics]", () => {
  type Events = EventMapOf<EventEmitter<JobEvents>>;
  same<keyof Events, keyof JobEvents>();
  same<Events['done'], [code: number]>();
});

test('written-out overloads count before handler properties', () => {
  interface Line {
    addEventListener(name: 'close', listener: (event: { code: number }) => void): void;
    addEventListener(name: 'message', listener: (event: { data: string }) => void): void;
    onmessage: ((event: { data: string }) => void) | null;
  }
  same<EventMapOf<Line>['close'][0], { code: number }>();
});

test('a fallback that no call reaches is left out [generics]', () => {
  interface Moves {
    click: { x: number };
    zoom: { level: number };
  }
  interface Chart {
    on<Name extends keyof Moves>(name: Name, listener: (event: Moves[Name]) => void): void;
    on(name: keyof Moves, listener: (event: object) => void): void;
  }

  same<EventMapOf<Chart>['click'], [event: { x: number }]>();
});

test('the listener need not come second, and `on` may be optional', () => {
  interface Row {
    id: number;
    name: string;
  }

  // The listener need not come second, and `on` may be optional.
  same<
    EventMapOf<{ on(name: 'row', filter: { table: string }, listener: (row: Row) => void): void }>['row'],
    [row: Row]
  >();
  same<EventMapOf<{ on?(name: 'ready', listener: (ms: number) => void): void }>['ready'], [ms: number]>();
});

test('an emitter that refuses other names [generics]', () => {
  interface Row {
    id: number;
    name: string;
  }
  interface Events {
    saved: [row: Row];
    count: [total: number];
  }
  type NodeEmit = <Name>(
    name: Name | keyof Events,
    ...args: Name extends keyof Events ? Events[Name] : never
  ) => boolean;

  interface Typed {
    on<Name>(
      name: Name | keyof Events,
      listener: Name extends keyof Events ? (...args: Events[Name]) => void : never,
    ): this;
  }
  same<EventMapOf<Typed>['saved'], [row: Row]>();
  same<OptionMapOf<NodeEmit>['count'], [total: number]>();
});

test('a primitive is no map, also while the emitter waits', () => {
  // @ts-expect-error A mistake.
  const events = <Emitter>(): EventMapOf<Emitter> => 1;
});

test('a handler property names an event only if it can hold a function and can be unset', () => {
  interface Target {
    addEventListener(name: string, listener: (plain: Date) => void): void;
    onopen: ((opened: RegExp) => void) | null;
    once(name: string): void;
    online: boolean | undefined;
  }
  same<EventMapOf<Target>, { open: [event: Date] }>();
});

test('where addEventListener does not take the name, a handler property gives the event', () => {
  interface Target {
    addEventListener(name: 'tick', listener: (at: Date, count: number) => void): void;
    onerror: ((error: RegExp | string) => void) | null;
  }
  same<EventMapOf<Target>, { tick: [at: Date, count: number]; error: [event: RegExp] }>();
});

test('handler properties count only beside addEventListener', () => {
  type Emitter = { on(name: 'tick', listener: () => void): void; onopen: ((at: Date) => void) | null };
  same<EventMapOf<Emitter>, { tick: [] }>();
});

test('without handler properties, addEventListener keeps the names that are no strings', () => {
  same<EventMapOf<{ addEventListener(name: 1, listener: () => void): void }>, { 1: [] }>();
});

test('an index signature is no method, and does not hide one', () => {
  type Listen = (name: 'tick', listener: (at: Date) => void) => void;
  same<EventMapOf<{ [name: string]: Listen; addListener: Listen }>, { tick: [at: Date] }>();
});

test('an object after the name is no listener', () => {
  type On = (name: 'tick', options: object, listener: (at: Date) => void) => void;
  same<EventMapOf<{ on: On }>, { tick: [at: Date] }>();
  same<EventMapOf<{ on(name: 'tick', ...flags: number[]): void }>, { tick: never }>();
});
