import { nameAt, POSITIONS } from './predicates.js';
import { counts } from './probes.js';
import { lines, list, range } from './text.js';

// A pattern has a letter for each type parameter: `c` if it has a constraint, else `u`, and a capital for a default.

const MOST_WITH_DEFAULTS = 5;
const MOST_WITH_PREDICATE = 3;

/** The pattern, and the same with defaults from each position on. */
const withDefaults = (pattern: string): string[] =>
  pattern.length > MOST_WITH_DEFAULTS
    ? [pattern]
    : range(pattern.length + 1).map((required) => pattern.slice(0, required) + pattern.slice(required).toUpperCase());

const mixtures = (count: number): string[] =>
  count === 0 ? [''] : mixtures(count - 1).flatMap((start) => [`${start}c`, `${start}u`]);

/** Any list fits one of these, since a constraint can be `unknown`. */
const constrained = counts.flatMap((count) => withDefaults('c'.repeat(count)));

/** For the common lists, these spare a hover the `extends unknown`. */
const tidy = [
  ...[1, 2].flatMap(mixtures).flatMap(withDefaults),
  ...mixtures(3),
  ...counts.map((count) => 'u'.repeat(count)),
];

const names = 'TUVWXYZABC';

function forms(patterns: string[], write: (typeParameters: string, part: (name: string) => string) => string): string {
  const members = [...new Set(patterns)].map((pattern) => {
    const all = `[${list(pattern.length, (index) => names[index]!)}]`;
    const typeParameters = list(pattern.length, (index) => {
      const letter = pattern[index]!;
      const earlier = `[${list(index, (before) => names[before]!)}]`;
      const constraint = 'cC'.includes(letter)
        ? ` extends Proposing<P['constraints'][${index}], P['slots'], ${all}>`
        : '';
      return (
        names[index] +
        constraint +
        ('CU'.includes(letter) ? ` = Proposing<P['defaults'][${index}], P['slots'], ${earlier}>` : '')
      );
    });
    return `${pattern}: ${write(`<${typeParameters}>`, (name) => `Part<P, ${all}, '${name}'>`)};`;
  });
  return `{ ${members.join('\n')} }`;
}

function withPredicate(predicate: string): string {
  const patterns = ['u', ...range(MOST_WITH_PREDICATE).map((index) => 'c'.repeat(index + 1))];
  const atPosition = (position: number): string =>
    forms(patterns, (typeParameters, part) => {
      const leading = list(position + 1, (i) => `${nameAt(i, position)}: ${part('parameters')}[${i}]`);
      const rest = part('rest').replace(/>$/, `, [${list(position + 1, () => '0')}]>`);
      return `${typeParameters}(${leading}, ...rest: ${rest}) => ${predicate} ${part('guarded')}`;
    });
  return `{ ${lines(POSITIONS, (position) => `${position}: ${atPosition(position)};`)} }`;
}

/** The text of src/generics/forms/forms.generated.ts, before formatting. */
export function renderForms(): string {
  return `// Written by \`npm run generate\` from scripts/forms.ts. Do not edit. plan.ts says how these are used.
    import type { Part, Plan, Proposing } from './plan.js';

    export interface CallForms<P extends Plan> ${forms(
      [...constrained, ...tidy],
      (typeParameters, part) => `${typeParameters}(...args: ${part('parameters')}) => ${part('returnType')}`,
    )}

    export interface ThisForms<P extends Plan> ${forms(
      [...constrained, 'u', 'uu'],
      (typeParameters, part) =>
        `${typeParameters}(this: ${part('this')}, ...args: ${part('parameters')}) => ${part('returnType')}`,
    )}

    export interface ConstructForms<P extends Plan> ${forms(
      [...constrained, 'u', 'U', 'uu'],
      (typeParameters, part) => `new ${typeParameters}(...args: ${part('parameters')}) => ${part('returnType')}`,
    )}

    export interface GuardForms<P extends Plan> ${withPredicate('value is')}

    export interface AssertionForms<P extends Plan> ${withPredicate('asserts value is')}

    export interface ConstructThisForms<P extends Plan> ${forms(
      counts.map((count) => 'c'.repeat(count)),
      (typeParameters, part) =>
        `new ${typeParameters}(\n/** @ts-ignore TS2681, as in Receiving. */\nthis: ${part('this')}, ...args: ${part('parameters')}) => ${part('returnType')}`,
    )}
  `;
}
