import type { AsList, BeforeRest, Fill, List } from '../basic/list.js';
import type { AnyFunction, Fits, IsSame } from '../basic/logic.js';
import type { IsSubtype } from '../compiler/subtype.js';

/**
 * Whether some arguments fit `Args` but not `Params`, although `Args` is a subtype of `Params`. Assignability is not
 * transitive: a string is an `Iterable<string>`, which is an `object`.
 */
export type HasLoophole<Args extends List, Params extends List> = Fits<
  true,
  { [K in keyof Args]: Loophole<Args[K], K extends keyof Params ? Params[K] : Params[number], [0, 0, 0]> }[number]
>;

// Past this depth the answer is yes, which raises no false alarm.
type Loophole<Later, Earlier, Depth> = unknown extends Earlier
  ? false
  : IsSame<Later, Earlier> extends true
    ? false
    : Depth extends [0, ...infer Below]
      ? Escapes<Witnesses<Later>, Later, Earlier> | Inside<Later, Earlier, Below>
      : true;

type Escapes<Witness, Later, Earlier> = Witness extends Later
  ? IsSubtype<Witness, Earlier> extends true
    ? false
    : true
  : false;

// Primitives fit some object types, `number` fits an enum, and a callback may require what is optional in its type.
type Witnesses<Later> = string | number | bigint | boolean | symbol | Demanding<Later>;
type Demanding<T> = T extends (...args: infer Params extends List) => infer Return
  ? | ((...args: Required<Params>) => Return)
    | ((...args: [...AsList<Fill<BeforeRest<Required<Params>>, any>>, never]) => Return)
  : never;

type Inside<Later, Earlier, Depth> = Later extends AnyFunction
  ? false
  : Later extends object
    ? Fits<InsideEach<Later, Earlier, Depth>, true>
    : false;

// One member of the earlier type has to hold them all.
type InsideEach<Later, Earlier, Depth> = Earlier extends unknown
  ? Later extends Earlier
    ? Fits<true, Between<Later, Earlier, Depth>>
    : true
  : never;

type Between<Later, Earlier, Depth> = [Later, Earlier] extends [infer LaterList extends List, Iterable<infer Element>]
  ? Loophole<LaterList[number], Element, Depth>
  : string extends keyof Earlier
    ? string extends keyof Later
      ? Loophole<Later[string & keyof Later], Earlier[string & keyof Earlier], Depth>
      : true
    : Later extends Record<string, unknown>
      ? Properties<Later, Earlier, keyof Later & keyof Earlier, Depth>
      : false;

type Properties<Later, Earlier, Key extends keyof Later & keyof Earlier, Depth> = Key extends unknown
  ? Loophole<Later[Key], Earlier[Key], Depth>
  : never;
