import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

// Lowest first. A folder imports only from the floors below its own.
const floors = [
  ['core'],
  ['generics', 'erasing', 'option-maps'],
  ['inspect'],
  ['resolve'],
  ['bind', 'tags', 'safety', 'construct'],
  ['transform'],
  ['forward'],
];
const floorsOfGenerics = [['combine'], ['apply'], ['forms'], ['type-parameters'], ['isolate'], ['infer'], ['rebuild']];
const doorsOfGenerics = ['call.ts', 'classify.ts', 'overload.ts'];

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
  ...downwards('src/generics', floorsOfGenerics, doorsOfGenerics),
  {
    target: [
      ...floors
        .flat()
        .filter((folder) => folder !== 'generics')
        .map((folder) => `src/${folder}`),
      'src/*.ts',
    ],
    from: 'src/generics',
    except: doorsOfGenerics,
    message: `Reach src/generics through ${doorsOfGenerics.join(', ')}.`,
  },
];

export default defineConfig(
  { ignores: ['**/dist', '.plain-*'] },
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
    files: ['src/**', 'scripts/**', 'bench/**'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: ['src/**'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts'] } })],
    },
    rules: {
      'import-x/no-cycle': ['error', { includeTypes: true }],
      'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones }],
    },
  },
  {
    files: ['src/forward/invoker.ts'],
    rules: { '@typescript-eslint/no-namespace': ['error', { allowDeclarations: true }] },
  },
  {
    // A published `@ts-expect-error` would fail on any compiler that stops reporting the error.
    files: ['src/core/inheriting.ts', 'src/generics/*/{sets,defaults,forms.generated}.ts'],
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
