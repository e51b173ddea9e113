import { cpSync, existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../support/root.js';
import { Project } from '../../support/project.js';
import { outputOf } from '../../support/run.js';

/** A git repository of the working tree, so that uncommitted changes are tested too. */
export async function copyRepository(): Promise<Project> {
  const copy = new Project();
  const files = await outputOf('git', ['ls-files', '--cached', '--others', '--exclude-standard', '--deduplicate']);
  const deleted = (await outputOf('git', ['ls-files', '--deleted'])).split('\n');
  for (const file of files.split('\n').filter((name) => !deleted.includes(name)))
    cpSync(join(root, file), join(copy.path, file));

  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Copy']])
    await outputOf('git', args, copy.path);
  return copy;
}

/** Packs a folder that is already built, and gives the path of the tarball. */
export async function pack(folder: string, into: Project): Promise<string> {
  const name = await outputOf('npm', ['pack', '--silent', '--ignore-scripts', '--pack-destination', into.path], folder);
  return join(into.path, name.trim());
}

/** An empty project with just that package. */
export async function install(specifier: string): Promise<Project> {
  const project = new Project().write({ 'package.json': { name: 'consumer', private: true, type: 'module' } });
  await outputOf('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', specifier], project.path);
  return project;
}

/** Options for a consumer that checks our declarations, and has neither lib.dom nor @types/node. */
export const consumerOptions = {
  strict: true,
  skipLibCheck: false,
  target: 'es2022',
  lib: ['es2022'],
  types: [],
  module: 'node16',
};

/** An empty project with this package, as it is built. */
export async function installPacked(): Promise<Project> {
  const scratch = new Project();
  return install(await pack(root, scratch)).finally(() => scratch.remove());
}

/** Runs our tsup in a project that has a configuration for it. */
export async function inline(library: Project): Promise<void> {
  for (const tool of ['node_modules/tsup', 'node_modules/typescript']) {
    if (!existsSync(join(library.path, tool))) symlinkSync(join(root, tool), join(library.path, tool), 'junction');
  }
  await outputOf(join(root, 'node_modules/.bin/tsup'), ['--silent'], library.path);
}
