import { afterAll, describe, expect, test } from 'vitest';
import { costs, declareCompanions, declareFunction, declareCallers, preamble } from '../support/cost/subjects.js';
import type { Shape } from '../catalog/row.js';
import { Project } from '../support/project.js';
import { tsc, versions } from '../support/run.js';
import { isThorough } from '../support/extent.js';

const project = new Project();
afterAll(() => project.remove());

const declareAll = (overloads: number, shape?: Shape): string => `${preamble}
  import type {} from 'ts-overloads/strict-bind';
  import type {} from 'ts-overloads/strict-call';
  ${declareFunction('F', overloads, shape)}
  ${declareCompanions('F', overloads)}
  ${declareCallers('F')}
  declare const f: F, partial: T.PartialApplier;
  const viaPartial = partial(f, new Date()), viaBind = f.bind(null, new Date());
  const viaCall = f.call(null, new Date(), 'Ft1');
  type IsError<Result> = [Result, T.TooManyOverloads] extends [T.TooManyOverloads, Result] ? 0 extends 1 & Result ? 'any' : true : false;`;

const results = [
  // An option map has no limit.
  ...Object.values(costs)
    .map(({ use }) => use('F'))
    .filter((type) => !type.includes('FMap')),
  'typeof viaPartial',
  'typeof viaBind',
  'typeof viaCall',
];
const expectError = (isError: boolean): string =>
  results.map((result) => `(${isError}) satisfies IsError<${result}>;`).join('\n');

const lookAlikes = Array.from(
  { length: 256 },
  (_, index) => `(...args: [at: Date, ...keys: string[], order: 'k${index}']): void;`,
);

const atTheLimit = `${declareAll(256)}
  ${expectError(false)}
  256 satisfies T.OverloadsOf<F>['length'];
  256 satisfies T.ConstructorOverloadsOf<FClass>['length'];
  256 satisfies T.OverloadsOf<T.Bind<F, [Date]>>['length'];
  viaBind('Ft0').r satisfies 0;
  viaPartial('Ft255').r satisfies 255;
  declare const strict: T.StrictTags<F, 1>;
  strict(new Date(), 'Ft255').r satisfies 255;
  // @ts-expect-error Not a tag.
  strict(new Date(), 'none');
  'Ft0' satisfies keyof T.EventMapOf<FEmitter>;

  ${declareFunction('WithCallbacks', 256, 'callback')}
  256 satisfies T.OverloadsOf<T.Promisify<WithCallbacks>>['length'];
  interface Repeated { ${'(at: Date, options?: { size: 1 }): void;'.repeat(256)} }
  255 satisfies T.UnreachableOverloads<Repeated>['length'];
  0 satisfies T.AmbiguousOverloads<Repeated>['length'];
  interface LookAlikes { ${lookAlikes.join(' ')} }
  256 satisfies T.OverloadsOf<T.Asyncify<T.Bind<LookAlikes, [Date]>>>['length'];`;

// Generic overloads are applied up to 64 overloads, and read as their constraints past that.
const genericAt = (overloads: number, result: string): string => `
  ${declareFunction(`G${overloads}`, overloads, 'generic')}
  type Result${overloads} = T.ReturnTypeFor<G${overloads}, [Date, 'G${overloads}t62', RegExp]>;
  [null! as Result${overloads}, null! as ${result}] satisfies [${result}, Result${overloads}];
  ${overloads} satisfies T.OverloadsOf<T.Asyncify<G${overloads}>>['length'];
  ${overloads} satisfies T.OverloadsOf<T.Bind<G${overloads}, [Date]>>['length'];
  ${overloads} satisfies T.DeclaredOverloadsOf<G${overloads}>['length'];`;

const pastTheLimit = (overloads: number): string => `${declareAll(overloads)}
  ${expectError(true)}
  true satisfies IsError<T.OptionArgs<T.OptionMapOf<F, 1>, 'Ft1'>>;
  true satisfies IsError<T.TaggedArgs<T.EventMapOf<FEmitter>>>;
  true satisfies IsError<T.Overloaded<[${Array<string>(257).fill('F').join(', ')}]>>;`;

describe.each(isThorough ? versions : (['5.4', '7.1'] as const))('on TypeScript %s', (version) => {
  /** Each source is a module of its own, which an error names. They share a program, since that has a fixed cost. */
  function compile(modules: Record<string, string>): Promise<string> {
    const imports = Object.keys(modules).map((name) => `import './${name.replace('.ts', '.js')}';`);
    project.write(modules).writeSubject(imports.join('\n'));
    return tsc(version, ['-p', '.'], project.path, ['--max-old-space-size=1024']);
  }

  test('every type works at 256 overloads', async () => {
    expect(await compile({ 'plain.ts': atTheLimit })).toBe('');
  });

  test('generic overloads are applied at 64 and erased at 256, and 257 or 2,560 give TooManyOverloads', async () => {
    const modules = {
      'generic.ts': preamble + genericAt(64, 'RegExp[]') + genericAt(256, 'object[]'),
      'just-past.ts': pastTheLimit(257),
      'far-past.ts': pastTheLimit(2560),
    };
    expect(await compile(modules)).toBe('');
  });
});
