import ts from 'typescript';
import { expect, test } from 'vitest';
import { Compiled } from '../support/compile.js';

// Ordinary code that the built-in `bind`, `call` and `apply` type rightly. The entries must leave it as it is.
const declarations = `
  declare function withSet(seen: Set<string>, count: number): 1;
  declare function withAction(make: () => { kind: 'a' }, count: number): 2;
  declare function withCallback(done: (at: Date) => void, count?: number): 3;
  declare function withReceiver(this: Set<string>, mode: 'a' | 'b', ...more: number[]): 4;
  declare function withOptions(options: { mode: 'a'; ids: number[]; done?(at: Date): void }): 5;
  declare function lastTakes(flag: boolean): 6;
  declare function lastTakes(seen: Set<string>, done: (at: Date) => void, count: number): 7;
  declare function generic<T>(seen: Set<string>, done: (at: Date) => void, value: T): 8;
  declare const either: ((a: string) => 9) | ((a: string) => 10);
  declare const loose: any, untyped: Function, optional: ((a: string) => 11) | undefined;
  interface Merged { (ms: number): 'earlier' }
  interface Merged { (ms: number): 'later' }
  declare const merged: Merged;
  interface Chain { (name: string): this; size: number }
  declare const chain: Chain;
  class Poller {
    poll() { return setInterval(this.poll.bind(this), 1000); }
    add(step: number) { return [this.twice.call(this, step), this.twice.apply(this, [step])]; }
    twice(step: number) { return step * 2; }
  }`;

const uses = [
  'withSet.bind(null, new Set())(1)',
  "withAction.bind(null, () => ({ kind: 'a' }))(1)",
  'withCallback.bind(null, (at) => at.getTime())()',
  "withReceiver.bind(new Set(), 'a')(1, 2)",
  'withReceiver.bind(new Set())',
  "withOptions.bind(null, { mode: 'a', ids: [], done: (at) => at.getTime() })()",
  'lastTakes.bind(null, new Set())((at) => at.getTime(), 1)',
  'lastTakes.bind(null, new Set(), (at) => at.getTime())(1)',
  'lastTakes.bind(null)',
  'generic.bind(null, new Set(), (at) => at.getTime())(1)',
  'generic.bind(null)',
  "either.bind(null)('a')",
  'loose.bind(null, 1)',
  'untyped.bind(null, 1)',
  "optional?.bind(null, 'a')()",
  'merged.bind(null, 1)()',
  'setTimeout.bind(null, () => {})(1)',
  "chain.bind(null, 'a')()",
  'withSet.bind.call(withSet, null, new Set())',
  'new Poller().poll()',
  'new Poller().add(1)',
  'console.log.bind(console, 1)',
  '(<F extends (a: 1, b: 2) => 3>(fn: F) => [fn.bind(null), fn.bind(null, 1), fn.call(null, 1, 2), fn.apply(null, [1, 2])] as const)',
  '(<A extends unknown[], R>(fn: (...args: A) => R, args: A) => [fn.bind(null), fn.call(null, ...args), fn.apply(null, args)] as const)',

  'withSet.call(null, new Set(), 1)',
  "withAction.call(null, () => ({ kind: 'a' }), 1)",
  'withCallback.call(null, (at) => at.getTime())',
  'withCallback.apply(null, [(at) => at.getTime()])',
  "withReceiver.call(new Set(), 'a', 1)",
  'lastTakes.call(null, new Set(), (at) => at.getTime(), 1)',
  'lastTakes.apply(null, [new Set<string>(), (at) => at.getTime(), 1])',
  'generic.call(null, new Set(), (at) => at.getTime(), 1)',
  'merged.call(null, 1)',
  'merged.apply(null, [1])',
  'setTimeout.call(null, () => {}, 1)',
  "chain.call(null, 'a')",
  "Object.prototype.hasOwnProperty.call({}, 'a')",
  'Object.prototype.toString.call(1)',
  'Array.prototype.slice.call([1], 1)',
  'Array.prototype.push.apply([], [1, 2])',
  'Array.prototype.forEach.call([1], (item) => item)',
  'Array.prototype.concat.apply([], [[1], [2]])',
  'Math.max.apply(null, [1, 2])',
  'String.fromCharCode.apply(null, [1] as number[])',
  'Date.now.apply(null)',
];

const mistakes = [
  'withSet.bind(null, 1)',
  "withReceiver.bind(1, 'a')",
  'lastTakes.bind(null, 1)',
  'withSet.call(null, new Set())',
  "withReceiver.call(1, 'a')",
  'withSet.apply(null, [1, 1])',
  'lastTakes.call(null, 1)',
  'lastTakes.apply(null)',
];

/** What each expression comes to: its type, or that it is an error. */
function outcomes(entries: string[]): Record<string, string> {
  const all = [...uses, ...mistakes];
  const compiled = new Compiled(
    [
      ...entries.map((entry) => `import type {} from 'ts-overloads/${entry}';`),
      declarations,
      ...all.map((use, index) => `export const use${index} = ${use};`),
    ].join('\n'),
  );
  const errors = compiled.diagnostics();
  const isIn = (node: ts.Node, start = 0): boolean => node.pos <= start && start < node.end;
  const first = compiled.node('use0');
  expect(errors.filter(({ start = 0 }) => start < first.pos).map(({ messageText }) => messageText)).toEqual([]);
  return Object.fromEntries(
    all.map((use, index) => {
      const isError = errors.some(({ start }) => isIn(compiled.node(`use${index}`).parent, start));
      return [use, isError ? 'an error' : compiled.hover(`use${index}`)];
    }),
  );
}

const builtIn = outcomes([]);

test('the built-in forms take the uses, and refuse the mistakes', () => {
  expect(Object.keys(builtIn).filter((use) => builtIn[use] === 'an error')).toEqual(mistakes);
});

test.each([[['strict-bind']], [['strict-call']], [['strict-bind', 'strict-call']]])(
  '%s changes none of it',
  (entries) => {
    expect(outcomes(entries)).toEqual(builtIn);
  },
);
