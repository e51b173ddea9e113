import type { AnyFunction, IsAny, IsFound, OrElse } from '../basic/logic.js';
import type { KnownConstraint } from '../compiler/constraint-of.js';
import type { Hidden } from '../compiler/hold-back.js';
import type { FitsNow, OrWide } from '../compiler/now.js';
import type { Declarations } from '../order/reading.js';
import type { ArgumentsOf } from '../signature/function-with.js';
import type { TooMany } from '../signature/limit.js';
import type { ParametersOf } from '../signature/signature.js';
import type { KnownTags, SignaturesForTag } from './for-tag.js';
import type { TagMap } from './tag-map.js';

/** Each event with the arguments of its listener, or `never` for what is no emitter. */
export type Events<Emitter, Method extends string> =
  IsAny<Emitter> extends true ? Record<string | symbol, any[]> : EventsOfEach<Emitter, Method>;

type EventsOfEach<Emitter, Method extends string> = Emitter extends unknown
  ? MethodName<Emitter, Method> extends 'addEventListener'
    ? TargetEvents<Emitter, ListeningMethod<Emitter, Method>>
    : TagMap<ListeningMethod<Emitter, Method>, 0, 'listenerArguments'>
  : never;

/** `Events`, with none for what is no emitter. `keyof never` would be every name. */
export type EventsOrNone<Emitter, Method extends string> = Emitter extends unknown
  ? FitsNow<Events<Emitter, Method>, never, Emitter> extends true
    ? {}
    : Events<Emitter, Method>
  : never;

/** The events that are known while `Emitter` waits: those of its constraint. */
export type EventsMeanwhile<Emitter, Method extends string, Known> = OrWide<
  EventsOrNone<Hidden<Known, KnownConstraint<Emitter, Known>>, Method>,
  {},
  Known
>;

/** The method that adds a listener, or `never`. */
export type ListeningMethod<Emitter, Method extends string> = MethodOf<Emitter, MethodName<Emitter, Method>>;

type MethodName<Emitter, Method extends string> =
  IsFound<Method> extends true
    ? Method
    : IsFound<MethodOf<Emitter, 'on'>> extends true
      ? 'on'
      : IsFound<MethodOf<Emitter, 'addEventListener'>> extends true
        ? 'addEventListener'
        : 'addListener';

// It may be optional, but an index signature does not count.
type MethodOf<Emitter, Name extends string> =
  Emitter extends Record<Name, infer Method extends AnyFunction>
    ? Method
    : string extends keyof Emitter
      ? never
      : Extract<Emitter[Name & keyof Emitter], AnyFunction>;

// An event that only has a handler property gets what `addEventListener` gives for any name.
type TargetEvents<Target, Add> = Add extends Declarations<Add>['limit']
  ? [HandlerNames<Target>] extends [never]
    ? TagMap<Add, 0, 'listenerArguments'>
    : {
        [Name in HandlerNames<Target> | Extract<KnownTags<Add, 0>, string>]: OrElse<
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
