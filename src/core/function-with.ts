import type { AsList, List, Tail } from './list.js';
import type { IsAny } from './logic.js';

/** Whether `This` stands for a declared `this` parameter. */
export type HasThis<This> = unknown extends This ? IsAny<This> : true;

/** A function type. It leaves out `this: unknown`, which would clutter every hover. */
export type PlainFunction<This, Params extends List, Return> =
  HasThis<This> extends true ? (this: This, ...args: Params) => Return : (...args: Params) => Return;

/** `value is Type`, `asserts value is Type`, `asserts value` or `this is Type`. */
export interface Predicate<Kind extends PredicateKind = PredicateKind, Type = unknown> {
  kind: Kind;
  type: Type;
}
type PredicateKind = 'guard' | 'assertion' | 'bareAssertion' | 'thisGuard';

/** A function type with a predicate, where there is one and the first parameter can carry it. */
export type FunctionWith<This, Params extends List, Return, Found> =
  Found extends Predicate<infer Kind, infer Type>
    ? Kind extends keyof RequiredValue<never, never, [], never>
      ? [[Type]] extends [[Params[0]]]
        ? Forms<This, Params, Type>[Kind][HasThis<This> extends true ? 1 : 0]
        : PlainFunction<This, Params, Return>
      : ThisGuard<Params, Type>['method']
    : PlainFunction<This, Params, Return>;

// A predicate needs a named parameter, and the syntax of that cannot be computed: so each form is written out,
// without and with `this`.
type Forms<This, Params extends List, Type extends Params[0]> = [] extends Params
  ? OptionalValue<This, Params[0], AsList<Tail<Params>>, Type>
  : RequiredValue<This, Params[0], AsList<Tail<Params>>, Type>;

interface RequiredValue<This, Value, Rest extends List, Type extends Value> {
  guard: [(value: Value, ...rest: Rest) => value is Type, (this: This, value: Value, ...rest: Rest) => value is Type];
  assertion: [
    (value: Value, ...rest: Rest) => asserts value is Type,
    (this: This, value: Value, ...rest: Rest) => asserts value is Type,
  ];
  bareAssertion: [
    (value: Value, ...rest: Rest) => asserts value,
    (this: This, value: Value, ...rest: Rest) => asserts value,
  ];
}

interface OptionalValue<This, Value, Rest extends List, Type extends Value> {
  guard: [(value?: Value, ...rest: Rest) => value is Type, (this: This, value?: Value, ...rest: Rest) => value is Type];
  assertion: [
    (value?: Value, ...rest: Rest) => asserts value is Type,
    (this: This, value?: Value, ...rest: Rest) => asserts value is Type,
  ];
  bareAssertion: [
    (value?: Value, ...rest: Rest) => asserts value,
    (this: This, value?: Value, ...rest: Rest) => asserts value,
  ];
}

interface ThisGuard<Params extends List, Type> {
  method(...args: Params): this is Type;
}

/** The parameters of each function in a union. Other members give nothing. */
export type ArgumentsOf<T> = T extends (...args: infer Args extends List) => unknown ? Args : never;
