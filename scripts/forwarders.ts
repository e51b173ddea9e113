import { TYPE_PARAMETERS } from './probes.js';
import { list, range } from './text.js';

// Functions that pass their arguments on to another: a user's `call` and `partial`, and the native `bind`, `call` and
// `apply`. Each is a series of signatures that src/forward/plan.ts explains. They differ in where the callee stands.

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

// A signature with more type parameters than src/generics takes is erased when it is rewritten. Otherwise a rewritten
// forwarder would hold our helpers, which a declaration file cannot name.
const pastTheLimit = (count: number): string =>
  range(Math.max(0, TYPE_PARAMETERS + 1 - count))
    .map((index) => `, _${index} = never`)
    .join('');

const userFunction = (job: string): Forwarder => ({
  opening: '<F extends AnyFunction = never',
  leading: 'fn: F',
  job,
  padding: pastTheLimit,
});

const method = (name: string, job: string): Forwarder => ({
  opening: `${name}<F, This`,
  leading: 'this: F, thisArg: This | NoInfer<ThisParameterType<F>>',
  job: `${job}<This>`,
  padding: () => '',
});

function byPosition({ opening, leading, job, padding }: Forwarder, count: number, isConst: boolean): string {
  const plan = `Plan<F, ${job}, [${list(count, (i) => `W${i}`)}], [${list(count, (i) => `A${i}`)}], More, Odd, ${isConst}>`;
  const asConstant = isConst ? ' | NoInfer<Odd>' : '';
  return `${opening}, ${list(count, (i) => `W${i} = never, A${i} = never`)},
    const More extends List = [], ${isConst ? 'const ' : ''}Odd = never${padding(2 * count + 3)}>(
    ${leading},
    ${list(count, (i) => `arg${i}: Slot<${plan}, ${i}, Odd, W${i}${asConstant}, A${i}>`)},
    ...more: Slot<${plan}, 'rest', Odd, More>): Slot<${plan}, 'result', Odd>;`;
}

const listParameters = 'const Args extends List = never, Partial = never, Odd = never';

function asOneList({ opening, leading, job, padding }: Forwarder): string {
  const plan = `ListPlan<F, ${job}, Args, Partial, Odd>`;
  return `${opening}, ${listParameters}${padding(4)}>(
    ${leading}, ...args: Slot<${plan}, 'rest', Odd, Args, Partial>): Slot<${plan}, 'result', Odd>;`;
}

function signaturesOf(forwarder: Forwarder): string {
  const positional = range(POSITIONS).flatMap((fewer) =>
    [false, true].map((isConst) => byPosition(forwarder, POSITIONS - fewer, isConst)),
  );
  return [...positional, asOneList(forwarder)].join('\n');
}

const header =
  '// Written by `npm run generate` from scripts/forwarders.ts. Do not edit. src/forward/plan.ts explains it.';

export function renderForwarders(): string {
  return `${header}
    import type { List } from '../core/list.js';
    import type { AnyFunction } from '../core/logic.js';
    import type { OverloadMapper } from '../transform/overload-mapper.js';
    import type { Binding, Calling } from './forwarding.js';
    import type { ListPlan } from './list-plan.js';
    import type { Plan } from './plan.js';
    import type { Slot } from './slot.js';

    export interface CallForwarder<Mapper extends OverloadMapper> {
      ${signaturesOf(userFunction('Calling<Mapper>'))}
    }

    export interface PartialForwarder {
      ${signaturesOf(userFunction('Binding'))}
    }`;
}

function augmentation(job: string, imports: string, members: string): string {
  return `${header}
    import type { List } from './core/list.js';
    import type { ${job} } from './forward/forwarding.js';
    import type { ListPlan } from './forward/list-plan.js';
    import type { Plan } from './forward/plan.js';${imports}
    import type { IfErased, Slot } from './forward/slot.js';

    declare global {
      interface CallableFunction {
        ${members}
      }
    }

    // So that a declaration file can name every result.
    export type { JoinedOverloads } from './core/joined-overloads.js';
    export type { DeclaredOverload } from './generics/overload.js';
    export type { ReturnTypeFor } from './resolve/return-type-for.js';`;
}

export function renderStrictBind(): string {
  return augmentation(
    'NativeBinding',
    '',
    `${signaturesOf(method('bind', 'NativeBinding'))}
    bind<T, A extends any[], B extends any[], Erased = never>(
      this: (this: T, ...args: [...A, ...B]) => unknown, thisArg: T, ...args: IfErased<Erased, A>): (...args: B) => unknown;`,
  );
}

export function renderStrictCall(): string {
  const { opening, leading, job } = method('apply', 'NativeCalling');
  const plan = `ApplyPlan<F, ${job}, Args, Partial, Odd>`;
  return augmentation(
    'NativeCalling',
    "\nimport type { ApplyPlan } from './forward/apply-plan.js';",
    `${signaturesOf(method('call', 'NativeCalling'))}
    call<T, A extends any[], R, Erased = never>(
      this: (this: T, ...args: A) => R, thisArg: T, ...args: IfErased<Erased, A>): R;

    ${opening}, ${listParameters}>(
      ${leading}, args: Slot<${plan}, 'list', Odd, Args, Partial>, ...none: Slot<${plan}, 'rest', Odd, []>,
    ): Slot<${plan}, 'result', Odd>;
    ${opening}, Odd = never>(
      ${leading}, ...none: Slot<ApplyPlan<F, ${job}, [], never, Odd>, 'rest', Odd, []>,
    ): Slot<ApplyPlan<F, ${job}, [], never, Odd>, 'result', Odd>;
    apply<T, A extends any[], R, Erased = never>(
      this: (this: T, ...args: A) => R, ...args: IfErased<Erased, [thisArg: T, args: A]>): R;`,
  );
}
