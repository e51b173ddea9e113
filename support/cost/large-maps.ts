import { measureDeclared } from './instantiations.js';

/** An option map in which every tag has a payload of its own. */
export const declareMap = (name: string, tags: number): string =>
  `interface ${name} { ${Array.from({ length: tags }, (_, index) => `t${index}: [value: { ${name}${index}: number }];`).join(' ')} }`;

/** Uses of a `TaggedFunction` whose cost must grow no faster than its map. */
export const readers: Record<string, (map: string) => string> = {
  Bind: (map) => `T.Bind<T.TaggedFunction<${map}>, ['t7']>`,
  OptionMapOf: (map) => `T.OptionMapOf<T.TaggedFunction<${map}>>`,
};

export const readingCost = (name: string, tags: number): number =>
  measureDeclared((map) => declareMap(map, tags), readers[name]!).further;
