// Written by `npm run generate` from scripts/forwarders.ts. Do not edit. src/forward/plan.ts explains it.
import type { List } from './core/list.js';
import type { NativeCalling } from './forward/forwarding.js';
import type { ListPlan } from './forward/list-plan.js';
import type { Plan } from './forward/plan.js';
import type { ApplyPlan } from './forward/apply-plan.js';
import type { IfErased, Slot } from './forward/slot.js';

declare global {
  interface CallableFunction {
    call<
      F,
      This,
      W0 = never,
      A0 = never,
      W1 = never,
      A1 = never,
      W2 = never,
      A2 = never,
      W3 = never,
      A3 = never,
      W4 = never,
      A4 = never,
      W5 = never,
      A5 = never,
      const More extends List = [],
      Odd = never,
    >(
      this: F,
      thisArg: This | NoInfer<ThisParameterType<F>>,
      arg0: Slot<
        Plan<F, NativeCalling<This>, [W0, W1, W2, W3, W4, W5], [A0, A1, A2, A3, A4, A5], More, Odd, false>,
        0,
        Odd,
        W0,
        A0
      >,
      arg1: Slot<
        Plan<F, NativeCalling<This>, [W0, W1, W2, W3, W4, W5], [A0, A1, A2, A3, A4, A5], More, Odd, false>,
        1,
        Odd,
        W1,
        A1
      >,
      arg2: Slot<
        Plan<F, NativeCalling<This>, [W0, W1, W2, W3, W4, W5], [A0, A1, A2, A3, A4, A5], More, Odd, false>,
        2,
        Odd,
        W2,
        A2
      >,
      arg3: Slot<
        Plan<F, NativeCalling<This>, [W0, W1, W2, W3, W4, W5], [A0, A1, A2, A3, A4, A5], More, Odd, false>,
        3,
        Odd,
        W3,
        A3
      >,
      arg4: Slot<
        Plan<F, NativeCalling<This>, [W0, W1, W2, W3, W4, W5], [A0, A1, A2, A3, A4, A5], More, Odd, false>,
        4,
        Odd,
        W4,
        A4
      >,
      arg5: Slot<
        Plan<F, NativeCalling<This>, [W0, W1, W2, W3, W4, W5], [A0, A1, A2, A3, A4, A5], More, Odd, false>,
        5,
        Odd,
        W5,
        A5
      >,
      ...more: Slot<
        Plan<F, NativeCalling<This>, [W0, W1, W2, W3, W4, W5], [A0, A1, A2, A3, A4, A5], More, Odd, false>,
        'rest',
        Odd,
        More
      >
    ): Slot<
      Plan<F, NativeCalling<This>, [W0, W1, W2, W3, W4, W5], [A0, A1, A2, A3, A4, A5], More, Odd, false>,
      'result',
      Odd
    >;
    call<
      F,
      This,
      W0 = never,
      A0 = never,
      W1 = never,
      A1 = never,
      W2 = never,
      A2 = never,
      W3 = never,
      A3 = never,
      W4 = never,
      A4 = never,
      W5 = never,
      A5 = never,
      const More extends List = [],
      const Odd = never,
    >(
      this: F,
      thisArg: This | NoInfer<ThisParameterType<F>>,
      arg0: Slot<
        Plan<F, NativeCalling<This>, [W0, W1, W2, W3, W4, W5], [A0, A1, A2, A3, A4, A5], More, Odd, true>,
        0,
        Odd,
        W0 | NoInfer<Odd>,
        A0
      >,
      arg1: Slot<
        Plan<F, NativeCalling<This>, [W0, W1, W2, W3, W4, W5], [A0, A1, A2, A3, A4, A5], More, Odd, true>,
        1,
        Odd,
        W1 | NoInfer<Odd>,
        A1
      >,
      arg2: Slot<
        Plan<F, NativeCalling<This>, [W0, W1, W2, W3, W4, W5], [A0, A1, A2, A3, A4, A5], More, Odd, true>,
        2,
        Odd,
        W2 | NoInfer<Odd>,
        A2
      >,
      arg3: Slot<
        Plan<F, NativeCalling<This>, [W0, W1, W2, W3, W4, W5], [A0, A1, A2, A3, A4, A5], More, Odd, true>,
        3,
        Odd,
        W3 | NoInfer<Odd>,
        A3
      >,
      arg4: Slot<
        Plan<F, NativeCalling<This>, [W0, W1, W2, W3, W4, W5], [A0, A1, A2, A3, A4, A5], More, Odd, true>,
        4,
        Odd,
        W4 | NoInfer<Odd>,
        A4
      >,
      arg5: Slot<
        Plan<F, NativeCalling<This>, [W0, W1, W2, W3, W4, W5], [A0, A1, A2, A3, A4, A5], More, Odd, true>,
        5,
        Odd,
        W5 | NoInfer<Odd>,
        A5
      >,
      ...more: Slot<
        Plan<F, NativeCalling<This>, [W0, W1, W2, W3, W4, W5], [A0, A1, A2, A3, A4, A5], More, Odd, true>,
        'rest',
        Odd,
        More
      >
    ): Slot<
      Plan<F, NativeCalling<This>, [W0, W1, W2, W3, W4, W5], [A0, A1, A2, A3, A4, A5], More, Odd, true>,
      'result',
      Odd
    >;
    call<
      F,
      This,
      W0 = never,
      A0 = never,
      W1 = never,
      A1 = never,
      W2 = never,
      A2 = never,
      W3 = never,
      A3 = never,
      W4 = never,
      A4 = never,
      const More extends List = [],
      Odd = never,
    >(
      this: F,
      thisArg: This | NoInfer<ThisParameterType<F>>,
      arg0: Slot<
        Plan<F, NativeCalling<This>, [W0, W1, W2, W3, W4], [A0, A1, A2, A3, A4], More, Odd, false>,
        0,
        Odd,
        W0,
        A0
      >,
      arg1: Slot<
        Plan<F, NativeCalling<This>, [W0, W1, W2, W3, W4], [A0, A1, A2, A3, A4], More, Odd, false>,
        1,
        Odd,
        W1,
        A1
      >,
      arg2: Slot<
        Plan<F, NativeCalling<This>, [W0, W1, W2, W3, W4], [A0, A1, A2, A3, A4], More, Odd, false>,
        2,
        Odd,
        W2,
        A2
      >,
      arg3: Slot<
        Plan<F, NativeCalling<This>, [W0, W1, W2, W3, W4], [A0, A1, A2, A3, A4], More, Odd, false>,
        3,
        Odd,
        W3,
        A3
      >,
      arg4: Slot<
        Plan<F, NativeCalling<This>, [W0, W1, W2, W3, W4], [A0, A1, A2, A3, A4], More, Odd, false>,
        4,
        Odd,
        W4,
        A4
      >,
      ...more: Slot<
        Plan<F, NativeCalling<This>, [W0, W1, W2, W3, W4], [A0, A1, A2, A3, A4], More, Odd, false>,
        'rest',
        Odd,
        More
      >
    ): Slot<Plan<F, NativeCalling<This>, [W0, W1, W2, W3, W4], [A0, A1, A2, A3, A4], More, Odd, false>, 'result', Odd>;
    call<
      F,
      This,
      W0 = never,
      A0 = never,
      W1 = never,
      A1 = never,
      W2 = never,
      A2 = never,
      W3 = never,
      A3 = never,
      W4 = never,
      A4 = never,
      const More extends List = [],
      const Odd = never,
    >(
      this: F,
      thisArg: This | NoInfer<ThisParameterType<F>>,
      arg0: Slot<
        Plan<F, NativeCalling<This>, [W0, W1, W2, W3, W4], [A0, A1, A2, A3, A4], More, Odd, true>,
        0,
        Odd,
        W0 | NoInfer<Odd>,
        A0
      >,
      arg1: Slot<
        Plan<F, NativeCalling<This>, [W0, W1, W2, W3, W4], [A0, A1, A2, A3, A4], More, Odd, true>,
        1,
        Odd,
        W1 | NoInfer<Odd>,
        A1
      >,
      arg2: Slot<
        Plan<F, NativeCalling<This>, [W0, W1, W2, W3, W4], [A0, A1, A2, A3, A4], More, Odd, true>,
        2,
        Odd,
        W2 | NoInfer<Odd>,
        A2
      >,
      arg3: Slot<
        Plan<F, NativeCalling<This>, [W0, W1, W2, W3, W4], [A0, A1, A2, A3, A4], More, Odd, true>,
        3,
        Odd,
        W3 | NoInfer<Odd>,
        A3
      >,
      arg4: Slot<
        Plan<F, NativeCalling<This>, [W0, W1, W2, W3, W4], [A0, A1, A2, A3, A4], More, Odd, true>,
        4,
        Odd,
        W4 | NoInfer<Odd>,
        A4
      >,
      ...more: Slot<
        Plan<F, NativeCalling<This>, [W0, W1, W2, W3, W4], [A0, A1, A2, A3, A4], More, Odd, true>,
        'rest',
        Odd,
        More
      >
    ): Slot<Plan<F, NativeCalling<This>, [W0, W1, W2, W3, W4], [A0, A1, A2, A3, A4], More, Odd, true>, 'result', Odd>;
    call<
      F,
      This,
      W0 = never,
      A0 = never,
      W1 = never,
      A1 = never,
      W2 = never,
      A2 = never,
      W3 = never,
      A3 = never,
      const More extends List = [],
      Odd = never,
    >(
      this: F,
      thisArg: This | NoInfer<ThisParameterType<F>>,
      arg0: Slot<Plan<F, NativeCalling<This>, [W0, W1, W2, W3], [A0, A1, A2, A3], More, Odd, false>, 0, Odd, W0, A0>,
      arg1: Slot<Plan<F, NativeCalling<This>, [W0, W1, W2, W3], [A0, A1, A2, A3], More, Odd, false>, 1, Odd, W1, A1>,
      arg2: Slot<Plan<F, NativeCalling<This>, [W0, W1, W2, W3], [A0, A1, A2, A3], More, Odd, false>, 2, Odd, W2, A2>,
      arg3: Slot<Plan<F, NativeCalling<This>, [W0, W1, W2, W3], [A0, A1, A2, A3], More, Odd, false>, 3, Odd, W3, A3>,
      ...more: Slot<
        Plan<F, NativeCalling<This>, [W0, W1, W2, W3], [A0, A1, A2, A3], More, Odd, false>,
        'rest',
        Odd,
        More
      >
    ): Slot<Plan<F, NativeCalling<This>, [W0, W1, W2, W3], [A0, A1, A2, A3], More, Odd, false>, 'result', Odd>;
    call<
      F,
      This,
      W0 = never,
      A0 = never,
      W1 = never,
      A1 = never,
      W2 = never,
      A2 = never,
      W3 = never,
      A3 = never,
      const More extends List = [],
      const Odd = never,
    >(
      this: F,
      thisArg: This | NoInfer<ThisParameterType<F>>,
      arg0: Slot<
        Plan<F, NativeCalling<This>, [W0, W1, W2, W3], [A0, A1, A2, A3], More, Odd, true>,
        0,
        Odd,
        W0 | NoInfer<Odd>,
        A0
      >,
      arg1: Slot<
        Plan<F, NativeCalling<This>, [W0, W1, W2, W3], [A0, A1, A2, A3], More, Odd, true>,
        1,
        Odd,
        W1 | NoInfer<Odd>,
        A1
      >,
      arg2: Slot<
        Plan<F, NativeCalling<This>, [W0, W1, W2, W3], [A0, A1, A2, A3], More, Odd, true>,
        2,
        Odd,
        W2 | NoInfer<Odd>,
        A2
      >,
      arg3: Slot<
        Plan<F, NativeCalling<This>, [W0, W1, W2, W3], [A0, A1, A2, A3], More, Odd, true>,
        3,
        Odd,
        W3 | NoInfer<Odd>,
        A3
      >,
      ...more: Slot<
        Plan<F, NativeCalling<This>, [W0, W1, W2, W3], [A0, A1, A2, A3], More, Odd, true>,
        'rest',
        Odd,
        More
      >
    ): Slot<Plan<F, NativeCalling<This>, [W0, W1, W2, W3], [A0, A1, A2, A3], More, Odd, true>, 'result', Odd>;
    call<
      F,
      This,
      W0 = never,
      A0 = never,
      W1 = never,
      A1 = never,
      W2 = never,
      A2 = never,
      const More extends List = [],
      Odd = never,
    >(
      this: F,
      thisArg: This | NoInfer<ThisParameterType<F>>,
      arg0: Slot<Plan<F, NativeCalling<This>, [W0, W1, W2], [A0, A1, A2], More, Odd, false>, 0, Odd, W0, A0>,
      arg1: Slot<Plan<F, NativeCalling<This>, [W0, W1, W2], [A0, A1, A2], More, Odd, false>, 1, Odd, W1, A1>,
      arg2: Slot<Plan<F, NativeCalling<This>, [W0, W1, W2], [A0, A1, A2], More, Odd, false>, 2, Odd, W2, A2>,
      ...more: Slot<Plan<F, NativeCalling<This>, [W0, W1, W2], [A0, A1, A2], More, Odd, false>, 'rest', Odd, More>
    ): Slot<Plan<F, NativeCalling<This>, [W0, W1, W2], [A0, A1, A2], More, Odd, false>, 'result', Odd>;
    call<
      F,
      This,
      W0 = never,
      A0 = never,
      W1 = never,
      A1 = never,
      W2 = never,
      A2 = never,
      const More extends List = [],
      const Odd = never,
    >(
      this: F,
      thisArg: This | NoInfer<ThisParameterType<F>>,
      arg0: Slot<
        Plan<F, NativeCalling<This>, [W0, W1, W2], [A0, A1, A2], More, Odd, true>,
        0,
        Odd,
        W0 | NoInfer<Odd>,
        A0
      >,
      arg1: Slot<
        Plan<F, NativeCalling<This>, [W0, W1, W2], [A0, A1, A2], More, Odd, true>,
        1,
        Odd,
        W1 | NoInfer<Odd>,
        A1
      >,
      arg2: Slot<
        Plan<F, NativeCalling<This>, [W0, W1, W2], [A0, A1, A2], More, Odd, true>,
        2,
        Odd,
        W2 | NoInfer<Odd>,
        A2
      >,
      ...more: Slot<Plan<F, NativeCalling<This>, [W0, W1, W2], [A0, A1, A2], More, Odd, true>, 'rest', Odd, More>
    ): Slot<Plan<F, NativeCalling<This>, [W0, W1, W2], [A0, A1, A2], More, Odd, true>, 'result', Odd>;
    call<F, This, W0 = never, A0 = never, W1 = never, A1 = never, const More extends List = [], Odd = never>(
      this: F,
      thisArg: This | NoInfer<ThisParameterType<F>>,
      arg0: Slot<Plan<F, NativeCalling<This>, [W0, W1], [A0, A1], More, Odd, false>, 0, Odd, W0, A0>,
      arg1: Slot<Plan<F, NativeCalling<This>, [W0, W1], [A0, A1], More, Odd, false>, 1, Odd, W1, A1>,
      ...more: Slot<Plan<F, NativeCalling<This>, [W0, W1], [A0, A1], More, Odd, false>, 'rest', Odd, More>
    ): Slot<Plan<F, NativeCalling<This>, [W0, W1], [A0, A1], More, Odd, false>, 'result', Odd>;
    call<F, This, W0 = never, A0 = never, W1 = never, A1 = never, const More extends List = [], const Odd = never>(
      this: F,
      thisArg: This | NoInfer<ThisParameterType<F>>,
      arg0: Slot<Plan<F, NativeCalling<This>, [W0, W1], [A0, A1], More, Odd, true>, 0, Odd, W0 | NoInfer<Odd>, A0>,
      arg1: Slot<Plan<F, NativeCalling<This>, [W0, W1], [A0, A1], More, Odd, true>, 1, Odd, W1 | NoInfer<Odd>, A1>,
      ...more: Slot<Plan<F, NativeCalling<This>, [W0, W1], [A0, A1], More, Odd, true>, 'rest', Odd, More>
    ): Slot<Plan<F, NativeCalling<This>, [W0, W1], [A0, A1], More, Odd, true>, 'result', Odd>;
    call<F, This, W0 = never, A0 = never, const More extends List = [], Odd = never>(
      this: F,
      thisArg: This | NoInfer<ThisParameterType<F>>,
      arg0: Slot<Plan<F, NativeCalling<This>, [W0], [A0], More, Odd, false>, 0, Odd, W0, A0>,
      ...more: Slot<Plan<F, NativeCalling<This>, [W0], [A0], More, Odd, false>, 'rest', Odd, More>
    ): Slot<Plan<F, NativeCalling<This>, [W0], [A0], More, Odd, false>, 'result', Odd>;
    call<F, This, W0 = never, A0 = never, const More extends List = [], const Odd = never>(
      this: F,
      thisArg: This | NoInfer<ThisParameterType<F>>,
      arg0: Slot<Plan<F, NativeCalling<This>, [W0], [A0], More, Odd, true>, 0, Odd, W0 | NoInfer<Odd>, A0>,
      ...more: Slot<Plan<F, NativeCalling<This>, [W0], [A0], More, Odd, true>, 'rest', Odd, More>
    ): Slot<Plan<F, NativeCalling<This>, [W0], [A0], More, Odd, true>, 'result', Odd>;
    call<F, This, const Args extends List = never, Partial = never, Odd = never>(
      this: F,
      thisArg: This | NoInfer<ThisParameterType<F>>,
      ...args: Slot<ListPlan<F, NativeCalling<This>, Args, Partial, Odd>, 'rest', Odd, Args, Partial>
    ): Slot<ListPlan<F, NativeCalling<This>, Args, Partial, Odd>, 'result', Odd>;
    call<T, A extends any[], R, Erased = never>(
      this: (this: T, ...args: A) => R,
      thisArg: T,
      ...args: IfErased<Erased, A>
    ): R;

    apply<F, This, const Args extends List = never, Partial = never, Odd = never>(
      this: F,
      thisArg: This | NoInfer<ThisParameterType<F>>,
      args: Slot<ApplyPlan<F, NativeCalling<This>, Args, Partial, Odd>, 'list', Odd, Args, Partial>,
      ...none: Slot<ApplyPlan<F, NativeCalling<This>, Args, Partial, Odd>, 'rest', Odd, []>
    ): Slot<ApplyPlan<F, NativeCalling<This>, Args, Partial, Odd>, 'result', Odd>;
    apply<F, This, Odd = never>(
      this: F,
      thisArg: This | NoInfer<ThisParameterType<F>>,
      ...none: Slot<ApplyPlan<F, NativeCalling<This>, [], never, Odd>, 'rest', Odd, []>
    ): Slot<ApplyPlan<F, NativeCalling<This>, [], never, Odd>, 'result', Odd>;
    apply<T, A extends any[], R, Erased = never>(
      this: (this: T, ...args: A) => R,
      ...args: IfErased<Erased, [thisArg: T, args: A]>
    ): R;
  }
}

// So that a declaration file can name every result.
export type { JoinedOverloads } from './core/joined-overloads.js';
export type { DeclaredOverload } from './generics/overload.js';
export type { ReturnTypeFor } from './resolve/return-type-for.js';
