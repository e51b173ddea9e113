import { defineConfig, type Options } from 'tsup';

// One build for each entry. A shared chunk would export our internals, and users' declaration files would then try
// to import them. The JavaScript files are empty: they let `import { type X }` load under verbatimModuleSyntax.
const build = (entry: string): Options => ({
  entry: [entry],
  format: ['esm', 'cjs'],
  // `npm run typecheck` checks the source. Doing so here too would slow every install from git.
  dts: { compilerOptions: { noCheck: true, lib: ['es2022'], types: [] } },
  treeshake: true,
});

export default defineConfig(['index', 'strict-bind', 'strict-call'].map((entry) => build(`src/${entry}.ts`)));
