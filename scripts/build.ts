import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'tsup';
import { compacted } from './compact-declarations.js';
import { assertUniqueNames } from './unique-names.js';
import { renderUnsupported } from './unsupported.js';

// One build for each entry. A shared chunk would export our internals, and users' declaration files would then try
// to import them.
const buildEntry = (name: string, path: string, external: RegExp[] = []): Promise<void> =>
  build({
    entry: { [name]: path },
    format: 'esm',
    // `npm run typecheck` checks the source. Doing so here too would slow every install from git.
    dts: { only: true, compilerOptions: { noCheck: true, lib: ['es2022'], types: [] } },
    external,
    silent: true,
  });

/** The same features, on src/erasing in the place of src/generics. */
async function buildPlain(): Promise<void> {
  const copy = mkdtempSync('.plain-');
  try {
    cpSync('src', copy, { recursive: true });
    cpSync('src/erasing', join(copy, 'generics'), { recursive: true });
    await buildEntry('plain', join(copy, 'plain.ts'));
  } finally {
    rmSync(copy, { recursive: true });
  }
}

assertUniqueNames('src');
rmSync('dist', { recursive: true, force: true });
await Promise.all([
  buildEntry('index', 'src/index.ts'),
  buildPlain(),
  ...['strict-bind', 'strict-call'].map((name) => buildEntry(name, `src/${name}.ts`, [/\/index\.js$/])),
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
