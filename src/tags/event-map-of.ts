import type { AnyFunction, IsAny, IsFound, OrElse } from '../basic/logic.js';
import type { Edge } from '../compiler/edge.js';
import type { Reading } from '../order/reading.js';
import type { ArgumentsOf } from '../signature/function-with.js';
import type { TooMany } from '../signature/limit.js';
import type { ParametersOf } from '../signature/signature.js';
import type { SignaturesForTag } from './for-tag.js';
import type { AnyMap, TagMap } from './tag-map.js';
import type { TagsNamedBy } from './tag.js';

/**
 * Each event of an emitter, with the arguments of its listener. It is `never` for what is not an emitter.
 *
 * It reads the overloads of `on`, or else of `addEventListener`, whether they are written out or generic.
 *
 * @example
 * ```ts
 * import type { EventMapOf } from 'ts-overloads';
 *
 * interface Feed {
 *   on(name: 'row', listener: (text: string, line: number) => void): this;
 *   on(name: 'end', listener: () => void): this;
 *   on(name: string, listener: (...args: any[]) => void): this;
 * }
 *
 * type FeedEvents = EventMapOf<Feed>;
 * //=> { row: [text: string, line: number]; end: [] }
 * type KeyDown = EventMapOf<HTMLInputElement>['keydown'];
 * //=> [event: KeyboardEvent]
 * ```
 */
export type EventMapOf<Emitter> = Edge<unknown, { exact: Events<Emitter>; usual: AnyMap<Emitter> }, Emitter>;

type Events<Emitter> = IsAny<Emitter> extends true ? Record<string | symbol, any[]> : EventsOfEach<Emitter>;

type EventsOfEach<Emitter> = Emitter extends unknown
  ? IsFound<MethodOf<Emitter, 'on'>> extends true
    ? TagMap<MethodOf<Emitter, 'on'>, 0, 'listenerArguments'>
    : TargetEvents<Emitter, MethodOf<Emitter, 'addEventListener'>>
  : never;

// It may be optional, but an index signature does not count.
type MethodOf<Emitter, Name extends string> =
  Emitter extends Record<Name, infer Method extends AnyFunction>
    ? Method
    : string extends keyof Emitter
      ? never
      : Extract<Emitter[Name & keyof Emitter], AnyFunction>;

// An event that only has a handler property gets what `addEventListener` gives for any name.
type TargetEvents<Target, Add> = Add extends Reading<Add>['limit']
  ? [HandlerNames<Target>] extends [never]
    ? TagMap<Add, 0, 'listenerArguments'>
    : {
        [Name in HandlerNames<Target> | Extract<TagsNamedBy<Add, Reading<Add>['declared'][number], 0>, string>]: OrElse<
          AsEvent<ArgumentsOf<ParametersOf<SignaturesForTag<Add, Name, 0>>[1]>>,
          [event: HandledEvent<Target, Name>]
        >;
      }
  : TooMany<Add>;

type AsEvent<Args> = Args extends [infer Event] ? [event: Event] : Args;

// A handler property can be unset, which tells it from a method such as `once`.
type HandlerNames<Target, Key extends keyof Target = keyof Target> = Key extends `on${infer Name}`
  ? [Extract<Target[Key], AnyFunction>] extends [never]
    ? never
    : [Extract<Target[Key], null | undefined>] extends [never]
      ? never
      : Name
  : never;

// `onerror` may be given a string, but a listener never is.
type HandledEvent<Target, Name extends string> = Extract<FirstArgument<Target[`on${Name}` & keyof Target]>, object>;

type FirstArgument<Listener> = Listener extends (event: infer First, ...rest: never[]) => unknown ? First : never;
