import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Compiled } from '../../support/compile.js';
import { refusedLines } from '../../support/refused-lines.js';
import { functionCount, isPinnedSample, seed } from '../../support/random/seed.js';

// The same random uses of `bind`, `call` and `apply`, valid and mistaken, with and without the global entries.

/** A parameter type, and arguments as people write them for it. `T` makes the signature generic. */
const parameters: [string, string[]][] = [
  ['string', ["'a'", 'text', 'anything']],
  ["'a' | 'b'", ["'a'", "'b'"]],
  ['number', ['1', 'count']],
  ['number[]', ['[1, 2]', '[]', 'counts']],
  ['[string, number]', ["['a', 1]"]],
  ['Set<string>', ['new Set()', "new Set(['a'])"]],
  ["{ mode: 'a'; quiet?: boolean }", ["{ mode: 'a' }", "{ mode: 'a', quiet: true }"]],
  ['(at: Date) => number', ['(at) => at.getTime()', '() => 1']],
  ['{ done(at: Date): void }', ['{ done: (at) => at.getTime() }']],
  ['T', ['1', 'text', '{ id: 1 }', '[1]']],
  ['T[]', ['[1]', 'counts']],
  ['(item: T) => void', ['(item) => item', '(item: number) => {}']],
];
const mistakes = [
  "'c'",
  '1',
  'null',
  "['a']",
  "{ mode: 'a', quit: true }",
  "{ mode: 'c' }",
  '(at: string) => at',
  'text',
];

const overload = fc
  .tuple(
    fc.array(
      fc.constantFrom(...parameters).chain(([type, args]) => fc.tuple(fc.constant(type), fc.constantFrom(...args))),
      { maxLength: 3 },
    ),
    fc.boolean(),
    fc.constantFrom('', '', '', 'this: Receiver, '),
  )
  .map(([written, isLastOptional, self]) => ({
    text: (result: number): string => {
      const list = written.map(
        ([type], at) => `p${at}${isLastOptional && at === written.length - 1 ? '?' : ''}: ${type}`,
      );
      const isGeneric = written.some(([type]) => /\bT\b/.test(type));
      return isGeneric ? `<T>(${self}${list.join(', ')}): [${result}, T];` : `(${self}${list.join(', ')}): ${result};`;
    },
    args: written.map(([, argument]) => argument),
  }));

const change = fc.oneof(
  { weight: 3, arbitrary: fc.constant((args: string[]) => args) },
  {
    weight: 2,
    arbitrary: fc
      .tuple(fc.nat(2), fc.constantFrom(...mistakes))
      .map(([at, mistake]) => (args: string[]) => [...args.slice(0, at), mistake, ...args.slice(at + 1)]),
  },
  fc.constant((args: string[]) => args.slice(0, -1)),
);

const scenarios = fc
  .sample(fc.tuple(fc.array(overload, { minLength: 1, maxLength: 3 }), fc.nat(), change), {
    seed,
    numRuns: functionCount(200),
    unbiased: true,
  })
  .map(([overloads, chosen, changed]) => ({
    callee: `{ ${overloads.map(({ text }, index) => text(index)).join(' ')} }`,
    isOverloaded: overloads.length > 1,
    hasTwoForOne: overloads.some(({ text }) => text(0).split(/p\d\??: T\b/).length > 2),

    isOnePlain: overloads.length === 1 && !overloads[0]!.text(0).startsWith('<'),
    args: changed(overloads[chosen % overloads.length]!.args),
  }));

const forms = {
  direct: (args: string[]) => `on.fn(${args.join(', ')})`,
  call: (args: string[]) => `on.fn.call(on, ${args.join(', ')})`,
  apply: (args: string[]) => `on.fn.apply(on, [${args.join(', ')}])`,
  bind: (args: string[]) => `on.fn.bind(on, ${args.slice(0, 1).join()})(${args.slice(1).join(', ')})`,
};

