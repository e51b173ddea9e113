import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { sourcePaths } from './entries.js';

/** A folder outside the checkout. */
export class Project {
  readonly path = mkdtempSync(join(tmpdir(), 'ts-overloads-'));

  /** An object is written as JSON. */
  write(files: Record<string, string | object>): this {
    for (const [name, content] of Object.entries(files)) {
      const path = join(this.path, name);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content));
    }
    return this;
  }

  /** Makes this a project of one file that compiles against src/. */
  writeSubject(source: string, extraOptions: object = {}): this {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      lib: ['es2022'],
      types: [],
      module: 'preserve',
      paths: sourcePaths(),
      ...extraOptions,
    };
    return this.write({ 'subject.ts': source, 'tsconfig.json': { compilerOptions, files: ['subject.ts'] } });
  }

  remove(): void {
    rmSync(this.path, { recursive: true, force: true });
  }
}
