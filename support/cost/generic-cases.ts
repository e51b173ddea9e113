import type { Use } from '../../catalog/row.js';
import type { Declare } from './instantiations.js';

const overloaded =
  (...signatures: string[]): Declare =>
  (name) =>
    `interface ${name}Row { id: '${name}' } interface ${name} { ${signatures.join('; ').replaceAll('#', name)} }`;

export const emitter =
  (events: number): Declare =>
  (name) => `
    interface ${name}Events { ${Array.from({ length: events }, (_, index) => `${name}e${index}: [value: { ${name}: ${index} }]`).join('; ')} }
    interface ${name} {
      on<K extends keyof ${name}Events>(name: K, listener: (...args: ${name}Events[K]) => void): this;
      on(name: string | symbol, listener: (...args: any[]) => void): this;
    }`;

/** The same with a map of listeners, which erases to a union of them all. */
export const emitterOfListeners =
  (events: number): Declare =>
  (name) => `
    interface ${name}Events { ${Array.from({ length: events }, (_, index) => `${name}e${index}: (value: { ${name}: ${index} }) => void`).join('; ')} }
    interface ${name} { on<K extends keyof ${name}Events>(name: K, listener: ${name}Events[K]): this }`;

const call =
  (args: string): Use =>
  (F) =>
    `T.ReturnTypeFor<${F}, [${args.replaceAll('#', F)}]>`;

export const allEvents: Use = (F) => `T.EventMapOf<${F}>`;
const oneEvent: Use = (F) => `${allEvents(F)}['${F}e7']`;

/** Each case with the most instantiations that a further use may take. */
export const genericCases: Record<string, [declare: Declare, use: Use, target: number]> = {
  'a lone `<T>`': [overloaded("<T>(item: T, tag?: '#'): Set<T>"), call('#Row'), 1700],
  'a lone `<T extends object, U>`': [
    overloaded("<T extends object, U>(rows: T[], by: (row: T) => U, tag?: '#'): U[]"),
    call('#Row[], (row: #Row) => 1'),
    3100,
  ],
  'a lone `<T, K extends keyof T>`': [
    overloaded("<T, K extends keyof T>(of: T, key: K, tag?: '#'): T[K]"),
    call("#Row, 'id'"),
    3100,
  ],
  'three overloads, apart by arity': [
    overloaded("(): '#'", '<T>(a: T): T[]', '<T, U>(a: T, b: U): Map<T, U>'),
    call('#Row, 1'),
    3400,
  ],
  'three overloads, apart by a tag': [
    overloaded("<T>(tag: '#a', a: T): T[]", "<T>(tag: '#b', a: T): Set<T>", '(tag: string, a: unknown): null'),
    call("'#b', #Row"),
    6500,
  ],
  'three overloads, apart by their generic parameters alone': [
    overloaded('<T>(all: T[]): T', '<T>(all: Set<T>): T[]', "(all: '#'): null"),
    call('Set<#Row>'),
    8700,
  ],
  'a `<K extends keyof Map>`, beside another generic overload and a catch-all': [
    overloaded(
      '<K extends keyof #Row>(key: K): #Row[K]',
      '<K extends keyof Date>(key: K): Date[K]',
      "(key: string): '#'",
    ),
    call("'id'"),
    5250,
  ],
  '`EventMapOf`, all of 10 events': [emitter(10), allEvents, 10_900],
  '`EventMapOf`, all of 100 events': [emitter(100), allEvents, 78_000],
  '`EventMapOf`, one of 100 events': [emitter(100), oneEvent, 8500],
};
