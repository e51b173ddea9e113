import type * as O from 'ts-overloads';
import { test } from 'vitest';
import { a, same, typeOf } from '../support/same.js';

declare function once<E, Name extends O.EventNameOf<E>>(emitter: E, name: Name): O.EventArgsOf<E, Name>;
declare function onceByMap<E, Name extends keyof O.EventMapOf<E>>(emitter: E, name: Name): O.EventMapOf<E>[Name];
declare class Feed {
  on(name: 'row', listener: (text: string) => void): this;
  on(name: 'end', listener: (count: number) => void): this;
}
declare function on<E extends Feed, Name extends keyof O.EventMapOf<E>>(
  feed: E,
  name: Name,
  listener: (...args: O.EventMapOf<E>[Name]) => void,
): void;
declare function listen<E, Name extends O.EventNameOf<E>>(
  emitter: E,
  name: Name,
  listener: (...args: O.EventArgsOf<E, Name>) => void,
): void;

test('names and arguments, also inside a subclass [generics]', () => {
  typeOf(once(a<Feed>(), 'row')).is<[text: string]>();
  same<O.EventNameOf<Feed>, 'row' | 'end'>();

  class Reader extends Feed {
    next(): string {
      // @ts-expect-error A mistake.
      once(this, 'typo');
      // @ts-expect-error A mistake.
      onceByMap(this, 'typo');
      // @ts-expect-error A mistake.
      once(this, 'row')[0].nope;
      // @ts-expect-error A mistake.
      onceByMap(this, 'row')[0].nope;
      const [text] = once(this, 'row');
      return text + onceByMap(this, 'end')[0].toFixed();
    }
  }
  const countOf = <E extends Feed>(feed: E): number => once(feed, 'end')[0];

  // What is no emitter has no name, so that a library's next overload is tried.
  same<O.EventNameOf<{ length: number }>, never>();
  same<O.EventArgsOf<{ length: number }, 'click'>, never>();
  same<O.EventArgsOf<Feed, 'other', unknown[]>, unknown[]>();

  same<
    O.EventMapOf<{ addListener(name: 'show', listener: (height: number) => void): void }>,
    { show: [height: number] }
  >();
  // The second type argument names the method.
  same<
    O.EventMapOf<{ subscribe(name: 'tick', listener: (day: Date) => void): void }, 'subscribe'>,
    { tick: [day: Date] }
  >();
  // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- Typings in the wild have it.
  [] satisfies O.EventMapOf<{ on(name: 'tick', listener: Function): void }>['tick'];
});

test('a subclass of an element [generics]', () => {
  class Field extends HTMLElement {
    declare emit: O.TaggedFunction<O.EventMapOf<this>>;
    press() {
      typeOf(once(this, 'keydown')[0].key).is<string>();
      this.emit('keydown', a<KeyboardEvent>());
      // @ts-expect-error A mistake.
      this.emit('keydown', 1);
      // @ts-expect-error A mistake.
      this.emit('typo');
    }
  }
});

test('a name that is a type parameter can be passed on, and its arguments spread', () => {
  const next = <E, Name extends O.EventNameOf<E>>(emitter: E, name: Name) => once(emitter, name);
  typeOf(next(a<Feed>(), 'end')).is<[count: number]>();
  listen(a<Feed>(), 'row', (text) => typeOf(text).is<string>());
  // @ts-expect-error Nothing is known of its events.
  <E>(emitter: E) => once(emitter, 'row');
});

test('a union of names, and a fallback', () => {
  same<O.EventArgsOf<Feed, 'row' | 'end'>, [text: string] | [count: number]>();
  same<O.EventArgsOf<Date, 'row', []>, []>();
});

test('a name that is a type parameter has the arguments of its constraint, and else only unknown ones', () => {
  type Clock = { on(name: 'tick' | 'tock', listener: (at: Date) => void): void };
  void (<Name extends 'tick' | 'tock'>(args: O.EventArgsOf<Clock, Name>) => args[0] satisfies Date);
  void (<Name extends string>(args: O.EventArgsOf<Clock, Name>) => {
    args satisfies unknown[];
    // @ts-expect-error The event is not known.
    args[0] satisfies Date;
  });
});
