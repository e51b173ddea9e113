import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

// Lowest first. A folder imports only from the floors below its own.
const floors = [
  ['basic'],
  ['compiler'],
  ['signature'],
  ['engine'],
  ['order'],
  ['inspect', 'option-maps'],
  ['resolve'],
  ['bind', 'tags', 'safety', 'construct'],
  ['transform'],
  ['forward'],
];
const floorsOfGenerics = [['combine'], ['apply'], ['forms'], ['type-parameters'], ['isolate'], ['infer'], ['rebuild']];
const doorsOfEngine = ['call.ts', 'classify.ts', 'overload.ts'];

const downwards = (parent, order, top = []) =>
  order.flatMap((floor, index) =>
    floor.map((folder) => ({
      target: `${parent}/${folder}`,
      from: [...order.slice(index).flat(), ...top]
        .filter((other) => other !== folder)
        .map((other) => `${parent}/${other}`),
      message: 'Imports point down: see the floors in eslint.config.js.',
    })),
  );

const zones = [
  ...downwards('src', floors, ['index.ts']),
  ...downwards('src/engine/generic', floorsOfGenerics, doorsOfEngine),
  { target: 'src/engine/erased', from: 'src/engine/generic' },
  {
    target: floors
      .flat()
      .filter((folder) => folder !== 'engine')
      .map((folder) => `src/${folder}`),
    from: 'src/engine/generic',
    except: doorsOfEngine,
    message: `Reach the engine through ${doorsOfEngine.join(', ')}.`,
  },
];

export default defineConfig(
  { ignores: ['**/dist'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    rules: {
      // `any`, `{}` and empty interfaces are the subject matter here.
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-empty-object-type': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { varsIgnorePattern: '^_', argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['src/**', 'catalog/**', 'scripts/**', 'bench/**'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: ['src/**'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [
        createNodeResolver({
          extensionAlias: { '.js': ['.ts'] },
          alias: { '#engine': [`${import.meta.dirname}/src/engine/generic`] },
        }),
      ],
    },
    rules: {
      'import-x/no-cycle': ['error', { includeTypes: true }],
      'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones }],
    },
  },
  {
    files: ['src/*/*.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '/engine/', message: "Import '#engine/…', so that either engine can answer." }] },
      ],
    },
  },
  {
    files: ['src/forward/{invoker,tagged-methods}.ts', 'src/option-maps/tagged-function.ts'],
    rules: { '@typescript-eslint/no-namespace': ['error', { allowDeclarations: true }] },
  },
  {
    // A published `@ts-expect-error` would fail on any compiler that stops reporting the error.
    files: ['src/compiler/inheriting.ts', 'src/engine/generic/*/{sets,defaults,forms.generated}.ts'],
    rules: { '@typescript-eslint/ban-ts-comment': ['error', { 'ts-ignore': 'allow-with-description' }] },
  },
  {
    // `apply` is under test, `satisfies` is an assertion, and a value may be declared only for its type.
    files: ['type-tests/**'],
    rules: {
      'prefer-spread': 'off',
      '@typescript-eslint/no-unused-expressions': 'off',
      '@typescript-eslint/no-unused-vars': 'off',
    },
  },
);
