import { lines, list, range } from './text.js';

/** A predicate can be about one of the first four parameters. */
export const POSITIONS = 4;

/** A predicate has to name its parameter, and so the ones before it need names too. */
export const nameAt = (index: number, position: number): string => (index === position ? 'value' : `arg${index}`);

function forms(position: number, required: number): string {
  const leading = list(position + 1, (i) => `${nameAt(i, position)}${i < required ? '' : '?'}: Params[${i}]`);
  const both = (predicate: string): string =>
    `[(${leading}, ...rest: Rest) => ${predicate}, (this: This, ${leading}, ...rest: Rest) => ${predicate}]`;
  return `${required}: {
    guard: ${both('value is Type[0]')};
    assertion: ${both('asserts value is Type[0]')};
    bareAssertion: ${both('asserts value')};
  };`;
}

const slots = (position: number, predicate: string): string =>
  `(${list(position + 1, (i) => `${nameAt(i, position)}: any`)}) => ${predicate}`;

/** The text of src/signature/predicates.generated.ts, before formatting. */
export function renderPredicates(): string {
  return `// Written by \`npm run generate\` from scripts/predicates.ts. Do not edit.
    import type { List } from '../basic/list.js';

    export type Position = ${range(POSITIONS).join(' | ')};

    /** Something to infer a predicate's type into, by kind and position. */
    export interface Slots<Type> {
      guard: [${list(POSITIONS, (position) => slots(position, 'value is Type'))}];
      assertion: [${list(POSITIONS, (position) => slots(position, 'asserts value is Type'))}];
    }

    /** By position, by how many parameters up to there are required, by kind, and without and with \`this\`. */
    export interface PredicateForms<This, Params extends any[], Rest extends List, Type extends [any]> {
      ${lines(POSITIONS, (position) => `${position}: { ${lines(position + 2, (required) => forms(position, required))} };`)}
    }
  `;
}