function compile(imports: string) {
  const compiled = new Compiled(
    [
      `${imports} export interface Receiver { size: number }`,
      'declare const text: string, count: number, counts: number[], anything: any;',
      ...scenarios.flatMap(({ callee, args }, index) => [
        `interface On${index} extends Receiver { fn: ${callee} }`,
        ...Object.entries(forms).map(
          ([name, write]) => `function ${name}${index}(on: On${index}) { return ${write(args)}; }`,
        ),
      ]),
    ].join('\n'),
    { types: [] },
  );
  const refused = refusedLines(compiled, (line) => !line.startsWith('function '));
  const problems = compiled.problems();
  return {
    isError: (name: string) => refused.has(compiled.lineOf(name)),
    messages: (name: string) =>
      problems.filter(({ line }) => line === compiled.lineOf(name)).map(({ message }) => message),
  };
}

const without = compile('');
const withEntries = compile(
  "import type {} from 'ts-overloads/strict-bind'; import type {} from 'ts-overloads/strict-call';",
);

const needsContext = (argument: string): boolean => /\((at|item)\)/.test(argument);

const uses = scenarios.flatMap(({ callee, args, isOnePlain, isOverloaded, hasTwoForOne }, index) =>
  (['call', 'apply', 'bind'] as const).map((form) => ({
    name: form + index,
    text: `${callee} ${forms[form](args)}`,
    isOnePlain,
    isValid: !without.isError(`direct${index}`),
    // Stated limits. In the list of `apply`, a nested call has no context, and callbacks alone have no length. A bound
    // callback gets its context from the first overload that takes it, and `bind` decides a type parameter once.
    mayBeRefused:
      (form === 'apply' && isOverloaded && args.length > 1 && args.every(needsContext)) ||
      (form === 'bind' && hasTwoForOne) ||
      (form === 'apply' && args.includes('new Set()')) ||
      (form === 'bind' && !isOnePlain && needsContext(args[0] ?? '')),
    // Likewise: a forwarder takes these sound calls, which the compiler refuses.
    mayBeTaken: (isOverloaded && args.includes('new Set()')) || (hasTwoForOne && args.includes('(item) => item')),
    // Once a `bind` is refused, a callback for its result has no context, which is one more error.
    mayAddError: form === 'bind' && args.slice(1).some((argument) => argument.includes('=>')),
  })),
);
const textsOf = (some: typeof uses): string[] => some.map(({ name, text }) => `${text} ${withEntries.messages(name)}`);

test('an error stays, unless the direct call is valid', () => {
  const mistaken = uses.filter(({ name, isValid, mayBeTaken }) => !isValid && !mayBeTaken && without.isError(name));
  expect(mistaken.length).toBeGreaterThan(scenarios.length / (isPinnedSample ? 2 : 10));
  expect(textsOf(mistaken.filter(({ name }) => !withEntries.isError(name)))).toEqual([]);
});

test('no error appears on a valid call', () => {
  const fine = uses.filter(({ name, isValid, mayBeRefused }) => isValid && !without.isError(name) && !mayBeRefused);
  expect(fine.length).toBeGreaterThan(scenarios.length / (isPinnedSample ? 2 : 10));
  expect(textsOf(fine.filter(({ name }) => withEntries.isError(name)))).toEqual([]);
});

test('valid calls that the built-in forms refuse are taken', () => {
  const refused = uses.filter(({ name, isValid, mayBeRefused }) => isValid && without.isError(name) && !mayBeRefused);
  const left = refused.filter(({ name }) => withEntries.isError(name));
  expect(textsOf(left)).toEqual([]);
});

test('for one plain signature, the messages are the built-in ones', () => {
  const changed = uses.filter(
    ({ name, isOnePlain, isValid, mayAddError }) =>
      isOnePlain && (isValid || !mayAddError) && `${without.messages(name)}` !== `${withEntries.messages(name)}`,
  );
  expect(textsOf(changed)).toEqual([]);
});
