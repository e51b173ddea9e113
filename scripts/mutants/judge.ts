import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { unmarkedErrors, plainTypeTests } from '../../support/plain-type-tests.js';
import { Project } from '../../support/project.js';
import { root } from '../../support/root.js';
import type { Mutant } from './find.js';

export type Fate = 'noticed' | 'survived' | 'an error in src';

// The launcher cannot be used, since the compiler would outlive it.
const compiler = join(root, `node_modules/@typescript/typescript-${process.platform}-${process.arch}/lib/tsc`);
const MOST_SECONDS = 90;

/** Tries mutants on a copy of the checkout, so that the work on that can go on. */
export class Judge {
  private readonly copy = new Project();
  private readonly tests: string[];
  /** The type tests that noticed the latest mutants. They are likely to notice the next. */
  private latest: string[] = [];

  constructor() {
    for (const name of ['src', 'type-tests', 'package.json', 'tsconfig.json', 'tsconfig.plain.json'])
      cpSync(join(root, name), join(this.copy.path, name), { recursive: true });
    symlinkSync(join(root, 'node_modules'), join(this.copy.path, 'node_modules'), 'junction');
    this.tests = readdirSync(join(root, 'type-tests'), { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.test-d.ts'))
      .map((name) => `type-tests/${name}`);
  }

  /** The files that have an error. A compiler that crashes or hangs has noticed something too. */
  private compile(files: string[], isPlain: boolean, compilerOptions: object = {}): string[] {
    const base = isPlain ? './tsconfig.plain.json' : './tsconfig.json';
    this.copy.write({ 'mutant.json': { extends: base, compilerOptions, files, include: [] } });
    const { stdout, status } = spawnSync(compiler, ['-p', 'mutant.json', '--singleThreaded'], {
      cwd: this.copy.path,
      encoding: 'utf8',
      timeout: 1000 * MOST_SECONDS,
      killSignal: 'SIGKILL',
      maxBuffer: 2 ** 28,
    });
    if (status !== 0 && !stdout.includes('error TS')) return ['the compiler'];
    const errors = isPlain ? unmarkedErrors(stdout, this.copy.path) : (stdout.match(/^\S+\(\d+,\d+\): error/gm) ?? []);
    return [...new Set(errors.map((error) => error.split('(')[0]!))];
  }

  /** From the cheapest run to the dearest. */
  private *runs(path: string): Generator<string[]> {
    if (path.includes('/erased/')) return yield this.compile(plainTypeTests(), true);
    const inFolder = (folder: string): string[] => this.tests.filter((test) => basename(dirname(test)) === folder);
    const main = this.tests.filter((test) => !/\/(global|tsd)\//.test(test));
    const likely = main.filter(
      (test) => inFolder(basename(dirname(path))).includes(test) || this.latest.includes(test),
    );
    yield this.compile(['src/index.ts', ...likely], false);
    yield this.compile(
      main.filter((test) => !likely.includes(test)),
      false,
      { exactOptionalPropertyTypes: true },
    );
    yield this.compile(inFolder('global'), false);
    yield this.compile(inFolder('loose'), false, { strict: false, types: [] });
  }

  fateOf({ path, text }: Mutant): Fate {
    const original = readFileSync(join(this.copy.path, path), 'utf8');
    this.copy.write({ [path]: text });
    try {
      for (const failed of this.runs(path)) {
        if (failed.some((file) => file.startsWith('src'))) return 'an error in src';
        if (failed.length === 0) continue;
        this.latest = [...new Set([failed[0]!, ...this.latest])].slice(0, 4);
        return 'noticed';
      }
      return 'survived';
    } finally {
      this.copy.write({ [path]: original });
    }
  }

  close(): void {
    this.copy.remove();
  }
}
