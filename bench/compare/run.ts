import { resolve } from 'node:path';
import { builtPaths } from '../../test/support/entries.js';
import { compareGenerated } from './generated.js';
import { buildRelease } from './release.js';
import { compareWritten } from './written.js';

// `npm run compare -- <git ref> [generated | written]` lists each line whose type or error is not what it was there.

const parts = { generated: compareGenerated, written: compareWritten };
const [ref, only] = process.argv.slice(2);
if (!ref || (only && !(only in parts))) throw new Error('Usage: npm run compare -- <git ref> [generated | written]');

const release = await buildRelease(ref);
try {
  const [before, after] = [builtPaths(resolve(release.path, 'dist')), builtPaths('dist')];
  for (const [name, compare] of Object.entries(parts).filter(([name]) => !only || name === only)) {
    let count = 0;
    for (const { where, was, is } of compare(before, after)) {
      console.log(`${where}\n  was ${was}\n  is  ${is}`);
      count++;
    }
    console.log(`\n${name}: ${count} changed since ${ref}\n`);
  }
} finally {
  release.remove();
}
