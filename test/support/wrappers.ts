import type { Subject } from './subject.js';
import { acceptedReturns, tupleOf } from './refused-lines.js';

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

/** To accept a call that the compiler refuses is `'wider'`, and to refuse one that it takes is `'wrong'`. */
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
  /** Whether the compiler accepted the real call. */
  isAccepted: boolean;
  isTaken(route: Route): boolean;
  verdict(route: Route): Verdict;
  describe(route: Route): string;
}

/** Gives a function that compares a written call with the real one. It throws if a type of ours is an error. */
export function compareCalls<Type>(subject: Subject<Type>): (call: GenericCall) => Comparison {
  const returned = acceptedReturns(
    subject,
    (line) => /\bT\.(?!OverloadsOf)/.test(line) && !line.startsWith('function '),
  );
  const show = (type: Type | undefined): string => (type ? subject.print(type).slice(0, 200) : 'refused');

  return ({ id }) => {
    const both = (route: Route): [Type | undefined, Type | undefined] => [
      returned(id + (route === 'Asyncify' ? 'Promised' : 'Real')),
      route !== 'ReturnTypeFor'
        ? returned(id + route)
        : show(subject.type(`${id}Callable`)) === 'true'
          ? subject.type(id + route)
          : undefined,
    ];
    return {
      isAccepted: Boolean(returned(`${id}Real`)),
      isTaken: (route) => Boolean(both(route)[1]),
      verdict: (route) => verdictOn(subject, ...both(route)),
      describe: (route) => `real ${both(route).map(show).join(`, ${route} `)}`,
    };
  };
}

export function verdictOn<Type>(subject: Subject<Type>, real: Type | undefined, ours: Type | undefined): Verdict {
  if (!real || !ours) return real === ours ? 'exact' : ours ? 'wider' : 'wrong';
  if (subject.isSame(real, ours)) return 'exact';
  return subject.isAssignable(real, ours) ? 'wider' : 'wrong';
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
