import type { AllPassed, AsList, Fill, HasHead, Head, List, RestElement, Tail } from '../basic/list.js';

/** The type of the parameter at `Position`, or `never` if there is none. */
export type ParameterAt<Params, Position extends number> = Params extends List
  ? `${Position}` extends keyof Params
    ? Params[Position]
    : number extends Params['length']
      ? Params[Position]
      : never
  : never;

/** The parameters before the tag, all required. */
export type BeforeTag<Params, Position extends number> = AsList<Split<Params, Position>['before']>;

/** The parameters up to and including the tag, all required, with `Tag` as the tag's type. */
export type UpToTag<Params, Tag, Position extends number> = Params extends unknown
  ? [...BeforeTag<Params, Position>, ...AsList<Fill<Split<Params, Position>['tag'], Tag>>]
  : never;

/** The parameters that follow the tag. */
export type AfterTag<Params, Position extends number> = AsList<Split<Params, Position>['after']>;

type Split<Params, Position extends number> =
  SplitAt<Params, Position, []> extends infer Found extends Pieces ? Found : never;

type SplitAt<Params, Position extends number, Before extends List> = Params extends readonly []
  ? never
  : Before['length'] extends Position
    ? Pieces<Before, First<Params>, Tail<Params>>
    : SplitAt<Tail<Params>, Position, [...Before, ...AsList<First<Params>>]>;

interface Pieces<Before = unknown, Tag = unknown, After = unknown> {
  before: Before;
  tag: Tag;
  after: After;
}

type First<Params> = HasHead<Params> extends true ? AllPassed<Head<Params>> : [RestElement<Params>];
