import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript-6.0';
import { subjectPath } from '../support/in-memory.js';
import { findCorpus, type Corpus } from '../support/conformance/corpus.js';
import { root } from '../support/root.js';
import { Project } from '../support/project.js';
import { compilerPath, run } from '../support/run.js';
import { importExpectType, importTypeFest } from './peers.js';
import { createProgram } from '../support/cost/program.js';
import { printTable } from './table.js';

const ours = "import type * as T from 'ts-overloads';";

/** Ways to get the parameter lists of the function `F`, each with its import. */
const contenders = {
  'built-in Parameters': ['', 'Parameters<F>'],
  'our OverloadsOf': [ours, 'ListOf<T.OverloadsOf<F>[number]>'],
  "type-fest's Overloads": [importTypeFest, 'ListOf<Fest.Overloads<F>[number]>'],
  'our OverloadParameters': [ours, 'T.OverloadParameters<F>'],
  "expect-type's OverloadParameters": [importExpectType, 'Expect.OverloadParameters<F>'],
} as const;

// The built-in `Parameters` gives `never` for a readonly rest parameter.
const listOf =
  'type ListOf<Each> = Each extends (...args: infer List extends readonly unknown[]) => unknown ? List : never;';

function writeUses({ entries }: Corpus, prefix: string, use: string): string {
  return entries
    .map(({ type }, index) => `export type ${prefix}${index} = ${use.replace('<F>', () => `<${type}>`)};`)
    .join('\n');
}

/** How many functions have every parameter list in the answer. The conformance suite has checked ours. */
function countWhole(corpus: Corpus, imports: string, use: string): number {
  const source = [
    corpus.imports,
    ours,
    imports === ours ? '' : imports,
    writeUses(corpus, 'Wanted', 'T.OverloadParameters<F>'),
    writeUses(corpus, 'Given', use),
    listOf,
  ];
  const program = createProgram(source.join('\n'), { lib: ['lib.esnext.full.d.ts'], types: ['node'] });
  const checker = program.getTypeChecker();
  const lists = program
    .getSourceFile(subjectPath)!
    .statements.filter(ts.isTypeAliasDeclaration)
    .map(({ name }) => {
      const type = checker.getTypeAtLocation(name);
      return type.isUnion() ? type.types : [type];
    });
  const isSame = (a: ts.Type, b: ts.Type): boolean =>
    a === b || (checker.isTypeAssignableTo(a, b) && checker.isTypeAssignableTo(b, a));
  const count = corpus.entries.length;
  return corpus.entries.filter((_, index) =>
    lists[index]!.every((wanted) => lists[count + index]!.some((given) => isSame(wanted, given))),
  ).length;
}

/** The median of three runs of the compiler's own report, against the built package. */
async function check(version: '6.0' | '7.1', source: string, options: object): Promise<(string | number)[]> {
  const project = new Project().writeSubject(source, {
    ...options,
    paths: { 'ts-overloads': [join(root, 'dist/index.d.ts')] },
  });
  symlinkSync(join(root, 'node_modules'), join(project.path, 'node_modules'), 'junction');
  const flags = ['-p', '.', '--extendedDiagnostics', ...(version === '7.1' ? ['--singleThreaded'] : [])];
  const reports: string[] = [];
  for (let round = 0; round < 3; round++) {
    reports.push(
      (await run('node', ['--max-old-space-size=8192', compilerPath(version), ...flags], project.path)).output,
    );
  }
  project.remove();

  const median = (label: string): number =>
    reports
      .map((report) => Number(new RegExp(`^${label}:\\s+([\\d.]+)`, 'm').exec(report)?.[1]))
      .sort((a, b) => a - b)[1]!;
  const errors = reports[0]!.match(/error TS/g)?.length ?? 0;
  return [
    median('Instantiations'),
    median('Check time').toFixed(2),
    median('Total time').toFixed(2),
    Math.round(median('Memory used') / 1024),
    errors,
  ];
}

const reportHeader = ['instantiations', 'check (s)', 'total (s)', 'memory (MB)', 'errors'];
const versions = ['6.0', '7.1'] as const;

export async function measureCorpus(): Promise<void> {
  const corpus = findCorpus();
  const rows = [];
  for (const version of versions) {
    for (const [name, [imports, use]] of Object.entries(contenders)) {
      const source = [corpus.imports, imports, writeUses(corpus, 'Use', use), listOf].join('\n');
      rows.push([
        version,
        name,
        ...(await check(version, source, {
          lib: ['esnext', 'dom', 'dom.iterable', 'dom.asynciterable', 'scripthost', 'webworker.importscripts'],
          types: ['node'],
        })),
      ]);
    }
  }
  printTable(
    `The parameter lists of ${corpus.entries.length} real functions`,
    ['TypeScript', 'with', ...reportHeader],
    rows,
  );

  const whole = Object.entries(contenders).map(([name, [imports, use]]) => {
    const count = countWhole(corpus, imports, use);
    return [name, count, `${((100 * count) / corpus.entries.length).toFixed(1)}%`];
  });
  printTable('Functions with no parameter list missing', ['with', 'functions', 'share'], whole);
}

export async function measureImport(): Promise<void> {
  const rows = [];
  for (const version of versions) {
    for (const skipLibCheck of [true, false]) {
      for (const [name, source] of Object.entries({ nothing: '', 'ts-overloads': ours, 'type-fest': importTypeFest })) {
        rows.push([
          version,
          String(skipLibCheck),
          name,
          ...(await check(version, source, { skipLibCheck, skipDefaultLibCheck: true })),
        ]);
      }
    }
  }
  printTable(
    'Importing the package and using nothing',
    ['TypeScript', 'skipLibCheck', 'import', ...reportHeader],
    rows,
  );
}
