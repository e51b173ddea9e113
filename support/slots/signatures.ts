import { lists, types, withMistake, type Twins } from './fillers.js';

/** Each way to make a call through our types, with the result of the direct call. */
const callsThrough = (F: string, args: string): string[] => [
  `a<T.Invoker>()(a<${F}>(), ${args})`,
  `a<T.PartialApplier>()(a<${F}>(), ${args})()`,
  `a<T.TaggedMethods<{ run: ${F} }>>()('run', ${args})`,
  `a<T.Bind<T.MapOverloads<${F}, WithToken>, [0]>>()(${args})`,
  `a<T.MapOverloads<${F}, Same>>()(${args})`,
  `a<T.Wrapper<Same>>()(a<${F}>())(${args})`,
  `a<T.OmitProperties<(${F}) & { size: 1 }>>()(${args})`,
];

const twinsFor = (F: string, args: string): Twins[] =>
  callsThrough(F, args).map((ours) => [`a<${F}>()(${args})`, ours]);

const alone = (signature: string): string => `{ ${signature} }`;
const amongOthers = (signature: string): string => `{ (flag: true, other: true): null; ${signature} }`;

const withLists = lists.flatMap(([list, valid]) =>
  withMistake(valid).flatMap((args) => twinsFor(amongOthers(`(...args: ${list}): 1`), args)),
);

function withType(type: string): Twins[] {
  const signatures = [
    `(item: ${type}): 1`,
    `(item: unknown): ${type}`,
    '<Item>(item: Item): Item[]',
    `<Item>(item: Item): [Item, ${type}]`,
  ];
  return signatures
    .flatMap((signature) => [alone(signature), amongOthers(signature)])
    .flatMap((F): Twins[] => [
      ...twinsFor(F, `a<${type}>()`),
      [`a<${F}>()(a<${type}>())`, `a<T.ReturnTypeFor<${F}, [${type}]>>()`],
      [`a<${F}>()(a<${type}>())`, `a<T.Bind<${F}, [${type}]>>()()`],
      [`a<${F}>()(a<${type}>())`, `a<T.BindRight<${F}, [${type}]>>()()`],
      [`a<${F}>()(a<${type}>())`, `a<T.Curry<${F}>>()(a<${type}>())`],
    ]);
}

// The result of such a method needs the type of the class, and so that of the field.
const inField = (wrap: string): string =>
  `void new (class { add(name: string) { return name ? this : this; } later = ${wrap}(this.add); })().later('x')`;
const byHand = 'a<<Args extends unknown[], Result>(fn: (...args: Args) => Result) => (...args: Args) => Result[]>()';
export const fieldTwins = [
  'a<T.Wrapper<Listing>>()',
  'a<<F extends (...args: any[]) => any>(fn: F) => T.MapOverloads<F, Listing>>()',
  'a<T.PartialApplier>()',
].map((wrap): Twins => [inField(byHand), inField(wrap)]);

export const signatureTwins: Twins[] = [...withLists, ...types.flatMap(withType), ...fieldTwins];
