// Written by `npm run generate` from scripts/forwarders.ts. Do not edit. src/forward/README.md explains it.
import type { List } from '../basic/list.js';
import type { AnyFunction } from '../basic/logic.js';

import type { IfPending } from './callee.js';

import type { ListPlan } from './list-plan.js';
import type { PositionalPlan } from './plan.js';
import type { Forwarded, Forwarding } from './forwarded.js';

export interface Forwarder<in out Job extends Forwarding> {
  <
    F extends AnyFunction = never,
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
    Cond = never,
  >(
    fn: F | NoInfer<IfPending<F>>,
    arg0: Forwarded<
      PositionalPlan<F, Job, [W0, W1, W2, W3, W4, W5], [A0, A1, A2, A3, A4, A5], More, Cond, false>,
      0,
      Cond,
      W0,
      A0
    >,
    arg1: Forwarded<
      PositionalPlan<F, Job, [W0, W1, W2, W3, W4, W5], [A0, A1, A2, A3, A4, A5], More, Cond, false>,
      1,
      Cond,
      W1,
      A1
    >,
    arg2: Forwarded<
      PositionalPlan<F, Job, [W0, W1, W2, W3, W4, W5], [A0, A1, A2, A3, A4, A5], More, Cond, false>,
      2,
      Cond,
      W2,
      A2
    >,
    arg3: Forwarded<
      PositionalPlan<F, Job, [W0, W1, W2, W3, W4, W5], [A0, A1, A2, A3, A4, A5], More, Cond, false>,
      3,
      Cond,
      W3,
      A3
    >,
    arg4: Forwarded<
      PositionalPlan<F, Job, [W0, W1, W2, W3, W4, W5], [A0, A1, A2, A3, A4, A5], More, Cond, false>,
      4,
      Cond,
      W4,
      A4
    >,
    arg5: Forwarded<
      PositionalPlan<F, Job, [W0, W1, W2, W3, W4, W5], [A0, A1, A2, A3, A4, A5], More, Cond, false>,
      5,
      Cond,
      W5,
      A5
    >,
    ...more: Forwarded<
      PositionalPlan<F, Job, [W0, W1, W2, W3, W4, W5], [A0, A1, A2, A3, A4, A5], More, Cond, false>,
      'rest',
      Cond,
      More
    >
  ): Forwarded<
    PositionalPlan<F, Job, [W0, W1, W2, W3, W4, W5], [A0, A1, A2, A3, A4, A5], More, Cond, false>,
    'result',
    Cond
  >;
  <
    F extends AnyFunction = never,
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
    const Cond = never,
  >(
    fn: F | NoInfer<IfPending<F>>,
    arg0: Forwarded<
      PositionalPlan<F, Job, [W0, W1, W2, W3, W4, W5], [A0, A1, A2, A3, A4, A5], More, Cond, true>,
      0,
      Cond,
      W0 | NoInfer<Cond>,
      A0
    >,
    arg1: Forwarded<
      PositionalPlan<F, Job, [W0, W1, W2, W3, W4, W5], [A0, A1, A2, A3, A4, A5], More, Cond, true>,
      1,
      Cond,
      W1 | NoInfer<Cond>,
      A1
    >,
    arg2: Forwarded<
      PositionalPlan<F, Job, [W0, W1, W2, W3, W4, W5], [A0, A1, A2, A3, A4, A5], More, Cond, true>,
      2,
      Cond,
      W2 | NoInfer<Cond>,
      A2
    >,
    arg3: Forwarded<
      PositionalPlan<F, Job, [W0, W1, W2, W3, W4, W5], [A0, A1, A2, A3, A4, A5], More, Cond, true>,
      3,
      Cond,
      W3 | NoInfer<Cond>,
      A3
    >,
    arg4: Forwarded<
      PositionalPlan<F, Job, [W0, W1, W2, W3, W4, W5], [A0, A1, A2, A3, A4, A5], More, Cond, true>,
      4,
      Cond,
      W4 | NoInfer<Cond>,
      A4
    >,
    arg5: Forwarded<
      PositionalPlan<F, Job, [W0, W1, W2, W3, W4, W5], [A0, A1, A2, A3, A4, A5], More, Cond, true>,
      5,
      Cond,
      W5 | NoInfer<Cond>,
      A5
    >,
    ...more: Forwarded<
      PositionalPlan<F, Job, [W0, W1, W2, W3, W4, W5], [A0, A1, A2, A3, A4, A5], More, Cond, true>,
      'rest',
      Cond,
      More
    >
  ): Forwarded<
    PositionalPlan<F, Job, [W0, W1, W2, W3, W4, W5], [A0, A1, A2, A3, A4, A5], More, Cond, true>,
    'result',
    Cond
  >;
  <
    F extends AnyFunction = never,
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
    Cond = never,
  >(
    fn: F | NoInfer<IfPending<F>>,
    arg0: Forwarded<
      PositionalPlan<F, Job, [W0, W1, W2, W3, W4], [A0, A1, A2, A3, A4], More, Cond, false>,
      0,
      Cond,
      W0,
      A0
    >,
    arg1: Forwarded<
      PositionalPlan<F, Job, [W0, W1, W2, W3, W4], [A0, A1, A2, A3, A4], More, Cond, false>,
      1,
      Cond,
      W1,
      A1
    >,
    arg2: Forwarded<
      PositionalPlan<F, Job, [W0, W1, W2, W3, W4], [A0, A1, A2, A3, A4], More, Cond, false>,
      2,
      Cond,
      W2,
      A2
    >,
    arg3: Forwarded<
      PositionalPlan<F, Job, [W0, W1, W2, W3, W4], [A0, A1, A2, A3, A4], More, Cond, false>,
      3,
      Cond,
      W3,
      A3
    >,
    arg4: Forwarded<
      PositionalPlan<F, Job, [W0, W1, W2, W3, W4], [A0, A1, A2, A3, A4], More, Cond, false>,
      4,
      Cond,
      W4,
      A4
    >,
    ...more: Forwarded<
      PositionalPlan<F, Job, [W0, W1, W2, W3, W4], [A0, A1, A2, A3, A4], More, Cond, false>,
      'rest',
      Cond,
      More
    >
  ): Forwarded<PositionalPlan<F, Job, [W0, W1, W2, W3, W4], [A0, A1, A2, A3, A4], More, Cond, false>, 'result', Cond>;
  <
    F extends AnyFunction = never,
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
    const Cond = never,
  >(
    fn: F | NoInfer<IfPending<F>>,
    arg0: Forwarded<
      PositionalPlan<F, Job, [W0, W1, W2, W3, W4], [A0, A1, A2, A3, A4], More, Cond, true>,
      0,
      Cond,
      W0 | NoInfer<Cond>,
      A0
    >,
    arg1: Forwarded<
      PositionalPlan<F, Job, [W0, W1, W2, W3, W4], [A0, A1, A2, A3, A4], More, Cond, true>,
      1,
      Cond,
      W1 | NoInfer<Cond>,
      A1
    >,
    arg2: Forwarded<
      PositionalPlan<F, Job, [W0, W1, W2, W3, W4], [A0, A1, A2, A3, A4], More, Cond, true>,
      2,
      Cond,
      W2 | NoInfer<Cond>,
      A2
    >,
    arg3: Forwarded<
      PositionalPlan<F, Job, [W0, W1, W2, W3, W4], [A0, A1, A2, A3, A4], More, Cond, true>,
      3,
      Cond,
      W3 | NoInfer<Cond>,
      A3
    >,
    arg4: Forwarded<
      PositionalPlan<F, Job, [W0, W1, W2, W3, W4], [A0, A1, A2, A3, A4], More, Cond, true>,
      4,
      Cond,
      W4 | NoInfer<Cond>,
      A4
    >,
    ...more: Forwarded<
      PositionalPlan<F, Job, [W0, W1, W2, W3, W4], [A0, A1, A2, A3, A4], More, Cond, true>,
      'rest',
      Cond,
      More
    >
  ): Forwarded<PositionalPlan<F, Job, [W0, W1, W2, W3, W4], [A0, A1, A2, A3, A4], More, Cond, true>, 'result', Cond>;
  <
    F extends AnyFunction = never,
    W0 = never,
    A0 = never,
    W1 = never,
    A1 = never,
    W2 = never,
    A2 = never,
    W3 = never,
    A3 = never,
    const More extends List = [],
    Cond = never,
  >(
    fn: F | NoInfer<IfPending<F>>,
    arg0: Forwarded<PositionalPlan<F, Job, [W0, W1, W2, W3], [A0, A1, A2, A3], More, Cond, false>, 0, Cond, W0, A0>,
    arg1: Forwarded<PositionalPlan<F, Job, [W0, W1, W2, W3], [A0, A1, A2, A3], More, Cond, false>, 1, Cond, W1, A1>,
    arg2: Forwarded<PositionalPlan<F, Job, [W0, W1, W2, W3], [A0, A1, A2, A3], More, Cond, false>, 2, Cond, W2, A2>,
    arg3: Forwarded<PositionalPlan<F, Job, [W0, W1, W2, W3], [A0, A1, A2, A3], More, Cond, false>, 3, Cond, W3, A3>,
    ...more: Forwarded<
      PositionalPlan<F, Job, [W0, W1, W2, W3], [A0, A1, A2, A3], More, Cond, false>,
      'rest',
      Cond,
      More
    >
  ): Forwarded<PositionalPlan<F, Job, [W0, W1, W2, W3], [A0, A1, A2, A3], More, Cond, false>, 'result', Cond>;
  <
    F extends AnyFunction = never,
    W0 = never,
    A0 = never,
    W1 = never,
    A1 = never,
    W2 = never,
    A2 = never,
    W3 = never,
    A3 = never,
    const More extends List = [],
    const Cond = never,
  >(
    fn: F | NoInfer<IfPending<F>>,
    arg0: Forwarded<
      PositionalPlan<F, Job, [W0, W1, W2, W3], [A0, A1, A2, A3], More, Cond, true>,
      0,
      Cond,
      W0 | NoInfer<Cond>,
      A0
    >,
    arg1: Forwarded<
      PositionalPlan<F, Job, [W0, W1, W2, W3], [A0, A1, A2, A3], More, Cond, true>,
      1,
      Cond,
      W1 | NoInfer<Cond>,
      A1
    >,
    arg2: Forwarded<
      PositionalPlan<F, Job, [W0, W1, W2, W3], [A0, A1, A2, A3], More, Cond, true>,
      2,
      Cond,
      W2 | NoInfer<Cond>,
      A2
    >,
    arg3: Forwarded<
      PositionalPlan<F, Job, [W0, W1, W2, W3], [A0, A1, A2, A3], More, Cond, true>,
      3,
      Cond,
      W3 | NoInfer<Cond>,
      A3
    >,
    ...more: Forwarded<PositionalPlan<F, Job, [W0, W1, W2, W3], [A0, A1, A2, A3], More, Cond, true>, 'rest', Cond, More>
  ): Forwarded<PositionalPlan<F, Job, [W0, W1, W2, W3], [A0, A1, A2, A3], More, Cond, true>, 'result', Cond>;
  <
    F extends AnyFunction = never,
    W0 = never,
    A0 = never,
    W1 = never,
    A1 = never,
    W2 = never,
    A2 = never,
    const More extends List = [],
    Cond = never,
    _0 = never,
    _1 = never,
  >(
    fn: F | NoInfer<IfPending<F>>,
    arg0: Forwarded<PositionalPlan<F, Job, [W0, W1, W2], [A0, A1, A2], More, Cond, false>, 0, Cond, W0, A0>,
    arg1: Forwarded<PositionalPlan<F, Job, [W0, W1, W2], [A0, A1, A2], More, Cond, false>, 1, Cond, W1, A1>,
    arg2: Forwarded<PositionalPlan<F, Job, [W0, W1, W2], [A0, A1, A2], More, Cond, false>, 2, Cond, W2, A2>,
    ...more: Forwarded<PositionalPlan<F, Job, [W0, W1, W2], [A0, A1, A2], More, Cond, false>, 'rest', Cond, More>
  ): Forwarded<PositionalPlan<F, Job, [W0, W1, W2], [A0, A1, A2], More, Cond, false>, 'result', Cond>;
  <
    F extends AnyFunction = never,
    W0 = never,
    A0 = never,
    W1 = never,
    A1 = never,
    W2 = never,
    A2 = never,
    const More extends List = [],
    const Cond = never,
    _0 = never,
    _1 = never,
  >(
    fn: F | NoInfer<IfPending<F>>,
    arg0: Forwarded<
      PositionalPlan<F, Job, [W0, W1, W2], [A0, A1, A2], More, Cond, true>,
      0,
      Cond,
      W0 | NoInfer<Cond>,
      A0
    >,
    arg1: Forwarded<
      PositionalPlan<F, Job, [W0, W1, W2], [A0, A1, A2], More, Cond, true>,
      1,
      Cond,
      W1 | NoInfer<Cond>,
      A1
    >,
    arg2: Forwarded<
      PositionalPlan<F, Job, [W0, W1, W2], [A0, A1, A2], More, Cond, true>,
      2,
      Cond,
      W2 | NoInfer<Cond>,
      A2
    >,
    ...more: Forwarded<PositionalPlan<F, Job, [W0, W1, W2], [A0, A1, A2], More, Cond, true>, 'rest', Cond, More>
  ): Forwarded<PositionalPlan<F, Job, [W0, W1, W2], [A0, A1, A2], More, Cond, true>, 'result', Cond>;
  <
    F extends AnyFunction = never,
    W0 = never,
    A0 = never,
    W1 = never,
    A1 = never,
    const More extends List = [],
    Cond = never,
    _0 = never,
    _1 = never,
    _2 = never,
    _3 = never,
  >(
    fn: F | NoInfer<IfPending<F>>,
    arg0: Forwarded<PositionalPlan<F, Job, [W0, W1], [A0, A1], More, Cond, false>, 0, Cond, W0, A0>,
    arg1: Forwarded<PositionalPlan<F, Job, [W0, W1], [A0, A1], More, Cond, false>, 1, Cond, W1, A1>,
    ...more: Forwarded<PositionalPlan<F, Job, [W0, W1], [A0, A1], More, Cond, false>, 'rest', Cond, More>
  ): Forwarded<PositionalPlan<F, Job, [W0, W1], [A0, A1], More, Cond, false>, 'result', Cond>;
  <
    F extends AnyFunction = never,
    W0 = never,
    A0 = never,
    W1 = never,
    A1 = never,
    const More extends List = [],
    const Cond = never,
    _0 = never,
    _1 = never,
    _2 = never,
    _3 = never,
  >(
    fn: F | NoInfer<IfPending<F>>,
    arg0: Forwarded<PositionalPlan<F, Job, [W0, W1], [A0, A1], More, Cond, true>, 0, Cond, W0 | NoInfer<Cond>, A0>,
    arg1: Forwarded<PositionalPlan<F, Job, [W0, W1], [A0, A1], More, Cond, true>, 1, Cond, W1 | NoInfer<Cond>, A1>,
    ...more: Forwarded<PositionalPlan<F, Job, [W0, W1], [A0, A1], More, Cond, true>, 'rest', Cond, More>
  ): Forwarded<PositionalPlan<F, Job, [W0, W1], [A0, A1], More, Cond, true>, 'result', Cond>;
  <
    F extends AnyFunction = never,
    W0 = never,
    A0 = never,
    const More extends List = [],
    Cond = never,
    _0 = never,
    _1 = never,
    _2 = never,
    _3 = never,
    _4 = never,
    _5 = never,
  >(
    fn: F | NoInfer<IfPending<F>>,
    arg0: Forwarded<PositionalPlan<F, Job, [W0], [A0], More, Cond, false>, 0, Cond, W0, A0>,
    ...more: Forwarded<PositionalPlan<F, Job, [W0], [A0], More, Cond, false>, 'rest', Cond, More>
  ): Forwarded<PositionalPlan<F, Job, [W0], [A0], More, Cond, false>, 'result', Cond>;
  <
    F extends AnyFunction = never,
    W0 = never,
    A0 = never,
    const More extends List = [],
    const Cond = never,
    _0 = never,
    _1 = never,
    _2 = never,
    _3 = never,
    _4 = never,
    _5 = never,
  >(
    fn: F | NoInfer<IfPending<F>>,
    arg0: Forwarded<PositionalPlan<F, Job, [W0], [A0], More, Cond, true>, 0, Cond, W0 | NoInfer<Cond>, A0>,
    ...more: Forwarded<PositionalPlan<F, Job, [W0], [A0], More, Cond, true>, 'rest', Cond, More>
  ): Forwarded<PositionalPlan<F, Job, [W0], [A0], More, Cond, true>, 'result', Cond>;
  <
    F extends AnyFunction = never,
    const Args extends List = never,
    Partial = never,
    Cond = never,
    _0 = never,
    _1 = never,
    _2 = never,
    _3 = never,
    _4 = never,
    _5 = never,
    _6 = never,
  >(
    fn: F | NoInfer<IfPending<F>>,
    ...args: Forwarded<ListPlan<F, Job, Args, Partial, Cond>, 'rest', Cond, Args, Partial>
  ): Forwarded<ListPlan<F, Job, Args, Partial, Cond>, 'result', Cond>;
}
