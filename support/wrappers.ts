import { outcomeOf, type Outcome } from './verdicts/outcome.js';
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

export const routes = ['ReturnTypeFor', 'Bind', 'Asyncify', 'MapOverloads', 'Invoker', 'TaggedMethods'] as const;
export type Route = (typeof routes)[number];

export const callPreamble =
  "declare const invoke: T.Invoker; interface WithToken extends T.OverloadMapper { result: (token: 0, ...args: this['parameters']) => this['returnType'] }";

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
    `function ${id}MapOverloads() { return (null! as T.MapOverloads<${callee}, WithToken>)(0, ${values.join(', ')}); }`,
    `function ${id}Invoker() { return invoke(${[`${id}Direct`, ...values].join(', ')}); }`,
    `function ${id}TaggedMethods() { return (null! as T.TaggedMethods<{ run: ${callee} }>)('run', ${values.join(', ')}); }`,
    `type ${id}ReturnTypeFor = T.ReturnTypeFor<${callee}, ${tupleOf(values)}>;`,
    `type ${id}Callable = T.IsCallableWith<${callee}, ${tupleOf(values)}>;`,
  ].join('\n');
}

/** Gives a function that compares a call through a route with the real one. It throws if a type of ours is an error. */
export function compareCalls<Type>(
  subject: Subject<Type>,
): (call: GenericCall, route: Route, name: string) => Outcome & { isValid: boolean } {
  const returned = acceptedReturns(
    subject,
    (line) => /\bT\.(?!OverloadsOf)/.test(line) && !line.startsWith('function '),
  );
  const resolved = (id: string): Type | undefined =>
    subject.print(subject.type(`${id}Callable`)) === 'true' ? subject.type(`${id}ReturnTypeFor`) : undefined;

  return ({ id }, route, name) => {
    const real = returned(id + (route === 'Asyncify' ? 'Promised' : 'Real'));
    const ours = route === 'ReturnTypeFor' ? resolved(id) : returned(id + route);
    return { ...outcomeOf(subject, name, real, ours), isValid: Boolean(real) };
  };
}
