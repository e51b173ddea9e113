import type { AsList, HasHead, List, Replace } from '../../../basic/list.js';
import type { IsSame, None } from '../../../basic/logic.js';
import type { Next } from '../../../basic/next.generated.js';
import type { HasUndecided } from '../apply/type-arguments.js';
import type { Generic } from '../combine/generic.js';
import type { Constant } from '../forms/proposal.js';
import type { ConstraintsOf } from './constraints.js';
import type { DefaultsOf } from './defaults.js';
import type { InParameters } from './in-erased.js';

/** The defaults for a form that takes every list of explicit type arguments which `G` may. */
export type LenientDefaults<G extends Generic> = AsList<
  MayDefaultToUnknown<G> extends true ? WithUnknown<G, DefaultsOf<G>> : DefaultsOf<G>
>;

type WithUnknown<G extends Generic, Defaults extends List, Index extends number = LastRequired<Defaults>> =
  CanBeUnknown<G, Index> extends true ? WithUnknown<G, AsList<Replace<Defaults, `${Index}`, Constant>>> : Defaults;

// No type can see `= unknown`. It is likely where other defaults follow, or where a call need not decide some type
// parameter, which is then given explicitly. On the first type parameter it makes no difference.
export type MayDefaultToUnknown<G extends Generic, Index extends number = LastRequired<DefaultsOf<G>>> =
  CanBeUnknown<G, Index> extends false ? false : Next[Index] extends G['count'] ? IsGivenExplicitly<G> : true;

/** Whether a call need not decide some type parameter. */
export type IsGivenExplicitly<G extends Generic> = HasUndecided<
  AsList<InParameters<G, AsList<RequiredPart<G['erased']['parameters']>>>>
>;

type CanBeUnknown<G extends Generic, Index extends number> = Index extends 0
  ? false
  : IsSame<ConstraintsOf<G>[Index], Constant>;

type LastRequired<Defaults extends List, Index extends number = 0> = Next[Index] extends Defaults['length']
  ? Index
  : Defaults[Next[Index]] extends None
    ? LastRequired<Defaults, Next[Index]>
    : Index;

export type RequiredPart<Params, Taken extends List = []> = Params extends readonly [infer First, ...infer More]
  ? RequiredPart<More, [...Taken, First]>
  : HasHead<Params> extends true
    ? Taken
    : [...Taken, ...AsList<Params>];
