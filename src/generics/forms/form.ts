import type { List } from '../../core/list.js';
import type { IsFound, IsSame, None } from '../../core/logic.js';
import type { Position } from '../../core/predicates.generated.js';
import type { Next } from '../../core/windows.generated.js';
import type {
  AssertionForms,
  CallForms,
  ConstructForms,
  ConstructThisForms,
  GuardForms,
  ThisForms,
} from './forms.generated.js';
import type { Plan } from './plan.js';
import type { Constant, Derived } from './proposal.js';

interface Families<P extends Plan> {
  call: CallForms<P>;
  callWithThis: ThisForms<P>;
  construct: ConstructForms<P>;
  constructWithThis: ConstructThisForms<P>;
}
type Family = keyof Families<Plan>;

/** The generic signature for a plan, or `never` if the family has no form for it. A default may be `None`. */
export type Form<P extends Plan, Of extends Family> = Of extends unknown
  ? Closest<Families<P>[Of], PatternFor<P>>
  : never;

/** The same with a predicate on the parameter `At`, which must be required. */
export type PredicateForm<P extends Plan, Of extends keyof Predicates<Plan>, At extends Position> = Closest<
  Predicates<P>[Of][At],
  PatternFor<P>
>;

interface Predicates<P extends Plan> {
  guard: GuardForms<P>;
  assertion: AssertionForms<P>;
}

type Closest<Forms, Pattern extends string> = Pattern extends keyof Forms
  ? Forms[Pattern]
  : AllConstrained<Pattern> extends keyof Forms
    ? Forms[AllConstrained<Pattern>]
    : Forms[Lowercase<AllConstrained<Pattern>> & keyof Forms];

// To compare with a form, the compiler swaps its unconstrained type parameters for others, but not inside a constraint.
type PatternFor<P extends Plan, Pattern extends string = PatternOf<P['constraints'], P['defaults']>> =
  IsFound<Extract<P['constraints'][number], Derived>> extends true ? AllConstrained<Pattern> : Pattern;

// scripts/forms.ts says what the letters mean.
type PatternOf<
  Constraints extends List,
  Defaults extends List,
  Index extends number = 0,
  Pattern extends string = '',
> = Index extends Constraints['length']
  ? Pattern
  : PatternOf<Constraints, Defaults, Next[Index], `${Pattern}${Letter<Constraints[Index], Defaults[Index]>}`>;

type Letter<Constraint, Default> = Default extends None ? Small<Constraint> : Uppercase<Small<Constraint>>;
type Small<Constraint> = IsSame<Constraint, Constant> extends true ? 'u' : 'c';

type AllConstrained<Pattern> = Pattern extends `${infer First}${infer Others}`
  ? `${First extends 'u' | 'c' ? 'c' : 'C'}${AllConstrained<Others>}`
  : '';
