import type { AsList, AtFirst, IsIrregular, List, Tail } from '../basic/list.js';
import type { IsLiteralMember } from '../basic/literal.js';
import type { AnyFunction, Fits, HasStrictNulls, IsAny, IsSame, IsUnion, None, SkipCheck } from '../basic/logic.js';
import type { FitsNow } from '../compiler/now.js';
import type { Sink } from '../compiler/subtype.js';
import type { Signature } from './signature.js';

// The compiler tries a signature first if one of its parameters is written as a literal.

/**
 * Whether a parameter is written as one literal. A list that needs tuple syntax is taken to be written as
 * `...args: […]`, and the compiler does not look inside that. But what every list of a union starts with is taken to
 * be written before it.
 */
export type HasWrittenLiteral<Params extends List> =
  true extends IsIrregular<Params>
    ? true extends IsUnion<Params>
      ? HasLiteral<OutlineOf<AsList<SharedStart<Params>>>>
      : false
    : HasLiteral<OutlineOf<Params>>;

// The tail of `any` is `any`, so that would have no end.
type SharedStart<Lists, Start extends List = []> =
  IsAny<Lists> extends true
    ? Start
    : [Lists] extends [readonly [unknown, ...unknown[]]]
      ? FitsNow<StartsOf<Lists>, Sink<AtFirst<Lists>, true>, Start> extends true
        ? SharedStart<Tail<Lists>, [...Start, AtFirst<Lists>]>
        : Start
      : Start;

type StartsOf<Lists> = Lists extends unknown ? Sink<AtFirst<Lists>, true> : never;

// The kinds alone mostly tell. Only a rest element or an `undefined` calls for a look at each.
type HasLiteral<Outline extends List> =
  ByKinds<Outline[number], Outline['length']> extends boolean
    ? ByKinds<Outline[number], Outline['length']>
    : HasTrue<AsList<LiteralFlags<Outline>>>;

// A kind waits for good if its parameter is an outer type parameter.
type ByKinds<Kinds, Length> =
  FitsNow<'literal or undefined', Kinds, Length> extends true
    ? None
    : FitsNow<'literal', Kinds, Length> extends true
      ? number extends Length
        ? None
        : true
      : false;

// The `undefined` of an optional parameter is not written. A rest element, whose key is `number`, does not count.
type LiteralFlags<Outline> = {
  [K in keyof Outline]: K extends string
    ? 'literal' extends Outline[K]
      ? true
      : 'literal or undefined' extends Outline[K]
        ? Fits<{}, Pick<Outline, K>>
        : false
    : false;
};

// A flag waits for good if its parameter is an outer type parameter. A constraint on `infer` does not wait: what fails
// it is replaced by it.
type HasTrue<Flags extends List> = (Flags extends unknown ? [true, true] : never) extends
  (infer Checked extends [Flags[number], boolean]) | SkipCheck<infer _>
  ? Fits<Checked[1], true>
  : never;

/** A parameter list with only the kind of each type. The compiler remembers the kind of a type that it has seen. */
type OutlineOf<Params extends List> = { [K in keyof Params]: KindOf<Params[K]> };

type KindOf<T, Whole = T> = T extends Missing
  ? 'other'
  : T extends object
    ? ObjectKind<T>
    : IsLiteralMember<T> extends true
      ? KindOfLiteral<T, Whole>
      : 'other';

// Without `strictNullChecks` no parameter has an `undefined` of its own, and `null` passes for a function.
type Missing = HasStrictNulls extends true ? undefined : never;
type ObjectKind<T> = T extends AnyFunction ? (IsSame<T, null> extends true ? 'literal' : 'callback') : 'other';

type KindOfLiteral<T, Whole> = [Whole] extends [T]
  ? 'literal'
  : [Whole] extends [T | Missing]
    ? 'literal or undefined'
    : 'other';

/** Whether an intersection could take what is left of two of these signatures for one. */
export type MayLookAlike<S extends Signature> = S extends unknown ? IsRisky<S['parameters']> : never;
type IsRisky<Params extends List> =
  FitsNow<'callback', OutlineOf<Params>[number], Params['length']> extends true ? true : IsIrregular<Params>;
