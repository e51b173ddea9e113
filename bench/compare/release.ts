import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Project } from '../../test/support/project.js';
import { root } from '../../test/support/root.js';
import { outputOf } from '../../test/support/run.js';

/** One line that has another type or error than in the release. */
export interface Change {
  where: string;
  was: string;
  is: string;
}

/** A folder with that commit, built by its own script with today's tools. */
export async function buildRelease(ref: string): Promise<Project> {
  const release = new Project();
  await outputOf('git', ['archive', '--output', join(release.path, 'source.tar'), ref]);
  await outputOf('tar', ['-xf', 'source.tar'], release.path);
  symlinkSync(join(root, 'node_modules'), join(release.path, 'node_modules'), 'junction');
  await outputOf('npm', ['run', 'build'], release.path);
  return release;
}
