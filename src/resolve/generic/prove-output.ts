import type { PlainFunction } from '../../core/function-with.js';
import type { List } from '../../core/list.js';
import type { Fits, IsAny, IsFound, IsSame, IsUnion } from '../../core/logic.js';
import type { IsSubtype } from '../subtype.js';
import type { AsResult, Goal, Holds, InMember, Unrelated } from './goal.js';
import type { Box, BoxEach, Narrowest } from './select.js';
import type { Unwrapped, WrapperName, Wrappers } from './wrappers.js';

/**
 * The type of something that a generic function gives out: its result, or an argument for a callback.
 *
 * 1. If even `never` passes, the arguments do not decide it, and the constraint stands.
 * 2. If an unrelated type passes, it is `any`.
 * 3. Otherwise propose the arguments' parts and the members of the erased type, and take the narrowest that passes.
 * 4. If that gains nothing, do the same for each thing inside the erased type.
 */
export type ProveOutput<Question extends Goal, Erased, Parts extends Box, Levels = [0, 0, 0]> =
  IsAny<Erased> extends true
    ? Erased
    : Holds<Question, never> extends true
      ? Erased
      : Holds<Question, Unrelated> extends true
        ? any
        : ProveWithin<Question, Erased, Holds<Question, Erased> extends true ? Erased : unknown, Parts, Levels>;

// `Bound` is the erased type, unless erasure got it wrong, as it does for `keyof T` and for conditional types.
type ProveWithin<
  Question extends Goal,
  Erased,
  Bound,
  Parts extends Box,
  Levels,
  Found = Narrowest<
    Question,
    WithoutEmptyProof<Question, Proposals<Parts | BoxEach<Erased> | [null] | [undefined], Bound>>
  >,
> = true extends IsNoGain<Found, Bound> | IsOnlyNullish<Found, Parts>
  ? IsFound<Extract<Erased, object>> extends true
    ? ProveBelow<Question, Erased, Parts, Levels>
    : Bound
  : true extends IsUnion<Erased>
    ? Found
    : UnlessAnyInside<Found, ProveBelow<Question, Erased, Parts, Levels>, Erased>;

type ProveBelow<Question extends Goal, Erased, Parts extends Box, Levels> = Levels extends [0, ...infer Below]
  ? ProveMembers<Question, Erased, Parts, Below>
  : Erased;

// An `any` inside the result lets a wrong proposal pass. It shows as being assignable to that but no subtype of it,
// where neither an optional property nor an `any` in the constraint is the cause.
type UnlessAnyInside<Whole, FromInside, Erased> = [
  Fits<FromInside, Whole & Required<Whole>>,
  IsSubtype<FromInside, Whole>,
  Fits<Erased, Whole>,
] extends [true, false, false]
  ? FromInside
  : Whole;

type Proposals<Boxes extends Box, Bound> = Boxes extends unknown ? IfGain<Extract<Boxes[0], Bound>, Bound> : never;
type IfGain<T, Bound> = IsNoGain<T, Bound> extends true ? never : [T];

// `any[]` passes for every array, so it stays only if an array of anything would.
type WithoutEmptyProof<Question extends Goal, Boxes extends Box> = Boxes extends [Unrelated[]]
  ? true extends Fits<Boxes, [never[]]> | Holds<Question, Unrelated[] | null | undefined>
    ? Boxes
    : never
  : Boxes;

// In `<T>(key: string) => T | null` the open `T` is inferred from the proposal, so that `null` alone passes.
type IsOnlyNullish<Found, Parts> = [Found] extends [null | undefined]
  ? Fits<Extract<Parts, [null] | [undefined]>, [never]>
  : false;

// `Event` is a gain over `Event | MouseEvent`, though each is a subtype of the other.
type IsNoGain<Found, Bound> = [Found] extends [never]
  ? true
  : IsSubtype<Bound, Found> extends true
    ? IsAllOf<Found, Bound>
    : false;
type IsAllOf<Found, Bound> = false extends (Bound extends unknown ? IsMatchedIn<Bound, Found> : never) ? false : true;
type IsMatchedIn<Member, Union> = Fits<true, Union extends unknown ? Fits<Union, Member> : never>;

type ProveMembers<Question extends Goal, Erased, Parts extends Box, Levels, Member = Erased> = Member extends object
  ? IfChanged<
      ProveInside<
        true extends IsUnion<Erased> ? InUnion<Question, Exclude<Erased, Member>> : Question,
        Member,
        Parts,
        Levels
      >,
      Member
    >
  : Member;

// The erased type keeps its name in a hover, and whatever a mapped type cannot copy.
type IfChanged<Proved, Erased> = IsSame<Proved, Erased> extends true ? Erased : Proved;

type ProveInside<Question extends Goal, T, Parts extends Box, Levels> = T extends List | Record<string, unknown>
  ? { [K in keyof T]: ProveOutput<InMember<Question, T, K>, T[K], Parts, Levels> }
  : T extends (this: infer This, ...args: infer Params extends List) => infer Return
    ? IsSame<T, PlainFunction<This, Params, Return>> extends true
      ? PlainFunction<This, Params, ProveOutput<InResult<Question>, Return, Parts, Levels>>
      : T
    : [Unwrapped<T>] extends [never]
      ? ProveInstance<Question, T, Parts>
      : ProveWrapped<Question, Unwrapped<T>, Parts, Levels>;

type ProveWrapped<Question extends Goal, Found, Parts extends Box, Levels> = Found extends [
  infer Name extends WrapperName,
  infer Value,
  infer Key,
]
  ? Wrappers<
      ProveOutput<InValue<Question, Name>, Value, Parts, Levels>,
      ProveOutput<InKey<Question, Name>, Key, Parts, Levels>
    >[Name]
  : never;

// A user's `Box<unknown>` cannot be turned into `Box<Date>`, but the properties that hold `unknown` can be narrowed.
type ProveInstance<Question extends Goal, T, Parts extends Box, Open extends keyof T = OpenKeys<T>> = [Open] extends [
  never,
]
  ? T
  : Retaining<T, { [K in keyof T]: K extends Open ? ProveOutput<InProperty<Question, K>, T[K], Parts, [0]> : T[K] }>;

type OpenKeys<T, Key extends keyof T = keyof T> = Key extends unknown
  ? IsAny<T[Key]> extends true
    ? never
    : unknown[] extends T[Key]
      ? Key
      : never
  : never;

// A mapped type has no private members.
type Retaining<T, Proved> = Proved extends T ? Proved : T & Proved;

interface InUnion<Outer extends Goal, Others> extends Goal {
  holds: Holds<Outer, this['value'] | Others>;
}
interface InResult<Outer extends Goal> extends Goal {
  holds: Holds<Outer, (...args: never) => AsResult<this['value']>>;
}
interface InProperty<Outer extends Goal, Key extends PropertyKey> extends Goal {
  holds: Holds<Outer, Partial<Record<Key, this['value']>>>;
}
interface InValue<Outer extends Goal, Name extends WrapperName> extends Goal {
  holds: Holds<Outer, Wrappers<this['value'], unknown>[Name]>;
}
interface InKey<Outer extends Goal, Name extends WrapperName> extends Goal {
  holds: Holds<Outer, Wrappers<unknown, this['value']>[Name]>;
}
