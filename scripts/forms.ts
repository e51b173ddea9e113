import { nameAt, POSITIONS } from './predicates.js';
import { counts } from './probes.js';
import { lines, list, range } from './text.js';

// A pattern has a letter for each type parameter: `c` if it has a constraint, else `u`. If it is `const`, those are `k`
// and `v`. A capital stands for a default.

const MOST_WITH_ANY_DEFAULTS = 5;
const MOST_WITH_PREDICATE = 3;

/** The pattern, and the same with defaults from each position on. A long one has them everywhere or nowhere. */
const withDefaults = (pattern: string): string[] =>
  (pattern.length > MOST_WITH_ANY_DEFAULTS ? [0, pattern.length] : range(pattern.length + 1)).map(
    (required) => pattern.slice(0, required) + pattern.slice(required).toUpperCase(),
  );

const mixtures = (letters: string, count: number): string[] =>
  count === 0 ? [''] : mixtures(letters, count - 1).flatMap((start) => [...letters].map((letter) => start + letter));

const plain = counts.map((count) => 'c'.repeat(count));

/** Any list fits one of these, since a constraint can be `unknown`. */
const constrained = plain.flatMap(withDefaults);

const withConst = (most: number): string[] => range(most).flatMap((index) => mixtures('ck', index + 1));

/** For the common lists, these spare a hover the `extends unknown`. */
const tidy = [
  ...[...mixtures('cuv', 1), ...mixtures('cu', 2)].flatMap(withDefaults),
  ...mixtures('cu', 3),
  ...counts.map((count) => 'u'.repeat(count)),
];

const names = 'TUVWXYZABC';

function forms(patterns: string[], write: (typeParameters: string, all: string) => string): string {
  const members = [...new Set(patterns)].map((pattern) => {
    const all = `[${list(pattern.length, (index) => names[index]!)}]`;
    const typeParameters = list(pattern.length, (index) => {
      const letter = pattern[index]!;
      return [
        /[kv]/i.test(letter) ? 'const ' : '',
        names[index],
        /[ck]/i.test(letter) ? ` extends As<Constraints[${index}], Slots, ${all}>` : '',
        /[A-Z]/.test(letter) ? ` = As<Defaults[${index}], Slots, [${list(index, (before) => names[before]!)}]>` : '',
      ].join('');
    });
    return `${pattern}: ${write(`<${typeParameters}>`, all)};`;
  });
  return `{ ${members.join('\n')} }`;
}

const signature = (all: string, receiver = ''): string =>
  `(${receiver && `${receiver} Part<P, ${all}, 'this'>, `}...args: Takes<P, ${all}>) => Gives<P, ${all}>`;

function withPredicate(predicate: string): string {
  const atPosition = (position: number): string =>
    forms(['u', 'k', ...plain.slice(0, MOST_WITH_PREDICATE)], (typeParameters, all) => {
      const leading = list(position + 1, (i) => `${nameAt(i, position)}: Takes<P, ${all}>[${i}]`);
      const rest = `Part<P, ${all}, 'rest', [${list(position + 1, () => '0')}]>`;
      return `${typeParameters}(${leading}, ...rest: ${rest}) => ${predicate} Part<P, ${all}, 'guarded'>`;
    });
  return `{ ${lines(POSITIONS, (position) => `${position}: ${atPosition(position)};`)} }`;
}

const family = (name: string, members: string): string =>
  `export interface ${name}<P extends Blueprint, Slots extends List, Constraints extends List${members.includes('Defaults') ? ', Defaults extends List' : ''}> ${members}`;

/** The text of src/engine/generic/forms/forms.generated.ts, before formatting. */
export function renderForms(): string {
  const ignored = '\n/** @ts-ignore TS2681, as in Receiving. */\nthis:';
  return [
    `// Written by \`npm run generate\` from scripts/forms.ts. Do not edit. blueprint.ts says how these are used.
    import type { List } from '../../../basic/list.js';
    import type { As, Gives, Part, Blueprint, Takes } from './blueprint.js';`,
    family(
      'CallForms',
      forms(
        [...constrained, ...tidy, ...withConst(3).flatMap(withDefaults), ...withConst(4)],
        (own, all) => own + signature(all),
      ),
    ),
    family(
      'ThisForms',
      forms(
        [...constrained, 'u', 'uu', ...withConst(2).flatMap(withDefaults)],
        (own, all) => own + signature(all, 'this:'),
      ),
    ),
    family(
      'ConstructForms',
      forms(
        [...constrained, 'u', 'U', 'uu', ...withConst(2).flatMap(withDefaults)],
        (own, all) => `new ${own}${signature(all)}`,
      ),
    ),
    family(
      'ConstructThisForms',
      forms(plain, (own, all) => `new ${own}${signature(all, ignored)}`),
    ),
    family(
      'ResultForms',
      forms(plain, (own, all) => `${own}() => Gives<P, ${all}>`),
    ),
    family('GuardForms', withPredicate('value is')),
    family('AssertionForms', withPredicate('asserts value is')),
  ].join('\n\n');
}
