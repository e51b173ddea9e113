import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { root } from '../../support/root.js';
import { Project } from '../../support/project.js';
import { outputOf, tsc } from '../../support/run.js';
import { consumerOptions, inline, install, installPacked, pack } from './published.js';

const scratch = new Project();
let library: Project;
beforeAll(async () => {
  library = await installPacked();
});
afterAll(() => [scratch, library].forEach((project) => project.remove()));

// The exports have no annotations and their file imports none of our types, so the compiler has to find names.
const makers = `
  import type * as T from 'ts-overloads';
  export * from './fixtures.js';
  import type { Callable, Messages, Send } from './fixtures.js';
  export declare const partial: T.PartialApplier;
  export declare function list<F extends Callable>(fn: F): T.OverloadsOf<F>;
  export declare function parameters<F extends Callable>(fn: F): T.OverloadParameters<F>;
  export declare function bind<F extends Callable, Args extends unknown[]>(fn: F, ...args: Args): T.Bind<F, Args>;
  export declare function call<F extends Callable, Args extends unknown[]>(fn: F, ...args: Args): T.ReturnTypeFor<F, Args>;
  export declare function remote<F extends Callable>(fn: F): T.Asyncify<F>;
  export declare function promisify<F extends Callable>(fn: F): T.Promisify<F>;
  export declare function flow<Steps extends Callable[]>(...steps: Steps): T.Pipe<Steps>;
  export declare function last<F extends Callable, Args extends unknown[]>(fn: F, ...args: Args): T.BindRight<F, Args>;
  export declare function strict<F extends Callable>(fn: F): T.StrictTags<F>;
  export declare function options<F extends Callable>(fn: F): T.OptionMapOf<F>;
  export declare function methods<Value>(value: Value): T.StrictMethods<Value>;
  export declare function queue<Tag extends T.TagsOf<Send>>(tag: Tag): [T.ParametersByTag<Send, Tag>, T.ReturnTypeByTag<Send, Tag>];
  export declare function once<E, Name extends keyof T.EventMapOf<E>>(emitter: E, name: Name): T.EventMapOf<E>[Name];
  export declare function argumentsOf<Tag extends keyof Messages>(tag: Tag): T.OptionArgs<Messages, Tag>;
  export declare function translator(): T.TaggedFunction<Messages, T.PerTag<{ total: number }, string>>;
  export declare function pages(): T.OptionMap<{ home: undefined; item: { id: number } }>;
  export declare function calls(): T.TaggedArgs<Messages>;`;

const inferred = `
  import type {} from 'ts-overloads/strict-bind';
  import * as make from './makers.js';
  declare const pad: make.Pad, send: make.Send, sort: make.Sort, isKind: make.IsKind, run: make.Run;
  declare const convert: make.Convert, get: { (): null; <T, K extends keyof T>(of: T, key: K): T[K] };
  declare const feed: { on(name: 'row', listener: (text: string) => void): void; on(name: 'end', listener: () => void): void };

  export const listed = make.list(isKind);
  export const padded = make.partial(pad, 'x');
  export const renamed = make.bind(run, 'rename' as const);
  export const bound = pad.bind(null, 'x');
  export const boundSort = sort.bind(null, 'key');
  export const remoteSort = make.remote(sort);
  export const strictSend = make.strict(send);
  export const commands = make.options(send);
  export const strictFeed = make.methods(feed);
  export const row = make.once(feed, 'row');
  export const t = make.translator();
  export const pages = make.pages();
  export const calls = make.calls();
  export const remoteGet = make.remote(get);
  export const convertDates = make.partial(convert, [new Date()]);

  export const wrap = <F extends make.Callable>(fn: F) => ({
    list: make.list(fn), parameters: make.parameters(fn), bound: make.bind(fn, 1), remote: make.remote(fn),
    promised: make.promisify(fn), strict: make.strict(fn), options: make.options(fn),
  });
  export const chain = <F extends make.Callable>(fn: F) => [make.flow(fn, pad), make.flow(pad, fn), make.last(fn, 1)] as const;
  export const callPad = <Args extends unknown[]>(...args: Args) => make.call(pad, ...args);
  export const bindPad = <Value>(value: Value) => make.bind(pad, value);
  export const queue = <Tag extends 'move' | 'say'>(tag: Tag) => make.queue(tag);
  export const argumentsOf = <Tag extends keyof make.Messages>(tag: Tag) => make.argumentsOf(tag);
  export const methods = <Value>(value: Value) => make.methods(value);
  export const once = make.once;`;

// A rewrite spells out the checks of `StrictTags`, which have to mean the same afterwards.
const speltOut = `
  import * as make from './makers.js';
  declare const run: <Job extends 'scale' | 'retry' | 'rename'>(job: Job, ...args: make.Jobs[Job]) => void;
  const strictRun = make.strict(run);
  export const remoteRun = make.remote(strictRun);`;

const consumerOfInferred = `
  import { callPad, convertDates, remoteGet, remoteSort, strictSend, wrap } from './out/inferred.js';
  import { remoteRun } from './out/spelt-out.js';
  remoteGet({ id: 1 }, 'id') satisfies Promise<number>;
  convertDates((day) => day.getTime()) satisfies number[];
  callPad('x', 1) satisfies 'by text';
  remoteSort('key', 'DESC') satisfies Promise<'sorted'>;
  wrap((n: number) => n).remote(1) satisfies Promise<number>;
  strictSend('say' as 'say' | 'jump', 'text') satisfies 'said' | 'other';
  // @ts-expect-error 'say' needs its text.
  strictSend('say');
  remoteRun('scale' as 'scale' | 'retry', 1);
  // @ts-expect-error 'rename' takes no number.
  remoteRun('scale' as 'scale' | 'rename', 1);`;

