import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { isInPlain, publicTypes } from '../scripts/public-types.js';
import { Compiled, plainEntry } from '../support/compile.js';
import { Project } from '../support/project.js';
import { root } from '../support/root.js';
import { tsc } from '../support/run.js';
import { sourcePaths } from '../support/entries.js';

// docs/reference.md holds every TSDoc example, and another test keeps it fresh.
const pages = ['README.md', ...readdirSync('docs').map((name) => join('docs', name))];
const read = (page: string): string => readFileSync(page, 'utf8');

const blocks = pages.flatMap((page) => {
  const text = read(page);
  return [...text.matchAll(/^```(ts|js)\n(.*?)^```$/gms)].map((match) => ({
    place: `${page}:${text.slice(0, match.index).split('\n').length}`,
    code: match[2]!,
  }));
});

/** What is wrong with a block: its errors, and each `//=> type` that is not what the declaration above it has. */
function problemsIn(compiled: Compiled): string[] {
  const wrong = [...compiled.source.matchAll(/^\/\/=> (.*)$/gm)].flatMap((match) => {
    const statement = compiled.file.statements.filter(({ end }) => end < match.index).at(-1)!;
    const declaration = ts.isVariableStatement(statement) ? statement.declarationList.declarations[0]! : statement;
    const actual = compiled
      .hover(ts.getNameOfDeclaration(declaration as ts.Declaration)!.getText())
      .replaceAll('; }', ' }');
    return actual === match[1] ? [] : [`shows ${match[1]}, but it is ${actual}`];
  });
  return [...compiled.errors(), ...wrong];
}

/**
 * A test for each block. They share one program, but for those that change every function. The order in which a union
 * prints depends on what came before, so a block that seems wrong gets a program of its own.
 */
function testBlocks(all: { place: string; code: string }[], options: ts.CompilerOptions = {}): void {
  const isGlobal = (code: string): boolean => code.includes("from 'ts-overloads/strict");
  const sources = all.map(({ code }) => `${code}\nexport {};`);
  const shared = Compiled.together(
    sources.map((source) => (isGlobal(source) ? '' : source)),
    options,
  );
  test.each(all.map(({ place }, index) => ({ place, index })))(
    '$place compiles, with the results that it shows',
    ({ index }) => {
      if (!isGlobal(sources[index]!) && problemsIn(shared[index]!).length === 0) return;
      expect(
        problemsIn(
          new Compiled(sources[index]!, { types: sources[index]!.includes("'node:") ? ['node'] : [], ...options }),
        ),
      ).toEqual([]);
    },
  );
}

testBlocks(blocks);

// An editor shows the same TSDoc for both entries, so an example says where they part.
testBlocks(
  publicTypes()
    .filter(({ name }) => isInPlain(name))
    .map(({ name, documentation }) => ({
      place: `${name} in ts-overloads/plain`,
      code: /^```ts\n(.*?)^```$/ms.exec(documentation)![1]!.split('// From here on, `ts-overloads/plain`')[0]!,
    })),
  plainEntry,
);

test('a wrong block is noticed', () => {
  expect(problemsIn(Compiled.together(['type A = 1;\n//=> 2\nconst b: string = 1;'], { types: [] })[0]!)).toHaveLength(
    2,
  );
});

test.each(publicTypes())('$name has an example in the reference', ({ name, documentation }) => {
  expect(documentation).toMatch(new RegExp(`\`\`\`ts\\n.*\\b${name}\\b`, 's'));
  expect(read('docs/reference.md')).toContain(`### ${name}\n`);
});

const shipped = [...pages.filter((page) => !page.includes('internals')), 'CHANGELOG.md', 'LICENSE'];

test.each([...pages, 'CHANGELOG.md', 'CONTRIBUTING.md'])(
  'the links in %s lead somewhere, and not out of the package',
  (page) => {
    for (const [, path = '', anchor] of read(page)
      .replace(/^```.*?^```/gms, '')
      .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)) {
      const target = path ? join(dirname(page), path) : page;
      expect(existsSync(target), target).toBe(true);
      if (shipped.includes(page)) expect(shipped).toContain(target);
      if (!anchor) continue;
      const anchors = [...read(target).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
        title!
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
      expect(anchors).toContain(anchor);
    }
  },
);

test('every block compiles in a new project on TypeScript 7.1, with @types/node 26', async () => {
  const project = new Project().write({ 'package.json': { type: 'module' } });
  symlinkSync(join(root, 'node_modules'), join(project.path, 'node_modules'), 'junction');
  symlinkSync(join(root, 'node_modules/types-node-26'), join(project.path, 'node'), 'junction');
  await tsc('7.1', ['--init'], project.path);
  // The two entries would change every other block.
  const chosen = blocks.filter(({ code }) => !/from 'ts-overloads\//.test(code));
  project.write({
    ...Object.fromEntries(chosen.map(({ place, code }) => [`${place.replace(/\W/g, '-')}.ts`, `${code}export {};`])),
    'recipes.json': {
      extends: './tsconfig.json',
      include: ['*.ts'],
      compilerOptions: {
        noEmit: true,
        types: ['node'],
        typeRoots: ['.'],
        paths: sourcePaths(),
      },
    },
  });
  expect(await tsc('7.1', ['-p', 'recipes.json'], project.path).finally(() => project.remove())).toBe('');
});

/** Runs the recipe that has this text, and gives its exports. */
function runRecipe(text: string): Record<string, any> {
  const { code } = blocks.find(({ place, code }) => place.includes('recipes') && code.includes(text))!;
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const exports = {};
  new Function('exports', ts.transpileModule(code, { compilerOptions }).outputText)(exports);
  return exports;
}

test('the recipe for defer and partial runs', async () => {
  const { doubled, largest, partial } = runRecipe('Invoker<Later>');
  expect([await doubled, largest]).toEqual([[2, 4], 7]);
  expect(partial((...all: number[]) => all, 1, 2)(3, 4)).toEqual([1, 2, 3, 4]);
});

test('the manual can be read in one sitting', () => {
  const manual = pages.filter((page) => !/reference|internals/.test(page));
  expect(manual.flatMap((page) => read(page).match(/\S+/g)).length).toBeLessThanOrEqual(7000);
});
