import type { List } from '../../../basic/list.js';
import type { Fits, IsFound, IsSame, None } from '../../../basic/logic.js';
import type { Next } from '../../../basic/next.generated.js';
import type { Position } from '../../../signature/predicates.generated.js';
import type {
  AssertionForms,
  CallForms,
  ConstructForms,
  ConstructThisForms,
  GuardForms,
  ResultForms,
  ThisForms,
} from './forms.generated.js';
import type { Blueprint } from './blueprint.js';
import type { Constant, Derived } from './proposal.js';

interface Families<P extends Blueprint> {
  call: CallForms<P, P['slots'], P['constraints'], P['defaults']>;
  callWithThis: ThisForms<P, P['slots'], P['constraints'], P['defaults']>;
  construct: ConstructForms<P, P['slots'], P['constraints'], P['defaults']>;
  constructWithThis: ConstructThisForms<P, P['slots'], P['constraints']>;
  result: ResultForms<P, P['slots'], P['constraints']>;
}
type Family = keyof Families<Blueprint>;

/**
 * The generic signature for a blueprint. Where the family has no form for it, it gets more defaults, or loses `const`.
 *
 *     a blueprint with the constraints [Constant<object>], and no default   gives   <T extends object>(…) => …
 */
export type Form<P extends Blueprint, Of extends Family> = Of extends unknown
  ? Closest<Families<P>[Of], PatternFor<P>>
  : never;

/** Whether `Form` has to do neither. */
export type HasExactForm<P extends Blueprint, Of extends Family> = Fits<
  AllConstrained<PatternFor<P>>,
  keyof Families<P>[Of]
>;

/** The same with a predicate on the parameter `At`, which must be required. It has no defaults, and may be `never`. */
export type PredicateForm<P extends Blueprint, Of extends keyof Predicates<Blueprint>, At extends Position> = Closest<
  Predicates<P>[Of][At],
  PatternFor<P>
>;

interface Predicates<P extends Blueprint> {
  guard: GuardForms<P, P['slots'], P['constraints']>;
  assertion: AssertionForms<P, P['slots'], P['constraints']>;
}

type Closest<Forms, Pattern extends string> = Pattern extends keyof Forms
  ? Forms[Pattern]
  : FirstAmong<Forms, [AllConstrained<Pattern>, ...Nearly<AllConstrained<Pattern, 'c'>>]>;

type Nearly<Pattern extends string> = [Pattern, Uppercase<Pattern>, Lowercase<Pattern>];

type FirstAmong<Forms, Patterns> = Patterns extends [infer First, ...infer Others]
  ? First extends keyof Forms
    ? Forms[First]
    : FirstAmong<Forms, Others>
  : never;

// To compare with a form, the compiler swaps its unconstrained type parameters for others, but not inside a constraint.
type PatternFor<P extends Blueprint, Pattern extends string = PatternOf<P['constraints'], P['defaults'], P['consts']>> =
  IsFound<Extract<P['constraints'][number], Derived>> extends true ? AllConstrained<Pattern> : Pattern;

// scripts/forms.ts says what the letters mean.
type PatternOf<
  Constraints extends List,
  Defaults extends List,
  Consts extends List,
  Index extends number = 0,
  Pattern extends string = '',
> = Index extends Constraints['length']
  ? Pattern
  : PatternOf<
      Constraints,
      Defaults,
      Consts,
      Next[Index],
      `${Pattern}${Letter<Small<Constraints[Index], Consts[Index]>, Defaults[Index]>}`
    >;

type Letter<Name extends string, Default> = Default extends None ? Name : Uppercase<Name>;
type Small<Constraint, IsConst> =
  IsSame<Constraint, Constant> extends true ? (IsConst extends true ? 'v' : 'u') : IsConst extends true ? 'k' : 'c';

type AllConstrained<Pattern, Const extends string = 'k'> = Pattern extends `${infer First}${infer Others}`
  ? `${Letter<First extends 'k' | 'v' | 'K' | 'V' ? Const : 'c', First extends Lowercase<First> ? None : 0>}${AllConstrained<Others, Const>}`
  : '';
