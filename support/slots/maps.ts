import { keys, lists, typeOfKey, types, withMistake, type Entry, type Twins } from './fillers.js';

type Keys = (typeof keys)[number];

/** Each way to type a function of two tags, of which the first takes `list` and the second `other`. */
function taggedFunctions([one, two]: Keys, list: string, other: string): string[] {
  const map = `{ [${one}]: ${list}; [${two}]: ${other} }`;
  const overloads = overloadsFor([one, two] as Keys, list, other);
  return [
    `T.TaggedFunction<${map}>`,
    `<K extends keyof ${map}>(tag: K, ...args: T.OptionArgs<${map}, K>) => void`,
    `T.TaggedMethods<{ [${one}](...args: ${list}): void; [${two}](...args: ${other}): void }>`,
    `T.TaggedFunction<T.OptionMapOf<${overloads}>>`,
    `T.StrictTags<${overloads}>`,
  ];
}

const overloadsFor = ([one, two]: Keys, list: string, other: string): string =>
  `{ (tag: ${typeOfKey(one)}, ...args: ${list}): void; (tag: ${typeOfKey(two)}, ...args: ${other}): void }`;

/** Calls with one tag, and with either. A union of tags needs what both direct calls do. */
function callsWith(pair: Keys, [list, valid]: Entry, other: string): Twins[] {
  const direct = (entry: string, args: string): string => `a<(...args: ${entry}) => void>()(${args})`;
  const either = `a<${pair.map(typeOfKey).join(' | ')}>()`;
  return taggedFunctions(pair, list, other).flatMap((type) =>
    withMistake(valid).flatMap((args): Twins[] => [
      [direct(list, args), `a<${type}>()(${pair[0]}, ${args})`],
      [`(${direct(list, args)}, ${direct(other, args)})`, `a<${type}>()(${either}, ${args})`],
    ]),
  );
}

function lookUpsWith(pair: Keys, [list, valid]: Entry): Twins[] {
  const [tag, overloads] = [typeOfKey(pair[0]), overloadsFor(pair, list, '[]')];
  const emitter = `{ on(name: ${tag}, listener: (...args: ${list}) => void): void; on(name: 'end', listener: () => void): void }`;
  const found = [
    `T.OptionArgs<{ [${pair[0]}]: ${list} }, ${tag}>`,
    `T.OptionMapOf<${overloads}>[${tag}]`,
    `T.EventArgsOf<${emitter}, ${tag}>`,
  ];
  const foundWithTag = [`T.ParametersByTag<${overloads}, ${tag}>`, `T.TaggedArgs<{ [${pair[0]}]: ${list} }>`];
  return withMistake(valid).flatMap((args) => {
    const real = `a<(...args: ${list}) => void>()(${args})`;
    return [
      ...found.map((type): Twins => [real, `a<(...args: ${type}) => void>()(${args})`]),
      ...foundWithTag.map((type): Twins => [real, `a<(...args: ${type}) => void>()(${pair[0]}, ${args})`]),
    ];
  });
}

function payloadsOf(type: string): Twins[] {
  const emit = `a<T.TaggedFunction<T.OptionMap<{ save: ${type}; send: ${type} }>>>()`;
  return withMistake(`a<${type}>()`).flatMap((args) =>
    ["'save'", "a<'save' | 'send'>()"].map((tag): Twins => [
      `a<(payload: ${type}) => void>()(${args})`,
      `${emit}(${tag}, ${args})`,
    ]),
  );
}

function tagsOf(type: string): Twins[] {
  const map = '{ save: [number]; send: [number] }';
  const byHand = `<K extends keyof ${map}>(tag: K, ...args: ${map}[K]) => void`;
  return taggedFunctions(keys[0], '[number]', '[number]').map((ours) => [
    `a<${byHand}>()(a<${type}>(), 1)`,
    `a<${ours}>()(a<${type}>(), 1)`,
  ]);
}

function wholeMap(map: string): Twins[] {
  const byHand = `<K extends keyof ${map}>(tag: K, ...args: ${map}[K]) => void`;
  return ["'save'", "a<'save' | 'send'>()"].map((tag) => [
    `a<${byHand}>()(${tag}, 1)`,
    `a<T.TaggedFunction<${map}>>()(${tag}, 1)`,
  ]);
}

const elements = lists.filter(([list]) => /^\[\w+\]$|^\w+$/.test(list));

export const mapTwins: Twins[] = [
  ...lists.flatMap((entry) => [...callsWith(keys[0], entry, entry[0]), ...lookUpsWith(keys[0], entry)]),
  ...elements.flatMap((entry) => ['[number]', 'any', 'unknown[]'].flatMap((other) => callsWith(keys[0], entry, other))),
  ...keys.slice(1).flatMap((pair) => [...callsWith(pair, lists[0]!, '[number]'), ...lookUpsWith(pair, lists[0]!)]),
  ...types.flatMap(payloadsOf),
  ...[...types, "P & 'save'"].flatMap(tagsOf),
  ...['any', 'Record<string, any>', 'Record<string, any[]>', 'Record<string, L>'].flatMap(wholeMap),
];
