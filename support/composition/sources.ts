/** One way to write a function, with calls that it takes and calls that it refuses. */
export interface Source {
  name: string;
  type: string;
  /** The types of the arguments of each call. The compiler says which are mistakes. */
  calls: string[][];
  isGeneric?: true;
  /** Its first parameter is a tag of `Jobs`. */
  isTagged?: true;
  /** It takes other tags too. */
  isOpen?: true;
  /** Some parameter is optional, or a rest parameter. */
  hasVaryingArity?: true;
  hasUnionOfLists?: true;
  /** The call whose only mistake is a key that its object lacks. */
  keyOfAnother?: string[];
}

/** What the sources and the links refer to. It must be one line. */
export const declarations = `
  import type * as T from 'ts-overloads';
  declare function a<Value>(): Value;
  declare function found<Value>(value: Value, ...unless: [Value] extends [never] ? [never] : []): Value;
  type At<Map, Key> = Key extends keyof Map ? Map[Key] : never;
  type Both<All> = All extends [infer First, ...infer Later] ? First & Both<Later> : unknown;
  type NoFunction = string | number | boolean | null | void | (object & { call?: never });
  interface OrNull extends T.OverloadMapper { result: (...args: this['parameters']) => this['returnType'] | null }
  interface WithToken extends T.OverloadMapper { result: (token: symbol, ...args: this['parameters']) => this['returnType'] }
  interface WithCallback extends T.OverloadMapper { result: (...args: [...this['parameters'], done: (error: Error | null, value: 1) => void]) => void }
  interface Jobs { resize: [width: number]; scale: [factor: number]; say: [text: string]; flush: [] }
  interface Results { resize: 1; scale: 2; say: 3; flush: 4 }
  interface Written { (tag: 'resize', width: number): 1; (tag: 'scale', factor: number): 2; (tag: 'say', text: string): 3; (tag: 'flush'): 4 }
  type Open = Written & ((tag: string, flag: boolean) => 5);
`.replaceAll('\n', ' ');

/** A union of tags, with arguments that suit both. */
export const soundUnion = ["'resize' | 'scale'", 'number'];
const keyOfAnother = ['{ id: 1 }', "'name'"];

const taggedCalls = [
  ["'resize'", 'number'],
  ["'flush'"],
  ["'rezise'", 'number'],
  ["'resize'", 'string'],
  ["'resize'"],
  ["'flush'", 'number'],
  ["'resize'", 'number', 'Date'],
  soundUnion,
  ["'resize' | 'flush'", 'Date', 'Date'],
  ["'resize' | 'say'", 'Date'],
];

const tagged = (name: string, type: string, marks: Partial<Source> = {}): Source => ({
  name,
  type,
  calls: marks.isOpen ? [...taggedCalls, ["'other'", 'boolean']] : taggedCalls,
  isTagged: true,
  ...marks,
});

const isGeneric = true;
const isOpen = true;

export const sources: Source[] = [
  tagged('overloads', 'Written'),
  tagged('overloads and a catch-all', 'Open', { isOpen }),
  tagged('TaggedArgs', '(...args: T.TaggedArgs<Jobs>) => 0', { hasUnionOfLists: true }),
  tagged('Map[K]', '<K extends keyof Jobs>(tag: K, ...args: Jobs[K]) => Results[K]', { isGeneric }),
  tagged('OptionArgs', '<K extends keyof Jobs>(tag: K, ...args: T.OptionArgs<Jobs, K>) => 0', { isGeneric }),
  tagged('TaggedFunction', 'T.TaggedFunction<Jobs, 0>', { isGeneric }),
  tagged('PerTag', 'T.TaggedFunction<Jobs, T.PerTag<Results>>', { isGeneric }),
  tagged('a fallback', 'T.TaggedFunction<Jobs, 0, [flag: boolean]>', { isGeneric, isOpen }),
  tagged('one tag', "T.TaggedFunction<Pick<Jobs, 'resize'>, 0>", { isGeneric }),
  tagged('OptionMap', 'T.TaggedFunction<T.OptionMap<{ resize: number; scale: number; say: string; flush: void }>, 0>', {
    isGeneric,
  }),
  tagged('StrictTags', 'T.StrictTags<Written>', { isGeneric }),
  tagged('StrictTags and a catch-all', 'T.StrictTags<Open>', { isGeneric, isOpen }),
  {
    name: 'untagged overloads',
    type: '{ (id: number): Date; (name: string, exact: boolean): Date[] }',
    calls: [
      ['number'],
      ['string', 'boolean'],
      ['string'],
      ['number', 'boolean'],
      ['Date'],
      ['string', 'boolean', 'Date'],
    ],
  },
  {
    name: 'optional and rest parameters',
    type: '{ (id: number, exact?: boolean): 1; (name: string, ...days: Date[]): 2 }',
    calls: [
      ['number'],
      ['number', 'boolean'],
      ['string', 'Date', 'Date'],
      ['number', 'Date'],
      ['string', 'Date', 'number'],
    ],
    hasVaryingArity: true,
  },
  {
    name: 'a key of an object',
    keyOfAnother,
    type: '<Row extends object, Key extends keyof Row>(row: Row, key: Key) => Row[Key][]',
    calls: [['{ id: 1 }', "'id'"], keyOfAnother, ['number', "'toFixed'"], ['{ id: 1 }'], ['{ id: 1 }', "'id'", 'Date']],
    isGeneric,
  },
  {
    name: 'generic overloads',
    type: '{ <Item>(items: Item[]): Set<Item>; <Item extends Date>(item: Item, times: number): Item[] }',
    calls: [
      ['string[]'],
      ['Date', 'number'],
      ['Date'],
      ['string', 'number'],
      ['Date', 'string'],
      ['string[]', 'number'],
    ],
    isGeneric,
  },
];
