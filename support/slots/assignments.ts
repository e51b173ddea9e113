import { types, type Twins } from './fillers.js';

/** Each of `ours` is assigned to each of `others` and back, beside `byHand` in its place. */
const bothWays = (byHand: string, ours: string[], others: string[]): Twins[] =>
  ours.flatMap((type) =>
    [byHand, ...others].flatMap((other): Twins[] => [
      [`void (a<${byHand}>() satisfies ${other})`, `void (a<${type}>() satisfies ${other})`],
      [`void (a<${other}>() satisfies ${byHand})`, `void (a<${other}>() satisfies ${type})`],
    ]),
  );

function tagged(type: string): Twins[] {
  const map = `{ ship: [id: ${type}]; halt: [] }`;
  const overloads = `{ (tag: 'ship', id: ${type}): void; (tag: 'halt'): void }`;
  const others = [
    `(...call: T.TaggedArgs<${map}>) => void`,
    `(...call: ['ship', ${type}] | ['halt']) => void`,
    `(...call: ['ship', ${type}] | ['halt'] | ['other']) => void`,
    "(...call: ['ship', RegExp] | ['halt']) => void",
    `(tag: 'ship', id: ${type}) => void`,
    "(tag: 'ship', id: RegExp) => void",
    `(tag: 'ship' | 'halt', id: ${type}) => void`,
    '(tag: string, ...args: unknown[]) => void',
    '(...args: any[]) => any',
    overloads,
  ];
  const service = `{ ship(id: ${type}): void; halt(): void }`;
  return [
    ...bothWays(`<K extends keyof ${map}>(tag: K, ...args: ${map}[K]) => void`, [`T.TaggedFunction<${map}>`], others),
    ...bothWays(
      `<K extends keyof ${service}>(tag: K, ...args: Parameters<${service}[K]>) => ReturnType<${service}[K]>`,
      [`T.TaggedMethods<${service}>`],
      others,
    ),
    ...bothWays(overloads, [`T.StrictTags<${overloads}>`], others),
  ];
}

function rewritten(type: string): Twins[] {
  const written = (first: string, result: string): string =>
    `{ (${first}id: ${type}): ${result}; (${first}name: string, exact: boolean): ${result} }`;
  const F = written('', 'Promise<1>');
  const ours = [
    `T.Asyncify<${written('', '1')}>`,
    `T.SetReturnType<${written('', '0')}, Promise<1>>`,
    `T.Bind<${written('at: Date, ', 'Promise<1>')}, [Date]>`,
    `T.MapOverloads<${F}, Same>`,
    `T.Overloaded<T.OverloadsOf<${F}>>`,
    `T.PickOverloads<${F}, (...args: never) => unknown>`,
    `T.Pipe<[${F}]>`,
  ];
  return bothWays(F, ours, [`(id: ${type}) => Promise<1>`, '(id: RegExp) => Promise<1>', '(...args: any[]) => any']);
}

const plainly = [
  '(fn: (id: number) => Date, id: number) => unknown',
  '(id: RegExp) => void',
  '(...args: any[]) => any',
];

export const assignmentTwins: Twins[] = [
  ...types.flatMap((type) => [...tagged(type), ...rewritten(type)]),
  ...bothWays('<A extends unknown[], R>(fn: (...args: A) => R, ...args: A) => R', ['T.Invoker'], plainly),
  ...bothWays(
    '<A extends unknown[], B extends unknown[], R>(fn: (...args: [...A, ...B]) => R, ...args: A) => (...rest: B) => R',
    ['T.PartialApplier'],
    plainly,
  ),
  ...bothWays(
    '<A extends unknown[], R>(fn: (...args: A) => R) => (...args: A) => R[]',
    ['T.Wrapper<Listing>'],
    plainly,
  ),
];
