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

// ESM and CommonJS each get their own declarations, since tsup cannot inline from shared ones. The JavaScript files are
// empty: they let `import { type X }` load under verbatimModuleSyntax.
for (const file of readdirSync('dist')) {
  const entry = join('dist', file.replace('.d.ts', ''));
  const text = compacted(`${entry}.d.ts`);
  for (const kind of ['', 'c']) {
    writeFileSync(`${entry}.d.${kind}ts`, text.replace(/(?<=from')[./]+index\.js/g, `./index.${kind}js`));
    writeFileSync(`${entry}.${kind}js`, '');
  }
}
writeFileSync('dist/unsupported.cts', renderUnsupported());
