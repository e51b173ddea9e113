import type { SkipCheck } from '../basic/logic.js';
import type { FromStart, StartMark, Window } from './window.js';
import type { CallWindows, Gap0, Gap1, LimitGap } from './windows.generated.js';

/**
 * What every type here gives for a function with more than 256 overloads, in place of a shortened answer.
 *
 * @example
 * ```ts
 * import type { OverloadsOf, TooManyOverloads } from 'ts-overloads';
 *
 * type IsReadable<F extends (...args: never) => unknown> = OverloadsOf<F> extends TooManyOverloads ? false : true;
 *
 * type Result = IsReadable<typeof parseInt>;
 * //=> true
 * ```
 */
export type TooManyOverloads = LimitMessage;

/** The same type without the text above, which a library that inlines only an option map would have to ship. */
export type LimitMessage = 'TooManyOverloads: ts-overloads reads at most 256 overloads';

/**
 * `unknown` if `F` has at most 256 overloads, and else `never`. So `F extends WithinLimit<F>` tests the limit, takes a
 * union apart, and has one answer for `any`.
 */
export type WithinLimit<F> = CallWindows<F, Gap0>['unread'] extends 'more'
  ? FromStart<F> extends Window<{ (): StartMark<infer Mark> }, LimitGap> | SkipCheck<infer _>
    ? IfStart<Mark>
    : never
  : unknown;

export type WithinConstructorLimit<F> =
  FromStart<F> extends Window<{ new (): StartMark<infer Mark> }, LimitGap> | SkipCheck<infer _> ? IfStart<Mark> : never;

/** Whether `F` has more than one signature. It asks for the result of none but the last but one. */
export type IsOverloaded<F> =
  FromStart<F> extends Window<{ (): StartMark<infer Mark> }, Gap1> | SkipCheck<infer _>
    ? Mark extends 'start'
      ? false
      : true
    : never;

type IfStart<Mark> = Mark extends 'start' ? unknown : never;

/**
 * `TooManyOverloads`, for the branch that gives it. While `Input` is generic the compiler takes `Known` for `unknown`,
 * and so leaves the error out of what it assumes of a result. That lets a result be a rest parameter, for example.
 */
export type TooMany<Input> = [Input] extends [infer Known] ? (unknown extends Known ? never : TooManyOverloads) : never;
