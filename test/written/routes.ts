import ts from 'typescript-6.0';

/** The ways to make a call again through one of our types. */
export const routes = ['rewrite', 'Bind', 'ReturnTypeFor', 'Invoker'] as const;
export type Route = (typeof routes)[number];

/** Global declarations for the expressions below. The names are odd, so that no source has them already. */
export const routeDeclarations = `
  type Callable$ = (...args: never) => unknown;
  type Mapper$ = import('ts-overloads').OverloadMapper;
  interface Box$<T> { boxed: T }
  interface Boxing$ extends Mapper$ { result: (...args: this['parameters']) => Box$<this['returnType']> }
  declare function rewrite$<F extends Callable$>(fn: F): import('ts-overloads').MapOverloads<F, Boxing$>;
  declare function bind$<F extends Callable$, A extends unknown[]>(fn: F, args: A): import('ts-overloads').Bind<F, A>;
  declare function resolve$<F extends Callable$, A extends unknown[]>(fn: F, args: A): import('ts-overloads').ReturnTypeFor<F, A>;
  declare const invoke$: import('ts-overloads').Invoker;`;

const textOf = (nodes: readonly ts.Node[]): string => nodes.map((node) => node.getText()).join(', ');
const typesOf = (nodes: readonly ts.Node[]): string => `null! as [${nodes.map((node) => `typeof ${node.getText()}`)}]`;

/** Whether `typeof` can give its type. */
const isName = (node: ts.Node): boolean =>
  ts.isIdentifier(node) || (ts.isPropertyAccessExpression(node) && !node.questionDotToken && isName(node.expression));

/** The same call through that route, or `undefined` where the route has no way to say it. */
export function callThrough(route: Route, call: ts.CallExpression): string | undefined {
  const { expression, typeArguments, arguments: args } = call;
  const callee = expression.getText();
  if (route === 'rewrite')
    return `rewrite$(${callee})${typeArguments ? `<${textOf(typeArguments)}>` : ''}(${textOf(args)}).boxed`;
  if (typeArguments) return undefined;
  if (route === 'Invoker') return `invoke$(${textOf([expression, ...args])})`;
  if (route === 'ReturnTypeFor') return args.every(isName) ? `resolve$(${callee}, ${typesOf(args)})` : undefined;
  const [first, ...later] = args;
  return first && isName(first) ? `bind$(${callee}, ${typesOf([first])})(${textOf(later)})` : undefined;
}
