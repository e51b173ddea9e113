import { Compiled, plainEntry } from '../compile.js';
import { CompiledOn7 } from '../compile-on-7.js';
import type { Subject } from '../subject.js';
import type { Corpus, Entry } from './corpus.js';

export type Compile<S> = (source: string, corpus: Corpus) => S;

export const withWholeApi: Compile<Compiled> = (source, { compiled }) =>
  new Compiled(source, compiled.program.getCompilerOptions());

/** On TypeScript 7.1, unless the environment has `ON_5`. */
export const quickly: Compile<Subject<unknown>> = (source, corpus) =>
  process.env.ON_5 ? withWholeApi(source, corpus) : new CompiledOn7(source, corpus.compiled.program);

/** On TypeScript 7.1, with `ts-overloads/plain` for `ts-overloads`. */
export const quicklyOnPlain: Compile<Subject<unknown>> = (source, corpus) =>
  new CompiledOn7(source, corpus.compiled.program, plainEntry);

export interface Batch<S> {
  compiled: S;
  /** Each entry by the name of its type alias. */
  entries: Map<string, Entry>;
}

/**
 * Compiles an alias for each entry, followed by the lines that `use` gives for it. It goes in batches, since a checker
 * forgets nothing, and one for the whole corpus would spend its time on garbage collection.
 */
export function* inBatches<S extends Subject<unknown>>(
  corpus: Corpus,
  compile: Compile<S>,
  use: (name: string, entry: Entry) => string,
): Generator<Batch<S>> {
  const batchCount = Math.ceil(corpus.entries.length / 250);
  for (let batch = 0; batch < batchCount; batch++) {
    const entries = new Map(
      corpus.entries.filter((_, index) => index % batchCount === batch).map((entry, index) => [`F${index}`, entry]),
    );
    const uses = [...entries].map(([name, entry]) => `type ${name} = ${entry.type};\n${use(name, entry)}`);
    const compiled = compile([corpus.imports, "import type * as T from 'ts-overloads';", ...uses].join('\n'), corpus);
    try {
      yield { compiled, entries };
    } finally {
      compiled.close();
    }
  }
}
