import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { defaultOptions } from './compile.js';
import { subjectPath } from './in-memory.js';
import { root } from './root.js';

/** A language service on one source text, in which `‸` stands for the cursor. */
class Editor {
  private source = '';
  private version = 0;

  private readonly service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ ...defaultOptions, types: [] }),
    getCurrentDirectory: () => root,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [subjectPath],
    getScriptVersion: (path) => String(resolve(path) === subjectPath ? this.version : 0),
    getScriptSnapshot: (path) =>
      ts.ScriptSnapshot.fromString(resolve(path) === subjectPath ? this.source : readFileSync(path, 'utf8')),
  });

  private open(text: string): number {
    this.source = text.replace('‸', '');
    this.version++;
    return text.indexOf('‸');
  }

  /** What is offered, sorted, and the instantiations that it took. */
  complete(text: string): { names: string[]; instantiations: number } {
    const completions = this.service.getCompletionsAtPosition(subjectPath, this.open(text), {});
    // Where any string is allowed, the service also offers the empty one that is being typed.
    const names = (completions?.entries ?? []).map(({ name }) => name).filter(Boolean);
    return { names: names.sort(), instantiations: this.service.getProgram()!.getInstantiationCount() };
  }

  /** The parameter at the cursor, as signature help shows it. */
  parameterHelp(text: string): string {
    const { items, selectedItemIndex, argumentIndex } = this.service.getSignatureHelpItems(
      subjectPath,
      this.open(text),
      {},
    )!;
    return ts.displayPartsToString(items[selectedItemIndex]!.parameters[argumentIndex]!.displayParts);
  }
}

export const editor = new Editor();
