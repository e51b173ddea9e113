import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { afterAll, expect, test } from 'vitest';
import { Compiled } from '../../support/compile.js';
import { Project } from '../../support/project.js';
import { root } from '../../support/root.js';
import { parametersOf } from '../../support/signatures.js';
import { corpusOptions, findCorpus } from '../../support/conformance/corpus.js';

// Under the name `node`, or a reference to that would bring in version 20 as well.
const typeRoot = new Project();
symlinkSync(join(root, 'node_modules/types-node-26'), join(typeRoot.path, 'node'), 'junction');
afterAll(() => typeRoot.remove());
const node26: ts.CompilerOptions = { ...corpusOptions, typeRoots: [typeRoot.path] };

/** The names that the overloads give, one by one or as the constraint of a type parameter. */
function namesIn({ checker }: Compiled, signatures: ts.Signature[]): string[] {
  const names = signatures.flatMap(({ parameters: [first] }) => {
    const declared = checker.getTypeOfSymbol(first!);
    const type = checker.getBaseConstraintOfType(declared) ?? declared;
    return (type.isUnion() ? type.types : [type]).flatMap((member) => (member.isStringLiteral() ? [member.value] : []));
  });
  return [...new Set(names)];
}

/** Compares each event of each emitter with the parameters that a real call gives its listener. */
function compareEvents(
  method: string,
  source: string,
  options: ts.CompilerOptions,
): { events: number; differences: string[] } {
  const corpus = findCorpus({ isWanted: () => true, options, withPackages: false, fromEach: method });
  const seen = new Set<string>();
  const emitters = corpus.entries.flatMap(({ type, overloads }) => {
    const signatures = overloads.map(({ signature }) => signature);
    if (!type.endsWith(`)['${method}']`) || !signatures[0]!.declaration!.getSourceFile().fileName.includes(source))
      return [];
    if (signatures.some(({ parameters }) => parameters.length < 2)) return [];
    const emitter = type.slice(0, -`['${method}']`.length);
    // Most elements repeat one map of events, and one of them stands for all.
    const map = signatures
      .map(({ declaration }) => declaration!.parameters[0]!.getText() + declaration!.typeParameters?.[0]?.getText())
      .join();
    if (source === 'lib.dom' && seen.has(map)) return [];
    seen.add(map);
    return [{ emitter, names: namesIn(corpus.compiled, signatures) }];
  });

  const lines = emitters.flatMap(({ emitter, names }, index) => [
    `declare const emitter${index}: ${emitter};`,
    ...names.flatMap((name, event) => [
      `function real${index}_${event}() { emitter${index}.${method}('${name}', (...args) => {}); }`,
      `declare const ours${index}_${event}: (...args: T.EventMapOf<${emitter}>['${name}']) => void;`,
    ]),
  ]);
  const compiled = new Compiled(
    [corpus.imports, "import type * as T from 'ts-overloads';", ...lines].join('\n'),
    options,
  );
  expect(compiled.errors()).toEqual([]);

  const listOf = (listener: ts.Type): string =>
    parametersOf(compiled, listener.getCallSignatures()[0]!)
      .map(({ kind, type }) => `${kind} ${compiled.print(type)}`)
      .join();
  const differences = emitters.flatMap(({ emitter, names }, index) =>
    names.flatMap((name, event) => {
      const { body } = compiled.node(`real${index}_${event}`).parent as ts.FunctionDeclaration;
      const call = (body!.statements[0] as ts.ExpressionStatement).expression as ts.CallExpression;
      const [real, ours] = [
        compiled.checker.getTypeAtLocation(call.arguments[1]!),
        compiled.type(`ours${index}_${event}`),
      ].map(listOf);
      return real === ours ? [] : [`${emitter} '${name}': ${ours}, not ${real}`];
    }),
  );
  const events = emitters.flatMap(({ names }) => names).length;
  console.log(`${source}: ${emitters.length} emitters, ${events} events, ${differences.length} differ`);
  return { events, differences };
}

test.each([
  ['types-node-26', 'on', node26, 500],
  ['@types/node', 'on', corpusOptions, 300],
  ['lib.dom', 'addEventListener', { ...corpusOptions, types: [] }, 500],
])('EventMapOf gives each event in %s the arguments that a real listener gets', (source, method, options, atLeast) => {
  const { events, differences } = compareEvents(method, source, options);
  expect(events).toBeGreaterThan(atLeast);
  expect(differences).toEqual([]);
});
