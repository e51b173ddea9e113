import { lines, list, range } from './text.js';

export const TYPE_PARAMETERS = 10;
const PARAMETERS = 12;

export const counts = range(TYPE_PARAMETERS).map((index) => index + 1);
const eachCount = (member: (count: number) => string): string =>
  counts.map((count) => `${count}: ${member(count)};`).join('\n');
const eachLength = (member: (length: number) => string): string =>
  lines(PARAMETERS + 1, (length) => `${length}: ${member(length)};`);

const bothKinds = (signature: string): string => `{ ${signature}; new ${signature} }`;

// Without a `this` here, the other signature's would keep its own type parameters.
function giver(count: number): string {
  const typeParameters = `<${list(count, (i) => `T${i} extends Disguise<T${i}, Given[${i}], Scratch, Constrained>`)}>`;
  return `{ ${typeParameters}(this: unknown, ...rest: unknown[]): never; new ${typeParameters}(...rest: unknown[]): never }`;
}

function claimant(prefix: '' | 'new '): (count: number) => string {
  return (count) => {
    const all = `[${list(count, (i) => `T${i}`)}]`;
    return `${prefix}<${list(count, (i) => `T${i} extends Claimed<${all}, ${i}, Claims, Side> = ${i === count - 1 ? `Defaulted<Defaults[1], ${i > 0 ? `T${i - 1}` : 'never'}>` : 'Defaulted<Defaults[0], never>'}`)}>(...rest: unknown[]) => never`;
  };
}

const unconstrained = (count: number): string =>
  bothKinds(`<${list(count, (i) => `_T${i}`)}>(...rest: unknown[]): never`);

const requiring = (length: number): string =>
  bothKinds(`(${[...range(length).map((i) => `p${i}: unknown`), '...rest: unknown[]'].join(', ')}): never`);

function reader(prefix: '' | 'new '): (length: number) => string {
  return (length) => {
    const parameters = `${prefix ? '' : 'this: infer This, '}${list(length + 1, (i) => `p${i}: infer P${i}`)}`;
    return `F extends (${prefix}(${parameters}) => infer Return) | NoInfer<infer _Anything>
      ? Positions<${prefix ? 'unknown' : 'This'}, [${list(length, (i) => `P${i}`)}], P${length}, Return> : never`;
  };
}

const inference = (count: number): string =>
  `Source extends Template<G, [${list(count, (i) => `infer T${i} extends Undecided`)}], Part> | NoInfer<infer _Anything>
    ? [${list(count, (i) => `T${i}`)}] : never`;

/** The text of src/generics/probes.generated.ts, before formatting. */
export function renderProbes(): string {
  return `// Written by \`npm run generate\` from scripts/probes.ts. Do not edit.
    import type { List } from '../core/list.js';
    import type { Undecided } from '../core/undecided.js';
    import type { Claimed, Defaulted } from './claim.js';
    import type { Disguise } from './disguise.js';
    import type { Generic, Positions } from './generic.js';
    import type { Template } from './template.js';

    export type Count = ${counts.join(' | ')};
    export type Length = ${range(PARAMETERS + 1).join(' | ')};

    /** By count: a signature whose type parameters pass for any others, and erase to \`Given\`. */
    export interface Givers<Given extends List, Scratch, Constrained> { ${eachCount(giver)} }

    /** By kind and count: a signature with these defaults, which passes for one that \`Claims\` are true of. */
    export interface Claimants<Claims, Side extends string, Defaults extends [others: unknown, last: unknown]> {
      call: { ${eachCount(claimant(''))} };
      construct: { ${eachCount(claimant('new '))} };
    }

    /** By count: a signature that combines only with one that has no constraints. */
    export interface Unconstrained { ${eachCount(unconstrained)} }

    /** By length: a signature that requires that many arguments. Written as a tuple, it would require none. */
    export interface Requiring { ${eachLength(requiring)} }

    /** By length: the type at each position of the last signature. A tuple would add \`undefined\` to some. */
    export interface CallReaders<F> { ${eachLength(reader(''))} }
    export interface ConstructReaders<F> { ${eachLength(reader('new '))} }

    /** By count: the type arguments that \`Source\` implies for a part of \`G\`. */
    export interface Inferences<G extends Generic, Source, Part> { ${eachCount(inference)} }
  `;
}
