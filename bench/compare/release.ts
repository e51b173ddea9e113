import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Project } from '../../support/project.js';
import { root } from '../../support/root.js';
import { outputOf, run } from '../../support/run.js';
import releases from './releases.json' with { type: 'json' };

export const lastRelease = Object.keys(releases).at(-1)!;

/** A folder with that version or git ref, built by its own script with today's tools. */
export async function buildRelease(version: string): Promise<Project> {
  const ref = (releases as Record<string, string>)[version] ?? version;
  if (!(await run('git', ['cat-file', '-e', `${ref}^{commit}`])).succeeded)
    throw new Error(`This clone has no commit ${ref}. If it is shallow, run \`git fetch --unshallow\`.`);

  const release = new Project();
  await outputOf('git', ['archive', '--output', join(release.path, 'source.tar'), ref]);
  await outputOf('tar', ['-xf', 'source.tar'], release.path);
  symlinkSync(join(root, 'node_modules'), join(release.path, 'node_modules'), 'junction');
  await outputOf('npm', ['run', 'build'], release.path);
  return release;
}
