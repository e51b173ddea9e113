import { lines, range } from './text.js';

const WINDOW = 8;
const LIMIT = 256;

/** The gap sizes: one for each slot of a window, then doubled up to the limit. */
function gaps(): string {
  const doubled = range(Math.log2(LIMIT / WINDOW)).map((power) => WINDOW * 2 ** power);
  return [
    'export interface Gap0 {}',
    'export interface Gap1 { (): void; new (): unknown }',
    ...range(WINDOW - 1).map((size) => `interface Gap${size + 2} extends Gap${size + 1}, Gap1 {}`),
    ...doubled.map(
      (size) =>
        `${size * 2 === LIMIT ? 'export interface LimitGap' : `interface Gap${size * 2}`} extends Gap${size}, Gap${size} {}`,
    ),
  ].join('\n');
}

function windows(name: string, prefix: '' | 'new '): string {
  const matching = (subject: string, slots: string): string =>
    `${subject} extends Window<{\n${slots}\n}, Skip> | SkipCheck<infer _>`;
  const probe = (slot: number): string => `${prefix}(): StartMark<infer M${WINDOW - slot}>;`;
  const slot = (i: number): string =>
    `${prefix}(${prefix ? '' : `this: infer T${i}, `}...args: infer P${i} extends List): infer R${i};`;
  const record = (i: number, size: number): string =>
    `Signature<${prefix ? 'unknown' : `T${i}`}, P${i}, R${i}, Window<Gap${size - 1 - i}, Skip>>,`;
  const window = (size: number): string =>
    `${size}: ${matching('F', lines(size, slot))} ? [${lines(size, (i) => record(i, size))}] : never;`;

  return `export interface ${name}<in out F, in out Skip extends object> {
    unread: ${matching('FromStart<F>', lines(WINDOW + 1, probe))}
      ? ${lines(WINDOW + 1, (count) => `M${count} extends 'start' ? ${count} :`)} 'more' : never;
    0: [];
    ${lines(WINDOW, (index) => window(index + 1))}
    more: this[${WINDOW}];
    block: this[this['unread']];
    next: ${name}<F, Window<Gap${WINDOW}, Skip>>;
  }`;
}

/** The text of src/signature/windows.generated.ts, before formatting. */
export function renderWindows(): string {
  return `// Written by \`npm run generate\` from scripts/windows.ts. Do not edit. read.ts says how these are used.
    import type { List } from '../basic/list.js';
    import type { SkipCheck } from '../basic/logic.js';
    import type { Signature } from './signature.js';
    import type { FromStart, StartMark, Window } from './window.js';

    ${gaps()}

    ${windows('CallWindows', '')}

    ${windows('ConstructWindows', 'new ')}
  `;
}

/** The text of src/basic/next.generated.ts, before formatting. */
export function renderNext(): string {
  return `// Written by \`npm run generate\` from scripts/windows.ts. Do not edit.

    /** \`Next[Index]\` is \`Index + 1\`. */
    export type Next = [${range(LIMIT + 2).map((index) => index + 1)}, ...never[]];
  `;
}
