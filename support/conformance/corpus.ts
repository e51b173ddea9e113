import ts from 'typescript';
import { Compiled } from '../compile.js';
import { parametersOf, type Parameter } from '../signatures.js';

/** A real function or method. */
export interface Entry {
  /** A type expression for it, valid after `Corpus.imports`. */
  type: string;
  overloads: { signature: ts.Signature; parameters: Parameter[] }[];
}

export interface Corpus {
  imports: string;
  entries: Entry[];
  /** The program that the entries were found in. */
  compiled: Compiled;
}

export const corpusOptions: ts.CompilerOptions = { target: ts.ScriptTarget.ESNext };

const packages = ['ioredis', 'rxjs', 'lodash'];

const localName = (module: string): string => `$${module.replace(/\W/g, '_')}`;

function importEverything(options: ts.CompilerOptions, others: string[]): string {
  const ambient = new Compiled('', options).checker.getAmbientModules().map(({ name }) => name.slice(1, -1));
  return [...ambient, ...others].map((module) => `import type ${localName(module)} = require('${module}');`).join('\n');
}

const isOverloaded = (signatures: readonly ts.Signature[]): boolean => signatures.length > 1;

interface Search {
  isWanted?: (signatures: readonly ts.Signature[]) => boolean;
  /** Declarations to add to the imports. */
  declarations?: string;
  options?: ts.CompilerOptions;
  withPackages?: boolean;
  /** A member to take from every type that has it, inherited or not. */
  fromEach?: string;
}

/** Finds every such function and method in lib.dom, lib.es*, @types/node and the packages above. */
export function findCorpus(search: Search = {}): Corpus {
  const { isWanted = isOverloaded, declarations = '', options = corpusOptions, withPackages = true, fromEach } = search;
  const imports = `${importEverything(options, withPackages ? packages : [])}\n${declarations}`;
  const compiled = new Compiled(imports, options);
  const { checker, file } = compiled;
  const entries: Entry[] = [];
  const seen = new Set<ts.Symbol | ts.Node | undefined>();
  const isNew = (key: ts.Symbol | ts.Node | undefined): boolean => !seen.has(key) && Boolean(seen.add(key));

  function addIfWanted(expression: string, type: ts.Type): void {
    const present = checker.getNonNullableType(type);
    const signatures = present.isUnion() ? [] : present.getCallSignatures();
    if (!isWanted(signatures)) return;
    const overloads = signatures.map((signature) => ({ signature, parameters: parametersOf(compiled, signature) }));
    entries.push({ type: present === type ? expression : `NonNullable<${expression}>`, overloads });
  }

  // An inherited member is taken once, wherever it is met first.
  function addMembers(expression: string, type: ts.Type): void {
    addIfWanted(expression, type);
    for (const member of type.getProperties()) {
      const declaration = member.declarations?.[0];
      if (!declaration || member.name.startsWith('__@') || member.flags & ts.SymbolFlags.Function) continue;
      const isHidden = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier;
      if (!isHidden && (member.name === fromEach || isNew(declaration)))
        addIfWanted(`(${expression})['${member.name}']`, checker.getTypeOfSymbol(member));
    }
  }

  function visit(path: string, reference: ts.Symbol): void {
    const symbol = reference.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(reference) : reference;
    if (symbol.name === 'globalThis' || !isNew(symbol)) return;
    if (symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class)) {
      const declared = checker.getDeclaredTypeOfSymbol(symbol) as ts.InterfaceType;
      addMembers(path + typeArgumentsFor(declared), declared);
    }
    if (symbol.flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Variable | ts.SymbolFlags.Class)) {
      const type = checker.getTypeOfSymbol(symbol);
      // A value whose type is an interface is covered by that interface.
      if (!((type.symbol?.flags ?? 0) & ts.SymbolFlags.Interface) || type.symbol === symbol)
        addMembers(`typeof ${path}`, type);
    }
    if (symbol.flags & ts.SymbolFlags.Module) {
      for (const member of checker.getExportsOfModule(symbol)) {
        if (/^[\w$]+$/.test(member.name) && member.name !== 'prototype') visit(`${path}.${member.name}`, member);
      }
    }
  }

  const { Value, Type, Namespace, Alias } = ts.SymbolFlags;
  for (const symbol of checker.getSymbolsInScope(file, Value | Type | Namespace | Alias)) {
    if (!symbol.name.startsWith('"')) visit(symbol.name, symbol);
  }
  return { imports, entries, compiled };
}

function typeArgumentsFor({ localTypeParameters = [] }: ts.InterfaceType): string {
  const required = localTypeParameters.filter((parameter) => !parameter.getDefault());
  const chosen = required.map((parameter) => (parameter.getConstraint() ? 'any' : 'Date'));
  return chosen.length > 0 ? `<${chosen.join(', ')}>` : '';
}