describe('a library that depends on ts-overloads', () => {
  test.each(['5.4', '5.9', '7.1'] as const)('emits short declarations on TypeScript %s', async (version) => {
    library.write({
      'fixtures.ts': readFileSync(join(root, 'type-tests/support/fixtures.ts'), 'utf8'),
      'makers.ts': makers,
      'inferred.ts': inferred,
      'spelt-out.ts': speltOut,
      'consumer.ts': consumerOfInferred,
      'emit.json': {
        compilerOptions: { ...consumerOptions, declaration: true, outDir: 'out', rootDir: '.' },
        files: ['inferred.ts', 'spelt-out.ts'],
      },
      'consume.json': { compilerOptions: { ...consumerOptions, noEmit: true }, files: ['consumer.ts'] },
    });
    expect(await tsc(version, ['-p', 'emit.json'], library.path)).toBe('');
    expect(await tsc(version, ['-p', 'consume.json'], library.path)).toBe('');

    const declarations = readFileSync(join(library.path, 'out/inferred.d.ts'), 'utf8');

    expect(declarations).not.toMatch(/node_modules|dist\/|\bany\b/);
    expect(declarations).toContain('convertDates: <T>(by: (row: Date) => T) => T[];');
    expect(declarations).toContain('<T extends unknown, U extends keyof T>(of: T, key: U) => Promise<Awaited<T[U]>>');
    expect(declarations.length).toBeLessThan(5100);
  });
});

describe('a library that inlines ts-overloads', () => {
  let consumer: Project;
  beforeAll(async () => {
    for (const name of ['src', 'package.json', 'tsconfig.json', 'tsup.config.ts']) {
      cpSync(join(root, 'examples/library', name), join(library.path, name), { recursive: true });
    }
    await inline(library);
    consumer = await install(await pack(library.path, scratch));
  });
  afterAll(() => consumer.remove());

  async function compile(files: Record<string, string>, options: object = {}): Promise<void> {
    consumer.write({
      ...files,
      'tsconfig.json': { compilerOptions: { ...consumerOptions, ...options }, files: Object.keys(files) },
    });
    for (const version of ['5.4', '7.1'] as const) expect(await tsc(version, ['-p', '.'], consumer.path)).toBe('');
  }

  test('works for a consumer that does not have it', async () => {
    await compile({
      'main.ts': `
        import { convertAll, convertLater, defer, toText } from 'example-library';
        declare const console: { log(text: string): void };
        const digits: number[] = await convertLater('digits', 12);
        const texts: string[] = convertAll('text', [3]);
        const length: number = await defer((text: string) => text.length)(toText(456));
        // @ts-expect-error That overload gives text.
        const wrong: number[] = await convertLater('text', 1);
        console.log(JSON.stringify([digits, texts, length]));`,
    });
    expect(await outputOf('node', ['main.js'], consumer.path)).toBe('[[1,2],["3"],3]\n');
  });

  test('lets that consumer publish typings in turn', async () => {
    await compile(
      {
        'next.ts': `
          import { convertAll, defer } from 'example-library';
          export const retry = <F extends (...args: never) => unknown>(fn: F) => defer(fn);
          export const one = <To extends 'text' | 'digits'>(to: To) => convertAll(to, [1]);
          export const load = defer(<Data = Date>(url: string) => url as Data);
          export const first = defer(<Item,>(items: Item[]) => items[0]);`,
      },
      { declaration: true, skipLibCheck: true },
    );
    const declarations = readFileSync(join(consumer.path, 'next.d.ts'), 'utf8');
    expect(declarations).toContain('import("example-library").Asyncify<F>');
    expect(declarations).toContain('import("example-library").DeclaredOverload<');
    expect(declarations.length).toBeLessThan(1000);
  });

  test('stands beside the installed package, as ESM and as CommonJS, with both global entries', async () => {
    await outputOf('npm', ['install', '--no-audit', '--no-fund', await pack(root, scratch)], consumer.path);
    const entries = "import type {} from 'ts-overloads/strict-bind'; import type {} from 'ts-overloads/strict-call';";
    await compile(
      {
        'common.cts': `${entries}
          import type { Asyncify } from 'ts-overloads';
          export interface Get { (): null; <T, K extends keyof T>(from: T, key: K): T[K]; <Data = Date>(url: string): Data }
          export declare const get: Get, fromCommon: Asyncify<Get>;
          export declare const open: import('ts-overloads').TaggedFunction<{ a: [1]; b: [] }, void, [why: string]>;`,
        'both.ts': `${entries}
          import type { Asyncify, Bind, OverloadsOf } from 'ts-overloads';
          import { defer } from 'example-library';
          import { fromCommon, get, open, type Get } from './common.cjs';
          open satisfies import('ts-overloads').TaggedFunction<{ a: [1]; b: [] }, void, [why: string]>;
          open satisfies import('ts-overloads/plain').TaggedFunction<{ a: [1]; b: [] }, void, [why: string]>;
          const inlined = defer(get);
          const installed: Asyncify<Get>[] = [inlined, fromCommon];
          const count: OverloadsOf<typeof inlined>['length'] = 3;
          const bound: Bind<typeof inlined, [{ id: number }]> = (key) => inlined({ id: 1 }, key);
          defer(fromCommon)({ id: 1 }, 'id') satisfies Promise<number>;
          inlined.call(null, { id: 1 }, 'id') satisfies Promise<number>;
          fromCommon.bind(null, { id: 1 })('id') satisfies Promise<number>;
          // @ts-expect-error Types that had decayed to any would let this through.
          get.call(null, { id: 1 }, 'id') satisfies string;`,
      },
      { noEmit: true, skipLibCheck: true },
    );
  });
});
