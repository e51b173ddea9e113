import type ts from 'typescript';
import type { Compiled } from './compile.js';
import { acceptedReturns, tupleOf } from './written-calls.js';

/** A call to make for real, through `ReturnTypeFor` and through each wrapper. */
export interface GenericCall {
  /** Unique in the file. */
  id: string;
  /** The name of a function type. */
  callee: string;
  /** A type expression for each argument. */
  args: string[];
}

export const routes = ['ReturnTypeFor', 'Bind', 'Asyncify', 'Invoker'] as const;
export type Route = (typeof routes)[number];

/** `'wider'` also stands for accepting a call that the compiler refuses, and `'wrong'` for refusing one that it takes. */
export type Verdict = 'exact' | 'wider' | 'wrong';

export const callPreamble = 'declare const invoke: T.Invoker;';

export function writeGenericCall({ id, callee, args }: GenericCall): string {
  const values = args.map((_, index) => `${id}_${index}`);
  return [
    ...values.map((value, index) => `declare const ${value}: ${args[index]};`),
    `declare const ${id}Direct: ${callee}, ${id}Partial: T.Bind<${callee}, ${tupleOf(values.slice(0, 1))}>, ${id}Remote: T.Asyncify<${callee}>;`,
    // In functions, since flow analysis is quadratic in the number of top-level assignments.
    `function ${id}Real() { return ${id}Direct(${values.join(', ')}); }`,
    `function ${id}Promised() { const result = ${id}Direct(${values.join(', ')}); return null! as Promise<Awaited<typeof result>>; }`,
    `function ${id}Bind() { return ${id}Partial(${values.slice(1).join(', ')}); }`,
    `function ${id}Asyncify() { return ${id}Remote(${values.join(', ')}); }`,
    `function ${id}Invoker() { return invoke(${[`${id}Direct`, ...values].join(', ')}); }`,
    `type ${id}ReturnTypeFor = T.ReturnTypeFor<${callee}, ${tupleOf(values)}>;`,
    `type ${id}Callable = T.IsCallableWith<${callee}, ${tupleOf(values)}>;`,
  ].join('\n');
}

export interface Comparison {
  /** What the real call resolved to, if the compiler accepted it. */
  signature: ts.Signature | undefined;
  verdict(route: Route): Verdict;
  describe(route: Route): string;
}

/** Gives a function that compares a written call with the real one. It throws if a type of ours is an error. */
export function compareCalls(compiled: Compiled): (call: GenericCall) => Comparison {
  const { checker } = compiled;
  const returned = acceptedReturns(compiled, (line, code) => {
    const isTooDeep = code === 2589 || code === 2321;
    return isTooDeep || (/\bT\.(?!OverloadsOf)/.test(line) && !line.startsWith('function '));
  });

  const resultOf = (name: string): ts.Type | undefined => {
    const expression = returned(name);
    return expression && checker.getTypeAtLocation(expression);
  };

  return ({ id }) => {
    const real = returned(`${id}Real`);
    const both = (route: Route): [ts.Type | undefined, ts.Type | undefined] => [
      resultOf(id + (route === 'Asyncify' ? 'Promised' : 'Real')),
      route !== 'ReturnTypeFor'
        ? resultOf(id + route)
        : compiled.hover(`${id}Callable`) === 'true'
          ? compiled.type(id + route)
          : undefined,
    ];
    const show = (type: ts.Type | undefined): string => (type ? compiled.print(type).slice(0, 200) : 'refused');
    return {
      signature: real && checker.getResolvedSignature(real as ts.CallExpression),
      verdict: (route) => verdictOn(compiled, ...both(route)),
      describe: (route) => `real ${both(route).map(show).join(`, ${route} `)}`,
    };
  };
}

export function verdictOn(compiled: Compiled, real: ts.Type | undefined, ours: ts.Type | undefined): Verdict {
  if (!real || !ours) return real === ours ? 'exact' : ours ? 'wider' : 'wrong';
  if (compiled.isSame(real, ours)) return 'exact';
  return compiled.checker.isTypeAssignableTo(real, ours) ? 'wider' : 'wrong';
}

/** Counts verdicts, and keeps a note of each that is not exact. */
export class Tally {
  readonly notes = { wider: [] as string[], wrong: [] as string[] };
  total = 0;

  add(verdict: Verdict, note: () => string): void {
    this.total++;
    if (verdict !== 'exact') this.notes[verdict].push(note());
  }

  get exact(): number {
    return 1 - (this.notes.wider.length + this.notes.wrong.length) / this.total;
  }

  get wrong(): number {
    return this.notes.wrong.length / this.total;
  }

  /** With `VERBOSE` in the environment, it lists the notes too. */
  report(title: string): void {
    const { wider, wrong } = this.notes;
    const counts = `${this.total} cases, ${(100 * this.exact).toFixed(1)}% exact, ${wider.length} wider, ${wrong.length} wrong`;
    const notes = Object.entries(this.notes).flatMap(([verdict, all]) =>
      all.map((note) => `  ${title}, ${verdict}: ${note}`),
    );
    console.log([`${title}: ${counts}`, ...(process.env.VERBOSE ? notes : [])].join('\n'));
  }
}
