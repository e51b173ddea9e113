import fc from 'fast-check';
import { catalog } from '../../catalog/public-types.js';
import type { Link } from '../../catalog/row.js';
import { isInPlain } from '../../scripts/public-types.js';
import type { EntryName } from '../entries.js';
import type { Verdict } from '../verdicts/outcome.js';
import { soundUnion, type Source } from './sources.js';

/** The names of the types that a function goes through, in order. */
export type Chain = string[];

const links = new Map(
  Object.entries(catalog).flatMap(([name, { link }]) => (typeof link === 'string' ? [] : [[name, link] as const])),
);
const inPlain = new Set([...links.keys()].filter(isInPlain));

/** Whether each type of the chain is meant to keep every check of what it is given. */
function isSound(source: Source, chain: Chain, entry: EntryName): boolean {
  // Two of the signatures that it adds differ in nothing that tells them apart, so both are erased.
  if ([source.type, ...chain].filter((text) => text.includes('StrictTags')).length > 1) return false;
  let { isGeneric, isTagged, hasUnionOfLists } = source;
  return chain.every((name, index) => {
    const link = links.get(name)!;
    const isMet = {
      tags: isTagged,
      'one known tag': isTagged,
      'no generics': !isGeneric,
      'fixed arity': !source.hasVaryingArity,
      'one length': !source.hasVaryingArity && !hasUnionOfLists && !(isGeneric && source.isTagged),
    };
    if (link.needs && !isMet[link.needs]) return false;
    if (entry === 'plain' && (isGeneric || !inPlain.has(name))) return false;
    if ('call' in link) return index === chain.length - 1;
    // Erased, a `StrictTags` is still as strict as its function.
    if (link.isGeneric && (entry === 'main' || name !== 'StrictTags')) isGeneric = true;
    hasUnionOfLists ||= link.unitesLists;
    if (link.binds || link.adds) isTagged = undefined;
    return true;
  });
}

/** The chains of that length for a source: all of them, or a sample of `most`. */
export function chainsFor(source: Source, entry: EntryName, length: number, most: number, seed: number): Chain[] {
  let chains: Chain[] = [[]];
  for (let step = 0; step < length; step++) {
    const longer = chains.flatMap((chain) => [...links.keys()].map((name) => [...chain, name]));
    chains = longer.filter((chain) => isSound(source, chain, entry));
  }
  if (chains.length <= most) return chains;
  return fc.sample(fc.shuffledSubarray(chains, { minLength: most, maxLength: most }), { seed, numRuns: 1 })[0]!;
}

const valuesOf = (types: string[]): string[] => types.map((type) => `a<${type}>()`);

function fillIn(code: string, fn: string, args: string[]): string {
  const words: Record<string, string | undefined> = {
    F: `typeof ${fn}`,
    fn,
    Args: `[${args}]`,
    First: args[0],
    Later: `[${args.slice(1)}]`,
    Last: args.at(-1),
    args: valuesOf(args).join(),
    each: valuesOf(args).join(')('),
  };
  return code.replace(/(?<!\.)\b(F|fn|Args|First|Later|Last|args|each)\b/g, (word) => words[word]!);
}

const isUnionOfTags = (args: string[]): boolean => args[0]?.includes('|') ?? false;

/** Whether the link is meant to agree with the function on this call. */
function suits(link: Link, args: string[]): boolean {
  if (args.length === 0) return !/First|Last|each/.test('call' in link ? link.call : link.gives);
  // A map has no catch-all.
  if (args[0] === "'other'") return link.needs !== 'tags' && link.needs !== 'one known tag';
  return link.needs !== 'one known tag' || !isUnionOfTags(args);
}

/** The call through the chain as the body of a function, or `undefined` if the chain has no way to make it. */
export function callThrough(source: Source, chain: Chain, given: string[]): string | undefined {
  const statements = [`const f0 = a<${source.type}>();`];
  let args = given;
  for (const [index, name] of chain.entries()) {
    const link = links.get(name)!;
    if (!suits(link, args)) return undefined;
    if ('call' in link)
      return `${statements.join(' ')} return ${link.onlyChecks ? 'void' : ''} (${fillIn(link.call, `f${index}`, args)});`;
    statements.push(`const f${index + 1} = ${fillIn(link.gives, `f${index}`, args)}; found(f${index + 1});`);
    if (link.binds) args = link.binds === 'first' ? args.slice(1) : args.slice(0, -1);
    if (link.adds) args = [link.adds, ...args];
  }
  return `${statements.join(' ')} return f${chain.length}(${valuesOf(args)});`;
}

/** What the chain makes of the type `result`. */
export const resultThrough = (chain: Chain, result: string): string =>
  chain.reduce((before, name) => {
    const link = links.get(name)!;
    return ('call' in link ? (link.onlyChecks ? 'undefined' : '#') : (link.returns ?? '#')).replace('#', before);
  }, result);

/** The faults that docs/limits.md lets the chain have on this call. */
export function faultsAllowed(source: Source, chain: Chain, args: string[]): Verdict[] {
  const all = chain.map((name) => links.get(name)!);
  const allowed: Verdict[] = mayRefuse(source, chain, args) ? ['refused', 'too deep'] : [];
  // Overloads refuse a union of tags even with arguments that suit every member, and a map takes it.
  if (args === soundUnion && all.some((link) => link.needs === 'tags' || link.unitesLists))
    allowed.push('mistake taken');
  if (args === soundUnion && all.some((link) => link.splitsTags)) allowed.push('refused');
  // A `StrictTags` gives a promise for each tag, which is truer than the one promise of a union that is expected.
  if (args === soundUnion && /Asyncify.*StrictTags/.test(chain.join())) allowed.push('wrong');
  // A key that is bound before its object is not checked against it.
  if (args === source.keyOfAnother && all.some((link) => 'binds' in link && link.binds === 'last'))
    allowed.push('mistake taken');
  return allowed;
}

/** Whether a generic signature is applied so often that a valid call may be refused, or be too deep. */
function mayRefuse(source: Source, chain: Chain, args: string[]): boolean {
  return chain.some((name, index) => {
    const [earlier, later] = [chain.slice(0, index), chain.slice(index + 1)];
    if (!source.isGeneric && !earlier.some((each) => 'isGeneric' in links.get(each)!)) return false;
    if (name === 'Wrapper') return later.some((each) => links.get(each)!.needs === 'tags');
    if (name === 'BindRight' && later.length > 1) return true;
    const appliesTwice = name === 'BindRight' || (name === 'StrictTags' && isUnionOfTags(args));
    return appliesTwice && later.some((each) => catalog[each]!.area === 'forward');
  });
}
