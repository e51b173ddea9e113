import { expect, test } from 'vitest';
import { Compiled } from '../support/compile.js';

const hovers: [type: string, text: string][] = [
  [
    'OverloadsOf<Lookup>',
    "[(id: number) => 'by id', (email: string, exact?: boolean | undefined) => 'by email', (this: Date, ...args: number[]) => 'by age']",
  ],
  ['OverloadsOf<IsKind>[0]', "(value: unknown, kind: 'text') => value is string"],
  ['OverloadParameters<Hook>', "[name: string] | [name: 'start'] | [name: 'stop' | 'pause']"],
  ['ImplementationOf<{ (a: 1): string; (b: 2): number }>', '(...args: [a: 1] | [b: 2]) => string | number'],
  [
    'Bind<Pad, [string]>',
    "((width?: number | undefined) => 'by text') & ((side: 'left' | 'right', width: number) => 'by side')",
  ],
  ["Bind<Run, ['resize']>", '(width: number, height: number) => void'],
  ['ReturnTypeFor<<T>(value: T) => { value: T }, [Date]>', '{ value: Date; }'],
  ["ParametersByTag<Send, 'wait'>", "[tag: 'wait'] | [tag: 'wait', ms: number]"],
  ['TagsOf<Style, 1>', "'display' | 'opacity'"],
  ['OptionMapOf<Style, 1>', "{ display: [value: 'block' | 'none']; opacity: [value: number]; }"],
  ['EventMapOf<AbortSignal>', '{ abort: [event: Event]; }'],
  [
    'Asyncify<Split>',
    '((word: string) => Promise<string[]>) & ((count: number, step?: number | undefined) => Promise<number[]>) & { readonly version: string; }',
  ],
  ['StrictMethods<{ put(item: Date): void }>', '{ put: (item: Date) => void; }'],
  ['Asyncify<Convert>', '<T, U>(rows: T[], by: (row: T) => U) => Promise<U[]>'],
  ['Bind<Convert, [Date[]]>', '<T>(by: (row: Date) => T) => T[]'],
  ['SetReturnType<Run, 1>', '<T extends keyof Jobs>(job: T, ...args: Jobs[T]) => 1'],
  [
    'SetReturnType<<O, K extends keyof O, V extends O[K]>(of: O, key: K, value: V) => 0, 1>',
    '<T extends unknown, U extends keyof T, V extends T[U]>(of: T, key: U, value: V) => 1',
  ],
  [
    'MergeOverloads<{ (command: 1, done: 2): 0; (command: 1, options: 3, done: 2): 0 }>',
    '(command: 1, options: 2 | 3, done?: 2 | undefined) => 0',
  ],
  [
    'FakeOf<{ (done: (out: string) => void): void; (done: (out: number, more: 3) => void): void }>',
    '(done: (out: string | number, more?: 3 | undefined) => void) => void',
  ],
  ['Instantiate<Convert, [Date, 1]>', '(rows: Date[], by: (row: Date) => 1) => 1[]'],
  ['FactoryOf<new <Item = any>(items?: Item[]) => Set<Item>>', '<T = any>(items?: T[] | undefined) => Set<T>'],
  ['TooManyOverloads', "'TooManyOverloads: ts-overloads reads at most 256 overloads'"],
];

// A value, since there the compiler shows any alias that it has for the type.
const compiled = new Compiled(`
  import type * as T from 'ts-overloads';
  import type { Convert, Hook, IsKind, Jobs, Lookup, Pad, Run, Send, Split, Style } from './type-tests/support/fixtures.js';
  ${hovers.map(([type], index) => `declare const value${index}: T.${type};`).join('\n')}`);

test.each(hovers.map(([type, text], index) => ({ type, text, index })))('$type', ({ text, index }) => {
  expect(compiled.hover(`value${index}`)).toBe(text);
});
