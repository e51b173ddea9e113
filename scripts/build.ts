import { readdirSync, writeFileSync } from 'node:fs';
import { build } from 'tsup';
import { compacted } from './compact-declarations.js';

// One build for each entry. A shared chunk would export our internals, and users' declaration files would then try
// to import them. The JavaScript files are empty: they let `import { type X }` load under verbatimModuleSyntax.
await Promise.all(
  ['index', 'strict-bind', 'strict-call'].map((entry) =>
    build({
      entry: [`src/${entry}.ts`],
      format: ['esm', 'cjs'],
      // `npm run typecheck` checks the source. Doing so here too would slow every install from git.
      dts: { compilerOptions: { noCheck: true, lib: ['es2022'], types: [] } },
      treeshake: true,
      silent: true,
    }),
  ),
);

for (const name of readdirSync('dist').filter((file) => /\.d\.c?ts$/.test(file)))
  writeFileSync(`dist/${name}`, compacted(`dist/${name}`));
