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
  declare const wrong$: { wrong$: true };
  declare const invoke$: import('ts-overloads').Invoker;`;

/** A call as text. */
export interface CallText {
  callee: string;
  /** With their angle brackets, or empty. */
  typeArguments: string;
  args: Argument[];
}

export interface Argument {
  text: string;
  /** Whether `typeof` can give its type. */
  isName: boolean;
}

const isName = (node: ts.Node): boolean =>
  ts.isIdentifier(node) || (ts.isPropertyAccessExpression(node) && !node.questionDotToken && isName(node.expression));

export const readCall = ({ expression, typeArguments, arguments: args }: ts.CallExpression): CallText => ({
  callee: expression.getText(),
  typeArguments: typeArguments ? `<${typeArguments.map((node) => node.getText())}>` : '',
  args: args.map((node) => ({ text: node.getText(), isName: isName(node) })),
});

const textOf = (args: Argument[]): string => args.map(({ text }) => text).join(', ');
const typesOf = (args: Argument[]): string => `null! as [${args.map(({ text }) => `typeof ${text}`)}]`;

export const directCall = ({ callee, typeArguments, args }: CallText): string =>
  `${callee}${typeArguments}(${textOf(args)})`;

/** The same call through that route, or `undefined` where the route has no way to say it. */
export function callThrough(route: Route, { callee, typeArguments, args }: CallText): string | undefined {
  if (route === 'rewrite') return `rewrite$(${callee})${typeArguments}(${textOf(args)}).boxed`;
  if (typeArguments) return undefined;
  if (route === 'Invoker') return `invoke$(${[callee, ...args.map(({ text }) => text)].join(', ')})`;
  if (route === 'ReturnTypeFor')
    return args.every(({ isName }) => isName) ? `resolve$(${callee}, ${typesOf(args)})` : undefined;
  const [first, ...later] = args;
  return first?.isName ? `bind$(${callee}, ${typesOf([first])})(${textOf(later)})` : undefined;
}
