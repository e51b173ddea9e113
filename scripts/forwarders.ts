import { TYPE_PARAMETERS } from './probes.js';
import { list, range } from './text.js';

// Functions that pass their arguments on to another: a user's `call` and `partial`, and the native `bind`, `call` and
// `apply`. Each is a series of signatures that src/forward/README.md explains. They differ in where the callee stands.

/** As many arguments as have a parameter of their own. `IsForSignature` in src/forward/plan.ts counts on it. */
const POSITIONS = 6;

interface Forwarder {
  /** The start of each signature, up to its own type parameters. */
  opening: string;
  /** The parameters before those that are passed on. */
  leading: string;
  job: string;
  /** What to add to that many type parameters. */
  padding: (count: number) => string;
}

// A signature with more type parameters than the generic engine takes is erased when it is rewritten. Otherwise a rewritten
// forwarder would hold our helpers, which a declaration file cannot name.
const pastTheLimit = (count: number): string =>
  range(Math.max(0, TYPE_PARAMETERS + 1 - count))
    .map((index) => `, _${index} = never`)
    .join('');

const userFunction: Forwarder = {
  opening: '<F extends AnyFunction = never',
  leading: 'fn: F | NoInfer<IfPending<F>>',
  job: 'Job',
  padding: pastTheLimit,
};

const method = (name: string, job: string): Forwarder => ({
  opening: `${name}<F, This`,
  leading: 'this: F, thisArg: This | NoInfer<ThisParameterType<F>>',
  job: `${job}<This>`,
  padding: () => '',
});

function byPosition({ opening, leading, job, padding }: Forwarder, count: number, isConst: boolean): string {
  const plan = `PositionalPlan<F, ${job}, [${list(count, (i) => `W${i}`)}], [${list(count, (i) => `A${i}`)}], More, Cond, ${isConst}>`;
  const asConstant = isConst ? ' | NoInfer<Cond>' : '';
  return `${opening}, ${list(count, (i) => `W${i} = never, A${i} = never`)},
    const More extends List = [], ${isConst ? 'const ' : ''}Cond = never${padding(2 * count + 3)}>(
    ${leading},
    ${list(count, (i) => `arg${i}: Forwarded<${plan}, ${i}, Cond, W${i}${asConstant}, A${i}>`)},
    ...more: Forwarded<${plan}, 'rest', Cond, More>): Forwarded<${plan}, 'result', Cond>;`;
}

const listParameters = 'const Args extends List = never, Partial = never, Cond = never';

function asOneList({ opening, leading, job, padding }: Forwarder): string {
  const plan = `ListPlan<F, ${job}, Args, Partial, Cond>`;
  return `${opening}, ${listParameters}${padding(4)}>(
    ${leading}, ...args: Forwarded<${plan}, 'rest', Cond, Args, Partial>): Forwarded<${plan}, 'result', Cond>;`;
}

function signaturesOf(forwarder: Forwarder): string {
  const positional = range(POSITIONS).flatMap((fewer) =>
    [false, true].map((isConst) => byPosition(forwarder, POSITIONS - fewer, isConst)),
  );
  return [...positional, asOneList(forwarder)].join('\n');
}

const header =
  '// Written by `npm run generate` from scripts/forwarders.ts. Do not edit. src/forward/README.md explains it.';

export function renderForwarders(): string {
  return `${header}
    import type { List } from '../basic/list.js';
    import type { AnyFunction } from '../basic/logic.js';
    
    import type { IfPending } from './callee.js';
    
    import type { ListPlan } from './list-plan.js';
    import type { PositionalPlan } from './plan.js';
    import type { Forwarded, Forwarding } from './forwarded.js';

    export interface Forwarder<in out Job extends Forwarding> {
      ${signaturesOf(userFunction)}
    }`;
}

function augmentation(helpers: string, members: string): string {
  return `${header}
    import type { ${helpers}, Forwarded, IfErased, List, ListPlan, PositionalPlan } from './helpers.js';

    declare global {
      interface CallableFunction {
        ${members}
      }
    }`;
}

export function renderStrictBind(): string {
  return augmentation(
    'NativeBinding',
    `${signaturesOf(method('bind', 'NativeBinding'))}
    bind<T, A extends any[], B extends any[], Erased = never>(
      this: (this: T, ...args: [...A, ...B]) => unknown, thisArg: T, ...args: IfErased<Erased, A>): (...args: B) => unknown;`,
  );
}

export function renderStrictCall(): string {
  const { opening, leading, job } = method('apply', 'NativeCalling');
  const plan = `ApplyPlan<F, ${job}, Args, Partial, Cond>`;
  return augmentation(
    'ApplyPlan, NativeCalling',
    `${signaturesOf(method('call', 'NativeCalling'))}
    call<T, A extends any[], R, Erased = never>(
      this: (this: T, ...args: A) => R, thisArg: T, ...args: IfErased<Erased, A>): R;

    ${opening}, ${listParameters}>(
      ${leading}, args: Forwarded<${plan}, 'list', Cond, Args, Partial>, ...none: Forwarded<${plan}, 'rest', Cond, []>,
    ): Forwarded<${plan}, 'result', Cond>;
    ${opening}, Cond = never>(
      ${leading}, ...none: Forwarded<ApplyPlan<F, ${job}, [], never, Cond>, 'rest', Cond, []>,
    ): Forwarded<ApplyPlan<F, ${job}, [], never, Cond>, 'result', Cond>;
    apply<T, A extends any[], R, Erased = never>(
      this: (this: T, ...args: A) => R, ...args: IfErased<Erased, [thisArg: T, args: A]>): R;`,
  );
}
