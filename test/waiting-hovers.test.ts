import { expect, test } from 'vitest';
import { publicTypes } from '../scripts/public-types.js';
import { Compiled } from '../support/compile.js';
import { declarations, functionConstraints, swaps } from '../support/swap/swaps.js';

const shown: [code: string, hover: string][] = [
  ['<F extends Fn>(fn: T.Asyncify<F>) => fn', '<F extends Fn>(fn: Asyncify<F>) => Asyncify<F>'],
  [
    '<F extends Fn>(fn: T.Asyncify<F>) => fn()',
    '<F extends Fn>(fn: Asyncify<F>) => Promise<Awaited<OverloadReturnType<F>>>',
  ],
  [
    "<R>(ask: T.TaggedFunction<Events, R>) => ask('count', 1)",
    "<R>(ask: TaggedFunction<Events, R>) => ResultOfTag<R, 'count'>",
  ],
  [
    '<K extends keyof Events>(tag: K, args: Events[K]) => a<T.TaggedFunction<Events>>()(tag, ...args)',
    '<K extends keyof Events>(tag: K, args: Events[K]) => void',
  ],
  [
    '<K extends keyof Events>(tag: K, args: Events[K]) => a<T.TaggedFunction<Events, T.PerTag<Results>>>()(tag, ...args)',
    '<K extends keyof Events>(tag: K, args: Events[K]) => Results[Exclude<K, never>]',
  ],
  ["<P>(args: T.OptionMap<{ change: P }>['change']) => 0", "<P>(args: PayloadList<P, 'change'>) => number"],
  ['a<T.StrictTags<Send>>()', 'StrictTags<Send>'],
];

test.each(shown)('%s', (code, hover) => {
  const compiled = new Compiled(`${declarations} const value = ${code};`, { types: [] });
  expect(compiled.errors()).toEqual([]);
  expect(compiled.hover('value')).toBe(hover);
});

const publicNames = publicTypes().map(({ name }) => name);

/** The generic types that a text names, but for the public ones and `others`. */
const helpersIn = (text: string, others: string[]): string[] =>
  [...text.matchAll(/\b([A-Z]\w+)</g)]
    .map(([, name]) => name!)
    .filter((name) => ![...publicNames, ...others].includes(name));

test('a waiting type shows under public names, also once it has been passed on', () => {
  const compiled = new Compiled(
    [
      declarations,
      ...swaps.map(({ ours, constraints = functionConstraints }, index) => {
        const own = `F extends ${constraints[0]}, Extra, Key extends keyof F`;
        return `declare function make${index}<${own}>(): ${ours}; const value${index} = <${own}>() => make${index}<F, Extra, Key>();`;
      }),
    ].join('\n'),
    { types: [] },
  );
  const helpers = swaps.flatMap(({ ours }, index) =>
    helpersIn(compiled.hover(`value${index}`), ['Record', 'Parameters', 'Box']).map((name) => `${ours} shows ${name}`),
  );
  expect(helpers).toEqual([]);
});

test.each([
  "a<T.StrictTags<Send & ((tag: string) => null)>>()('say');",
  "a<T.StrictTags<Send & ((tag: string) => null)>>()(a<'say' | 'count'>(), 1);",
  '<K extends string>(tag: K) => a<T.StrictTags<Send>>()(tag, 1);',
  'const wrong: T.TaggedFunction<Events, T.PerTag<Results>> = () => 1;',
  '<F extends Fn>(): T.Asyncify<F> => () => 1;',
  'const body: T.TaggedFunction<Events> = (tag: string, day: Date) => {};',
  "class Bus<Map extends T.ListsByTag<Map>> { declare emit: T.TaggedFunction<Map>; reset() { this.emit('typo'); } }",
  'a<T.TaggedFunction<Events>>()(a<keyof Events>(), 1);',
  "a<T.TaggedMethods<Service>>()('typo');",
  '<K extends keyof Events>(list: T.ParametersByTag<Send, K>): string => list;',
  '<F extends Fn>(list: T.OverloadParameters<F>): string => list;',
])('the error in %s names no helper', (code) => {
  const [error, ...others] = new Compiled(declarations + code, { types: [] }).errors();
  expect(others).toEqual([]);
  const builtIn = ['Promise', 'Awaited', 'Exclude', 'Extract', 'ReturnType', 'Parameters', 'NoInfer', 'Record'];
  expect(helpersIn(error!, builtIn), error).toEqual([]);
});
