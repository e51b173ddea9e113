import fc from 'fast-check';

export const types = [
  ...["'a'", "'b'", '1', 'true', 'null', 'undefined', 'string', 'number', 'boolean', 'any', 'unknown', 'void'],
  ...["'a' | 'b'", 'string | number', 'string | undefined', 'string | null', 'object', '{}'],
  ...['string[]', 'any[]', 'unknown[]', 'readonly string[]', '[string]', 'Iterable<string>', '{ length: number }'],
  ...['{ x: number }', '{ x?: number }', '{ x: number; y?: string }', '{ x: number; y: string }', '{ x: any }'],
  ...['{ x: number; done: () => void }', 'Record<string, number>'],
  ...['() => void', '(n: number) => void', '(n?: number) => string', '(...args: any[]) => any'],
];
export const type = fc.constantFrom(...types);

export interface Overload {
  required: string[];
  optional: string[];
  rest: string | null;
  /** A union of lists for the rest parameter, in place of the two above. */
  lists?: string[][] | null;
  /** Another element type for the rest parameter, which is then a union of two arrays. */
  otherRest?: string;
}

export const overload: fc.Arbitrary<Overload> = fc.record({
  required: fc.array(type, { maxLength: 2 }),
  optional: fc.array(type, { maxLength: 1 }),
  rest: fc.option(type, { freq: 4 }).chain((rest) => fc.constantFrom(rest, null, null)),
});

/** Lists that begin differently, since what all begin with is taken to be written before them. */
export const overloadWithLists: fc.Arbitrary<Overload> = fc
  .tuple(fc.array(type, { maxLength: 1 }), fc.array(type, { maxLength: 1 }), fc.array(type, { maxLength: 1 }))
  .map(([required, first, second]) => ({
    required,
    optional: [],
    rest: null,
    lists: [
      ["'a'", ...first],
      ["'b'", ...second],
    ],
  }));

export const overloadWithArrays: fc.Arbitrary<Overload> = fc.record({
  required: fc.constant([]),
  optional: fc.constant([]),
  rest: fc.constant('string'),
  otherRest: fc.constantFrom('number', 'boolean', '{ x: number }'),
});

/** Wholly random arguments are nearly always refused, so most are taken from an overload. */
export function argumentsFor(overloads: Overload[]): fc.Arbitrary<string[]> {
  const vary = (own: string): fc.Arbitrary<string> =>
    fc.oneof({ arbitrary: fc.constant(own), weight: 4 }, { arbitrary: type, weight: 2 }, fc.constant('any'));
  return fc
    .tuple(fc.constantFrom(...overloads), fc.nat(3))
    .chain(([{ required, optional, rest, lists, otherRest }, leftOut]) => {
      if (lists) return fc.tuple(...[...required, ...lists[leftOut % 2]!].map(vary));
      const all = [...required, ...optional, ...(rest ? [rest, otherRest ?? rest] : [])];
      return fc.tuple(
        ...all.slice(0, Math.max(all.length - leftOut, required.length - (leftOut === 3 ? 1 : 0))).map(vary),
      );
    });
}

/** The overload, which returns its index. */
export function writeOverload({ required, optional, rest, lists, otherRest }: Overload, index: number): string {
  const parameters = [
    ...required.map((type, position) => `r${position}: ${type}`),
    ...optional.map((type, position) => `o${position}?: ${type}`),
    ...(rest ? [`...rest: (${rest})[]${otherRest ? ` | (${otherRest})[]` : ''}`] : []),
    ...(lists ? [`...rest: ${lists.map((list) => `[${list.join(', ')}]`).join(' | ')}`] : []),
  ];
  return `(${parameters.join(', ')}): ${index};`;
}

export const writeFunction = (name: string, overloads: Overload[]): string =>
  `interface ${name} { ${overloads.map(writeOverload).join(' ')} }`;
