import { lines, list } from './text.js';

// Functions that pass their arguments on to another: a user's `call` and `partial`, and the native `bind` and `call`.
// Each is a series of signatures that src/forward/modes.ts explains. They differ only in where the callee stands.

const MOST_WITH_CONTEXT = 4;

/** Writes one signature from its type parameters, the callee's type, the other parameters and the result. */
type Writer = (typeParameters: string, callee: string, parameters: string, result: string) => string;

const asFirst: Writer = (typeParameters, callee, parameters, result) =>
  `<${typeParameters}>(fn: ${callee}, ${parameters}): ${result};`;

const asReceiver =
  (name: string): Writer =>
  (typeParameters, callee, parameters, result) =>
    `${name}<${typeParameters}>(this: ${callee}, thisArg: Receiver, ${parameters}): ${result};`.replace(
      '<F,',
      '<F, Receiver,',
    );

function contextual(write: Writer, extent: string): string {
  return lines(MOST_WITH_CONTEXT, (last) => {
    const all = `[${list(last + 1, (i) => `A${i}`)}]`;
    return write(
      `F, ${list(last + 1, (i) => `const A${i} extends LiteralArgument = Pending`)}`,
      `F & IfPending<${all}>`,
      list(last + 1, (i) => `a${i}: A${i} | Expected<F, ${all}, ${i}, ${extent}>`),
      'never',
    );
  });
}

const modes = {
  plain: 'const Args extends LiteralArguments',
  widened: 'Args extends unknown[]',
  shallow: 'Args extends ShallowLiteralArguments',
  literal: 'const Args extends LiteralArguments',
};

function byMode(write: Writer, mode: string, result: string, parameters = '...args: Args'): string {
  return Object.entries(modes)
    .map(([name, args]) => write(`F, ${args}`, `F & IfMode<${mode}, '${name}'>`, parameters, result))
    .join('\n');
}

const header =
  '// Written by `npm run generate` from scripts/forwarders.ts. Do not edit. src/forward/modes.ts explains it.';

const imports = (folder: string): string => `
  import type { Expected, IfPending, Pending } from '${folder}/context.js';
  import type { LiteralArgument, LiteralArguments, ShallowLiteralArguments } from '${folder}/literal-arguments.js';
  import type { IfMode } from '${folder}/modes.js';
  import type { IfOnePlain } from '${folder}/plain.js';`;

/** The text of src/forward/forwarders.generated.ts, before formatting. */
export function renderForwarders(): string {
  const applied = (count: number): string => {
    const types = lines(count, (i) => `A${i},`);
    const parameters = lines(count, (i) => `a${i}: A${i},`);
    return `<${types} Rest extends unknown[], Result, F = never>(
      fn: ((${parameters} ...rest: Rest) => Result) | Seen<F>, ${parameters} ...noMore: IfLone<F, [${list(count, () => '0')}]>
    ): (...rest: Rest) => Result;`;
  };
  return `${header}
    import type { Bind } from '../bind/bind.js';
    import type { Plain } from './plain.js';
    import type { OverloadMapper } from '../transform/overload-mapper.js';
    import type { BindingMode, IfBindable, IfLone, PartialResult, Seen, UpperBounds } from './binding.js';
    import type { CallMode, IfCallable, MappedResult, PlainResult } from './calling.js';${imports('.')}

    export interface CallForwarder<Mapper extends OverloadMapper> {
      ${asFirst('F, Args extends unknown[], Result', 'F & Plain<Args, Result> & IfOnePlain<F>', '...args: Args', 'PlainResult<Args, Result, Mapper>')}
      ${contextual(asFirst, "'whole'")}
      ${byMode(asFirst, 'CallMode<F, Args>', 'MappedResult<F, Args, Mapper>')}
      ${asFirst('F extends (...args: never) => unknown, const Args extends LiteralArguments', 'F', '...args: Args & IfCallable<F, Args>', 'MappedResult<F, Args, Mapper>')}
    }

    export interface PartialForwarder {
      ${asFirst('F, Args extends any[], Rest extends any[], Result', 'F & Plain<[...Args, ...Rest], Result> & IfOnePlain<F>', '...args: Args', '(...rest: Rest) => Result')}
      ${contextual(asFirst, "'start'")}
      ${byMode(asFirst, 'BindingMode<F, Args>', 'PartialResult<F, Args>')}
      ${lines(MOST_WITH_CONTEXT + 1, applied)}
      ${asFirst('F extends (...args: never) => unknown, const Args extends LiteralArguments', 'F', '...args: Args & IfBindable<F, Args>', 'Bind<F, Args> & Bind<F, UpperBounds<F, Args>>')}
    }`;
}

// A later declaration is tried first, so all of these come before the built-in signatures. Those are repeated at the
// start, with a guard, to give arguments their contextual types. They are repeated at the end, since the last
// signature is the one that inference sees, as in `fn.bind.call(…)`.
function augmentation(ownImports: string, members: string): string {
  return `${header}
    ${ownImports}${imports('./forward')}

    declare global {
      interface CallableFunction {
        ${members}
      }
    }

    // So that a declaration file can name every result.
    export type { JoinedOverloads } from './core/joined-overloads.js';`;
}

/** The text of src/strict-bind.ts, before formatting. */
export function renderStrictBind(): string {
  const builtIn = (own: string, guard: string): string =>
    `bind<${own}T, A extends any[], B extends any[], R>(
      this: ${guard}((this: T, ...args: [...A, ...B]) => R), thisArg: T, ...args: A): (...args: B) => R;`;
  const write = asReceiver('bind');
  return augmentation(
    "import type { IfBindsExactly, NativeBind, NativeBindingMode } from './forward/native-bind.js';",
    `bind<T>(this: T & IfBindsExactly<T>, thisArg: ThisParameterType<T>): OmitThisParameter<T>;
    ${builtIn('F, ', 'F & IfOnePlain<F> & ')}
    ${contextual(write, "'start'")}
    ${byMode(write, 'NativeBindingMode<F, Receiver, Args>', 'NativeBind<F, Receiver, Args>')}
    bind<T>(this: T, thisArg: ThisParameterType<T>): OmitThisParameter<T>;
    ${builtIn('', '')}`,
  );
}

/** The text of src/strict-call.ts, before formatting. */
export function renderStrictCall(): string {
  const builtIn = (name: string, parameter: string, own = '', guard = ''): string =>
    `${name}<${own}T, A extends any[], R>(this: ${guard}((this: T, ...args: A) => R), thisArg: T, ${parameter}: A): R;`;
  const guarded = ['F, ', 'F & IfOnePlain<F> & '] as const;
  const [mode, result] = ['NativeCallMode<F, Receiver, Args>', 'NativeCall<F, Receiver, Args>'];
  return augmentation(
    "import type { NativeCall, NativeCallMode } from './forward/native-call.js';",
    `${builtIn('call', '...args', ...guarded)}
    ${contextual(asReceiver('call'), "'whole'")}
    ${byMode(asReceiver('call'), mode, result)}
    ${builtIn('call', '...args')}

    apply<F, Receiver>(this: F & IfMode<NativeCallMode<F, Receiver, []>, 'literal'>, thisArg: Receiver): NativeCall<F, Receiver, []>;
    ${builtIn('apply', 'args', ...guarded)}
    ${byMode(asReceiver('apply'), mode, result, 'args: readonly [...Args]')}
    apply<T, R>(this: (this: T) => R, thisArg: T): R;
    ${builtIn('apply', 'args')}`,
  );
}
