import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { entries } from '../support/entries.js';
import { neededDeclarations } from './needed-declarations.js';

// Writes some of the types as one declaration file, for a project that has no bundler to inline them.

const usage = 'Usage: npm run extract -- [--entry main | plain] --out <file> <name>…';

function extract(): string {
  const { values, positionals: names } = parseArgs({
    allowPositionals: true,
    options: { entry: { type: 'string', default: 'main' }, out: { type: 'string' } },
  });
  const entry = entries.find((name) => name === values.entry);
  if (!entry || !values.out || names.length === 0) throw new Error(usage);

  // A user's own declaration file can need the name of any public type that these refer to, so all are exported.
  const needed = neededDeclarations(entry, names);
  const [shown, helpers] = [true, false].map((wanted) => needed.filter(({ isPublic }) => isPublic === wanted));
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  const header = [
    `Part of ts-overloads ${version}, for TypeScript 5.4 and later. Keep the comments: some hold a directive.`,
    `Made by: npm run extract -- --entry ${entry} --out ${basename(values.out)} ${names.join(' ')}`,
    '',
    ...readFileSync('LICENSE', 'utf8').trim().split('\n'),
  ];
  const parts = [
    ['/*!', ...header.map((line) => ` * ${line}`.trimEnd()), ' */'].join('\n'),
    ...[...shown!, ...helpers!].map(({ text }) => text),
    '// Without this, a declaration file exports its helpers too.\nexport {};\n',
  ];

  // npm runs a script in the folder of the package, and says where the user was.
  const path = resolve(process.env.INIT_CWD ?? '.', values.out);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, parts.join('\n\n'));
  return `Wrote ${path}, which exports ${[...new Set(shown!.map(({ name }) => name))].join(', ')}.`;
}

try {
  console.log(extract());
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
