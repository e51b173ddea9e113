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
function standIn(count: number): string {
  const typeParameters = `<${list(count, (i) => `T${i} extends StandInConstraint<T${i}, Given[${i}], Scratch, Constrained>`)}>`;
  return `{ ${typeParameters}(this: unknown, ...rest: unknown[]): never; new ${typeParameters}(...rest: unknown[]): never }`;
}

function tester(prefix: '' | 'new '): (count: number) => string {
  return (count) => {
    const all = `[${list(count, (i) => `T${i}`)}]`;
    return `${prefix}<${list(count, (i) => `T${i} extends TestingConstraint<${all}, ${i}, Expectations, Side> = ${i === count - 1 ? `Defaulted<Defaults[1], ${i > 0 ? `T${i - 1}` : 'never'}>` : 'Defaulted<Defaults[0], never>'}`)}>(...rest: unknown[]) => never`;
  };
}

const unconstrained = (count: number): string =>
  bothKinds(`<${list(count, (i) => `_T${i}`)}>(...rest: unknown[]): never`);

const requiring = (length: number): string =>
  bothKinds(`(${[...range(length).map((i) => `p${i}: unknown`), '...rest: unknown[]'].join(', ')}): never`);

function reader(prefix: '' | 'new '): (length: number) => string {
  return (length) => {
    const parameters = `${prefix ? '' : 'this: infer This, '}${list(length + 1, (i) => `p${i}: infer P${i}`)}`;
    return `F extends (${prefix}(${parameters}) => infer Return) | SkipCheck<infer _>
      ? Positions<${prefix ? 'unknown' : 'This'}, [${list(length, (i) => `P${i}`)}], P${length}, Return> : never`;
  };
}

const inference = (count: number): string =>
  `Source extends Template<G, [${list(count, (i) => `infer T${i} extends Undecided`)}], Part> | SkipCheck<infer _>
    ? [${list(count, (i) => `T${i}`)}] : never`;

const header = '// Written by `npm run generate` from scripts/probes.ts. Do not edit.';

export const renderSizes = (): string => `${header}

  export type Count = ${counts.join(' | ')};
  export type Length = ${range(PARAMETERS + 1).join(' | ')};

  /** By count: a signature that combines only with one that has no constraints. */
  export interface Unconstrained { ${eachCount(unconstrained)} }

  /** By length: a signature that requires that many arguments. Written as a tuple, it would require none. */
  export interface Requiring { ${eachLength(requiring)} }`;

export const renderStandIns = (): string => `${header}
  import type { List } from '../../../basic/list.js';
  import type { SkipCheck } from '../../../basic/logic.js';
  import type { Positions } from '../combine/generic.js';
  import type { StandInConstraint } from './stand-in-constraint.js';

  /** By count: a signature whose type parameters pass for any others, and erase to \`Given\`. */
  export interface StandIns<Given extends List, Scratch, Constrained> { ${eachCount(standIn)} }

  /** By length: the type at each position of the last signature. A tuple would add \`undefined\` to some. */
  export interface CallReaders<F> { ${eachLength(reader(''))} }
  export interface ConstructReaders<F> { ${eachLength(reader('new '))} }`;

export const renderInferences = (): string => `${header}
  import type { SkipCheck, Undecided } from '../../../basic/logic.js';
  import type { Generic } from '../combine/generic.js';
  import type { Template } from './apply.js';

  /** By count: the type arguments that \`Source\` implies for a part of \`G\`. */
  export interface Inferences<G extends Generic, Source, Part> { ${eachCount(inference)} }`;

export const renderTesters = (): string => `${header}
  import type { Defaulted, TestingConstraint } from './constraint-test.js';

  /** By kind and count: a signature with these defaults, which passes for one that meets the \`Expectations\`. */
  export interface Testers<Expectations, Side extends string, Defaults extends [others: unknown, last: unknown]> {
    call: { ${eachCount(tester(''))} };
    construct: { ${eachCount(tester('new '))} };
  }`;
