import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type Options } from 'tsup';
import { compacted } from './compact-declarations.js';
import { assertUniqueNames } from './unique-names.js';
import { renderUnsupported } from './unsupported.js';

// One build for each entry. A shared chunk would export our internals, and users' declaration files would then try
// to import them.
const buildEntry = (name: string, options: Options = {}): Promise<void> =>
  build({
    entry: { [name]: `src/${name}.ts` },
    format: 'esm',
    // `npm run typecheck` checks the source. Doing so here too would slow every install from git.
    dts: { only: true, compilerOptions: { noCheck: true, lib: ['es2022'], types: [] } },
    silent: true,
    ...options,
  });

assertUniqueNames('src');
rmSync('dist', { recursive: true, force: true });
await Promise.all([
  buildEntry('index'),
  buildEntry('plain', { tsconfig: 'tsconfig.plain.json' }),
  ...['strict-bind', 'strict-call'].map((name) => buildEntry(name, { external: [/\/index\.js$/] })),
]);

// The JavaScript files are empty: they let `import { type X }` load under verbatimModuleSyntax.
for (const file of readdirSync('dist')) {
  const path = join('dist', file);
  writeFileSync(path, compacted(path).replace(/(?<=from')[./]+index\.js/g, './index.js'));
  writeFileSync(path.replace('.d.ts', '.js'), '');
}
// ESM can import CommonJS, so one copy serves both.
writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');
writeFileSync('dist/unsupported.cts', renderUnsupported());
