import fc from 'fast-check';
import { declarations, functionConstraints, swaps, type Swap } from './swaps.js';

export type Side = 'ours' | 'byHand';
export interface Case {
  isMistake: boolean;
  write(side: Side, index: number): string;
}

const typeParameters = (constraint: string): string => `F extends ${constraint}, Extra, Key extends keyof F`;

const scopes = [
  (index: number, own: string, type: string, code: string) =>
    `function scope${index}<${own}>(fn: F, value: ${type}) { ${code} }`,
  (index: number, own: string, type: string, code: string) =>
    `class Scope${index}<${own}> { held!: ${type}; run(fn: F) { const value = this.held; ${code} } }`,
  (index: number, own: string, type: string, code: string) =>
    `const scope${index} = <${own}>(fn: F) => (value: ${type}) => { ${code} };`,
];

const inBody = (swap: Swap): fc.Arbitrary<Case> =>
  fc
    .tuple(
      fc.constantFrom(...(swap.constraints ?? functionConstraints)),
      fc.constantFrom(...scopes),
      fc.constantFrom(...swap.uses, ...swap.mistakes),
    )
    .map(([constraint, scope, code]) => ({
      isMistake: swap.mistakes.includes(code),
      write: (side, index) =>
        scope(index, typeParameters(constraint), swap[side], code.replaceAll('#', `(${swap[side]})`)),
    }));

/** From one type argument of a holder to another, and whether that is a mistake. */
const conversions = [
  ['() => true', '() => boolean', false],
  ['(at: object) => Date', '(at: Date) => object', false],
  ['(count: number) => string', 'Fn', false],
  ['(count: number) => string', '(day: Date) => RegExp', true],
] as const;

const inHolder = (swap: Swap): fc.Arbitrary<Case> =>
  fc
    .tuple(
      fc.constantFrom(
        'held: #',
        'held: Array<#>',
        'give(): #',
        ...(swap.isStrictInMethods ? [] : ['take(value: #): void']),
      ),
      fc.constantFrom(...conversions),
    )
    .map(([member, [from, to, isMistake]]) => ({
      isMistake,
      write: (side, index) =>
        `interface Holder${index}<F extends Fn, Extra = 0> { ${member.replace('#', swap[side])} } ` +
        `a<Holder${index}<${from}>>() satisfies Holder${index}<${to}>;`,
    }));

export const anyCase = fc
  .constantFrom(...swaps)
  .chain((swap) =>
    swap.constraints ? inBody(swap) : fc.oneof({ weight: 5, arbitrary: inBody(swap) }, inHolder(swap)),
  );

/** One line for the declarations, and one for each case. */
export const writeCases = (cases: Case[], side: Side): string =>
  [declarations.replaceAll('\n', ' '), ...cases.map(({ write }, index) => write(side, index))].join('\n');
