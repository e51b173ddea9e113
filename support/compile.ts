import { resolve } from 'node:path';
import ts from 'typescript';
import { sourcePaths } from './entries.js';
import { sourceReader, subjectPath } from './in-memory.js';
import { root } from './root.js';
import { Subject, type Problem } from './subject.js';

export const defaultOptions: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  types: ['node'],
  typeRoots: [resolve(root, 'node_modules/@types')],
  paths: sourcePaths(),
};

/** Options under which `ts-overloads` is the entry `ts-overloads/plain`. */
export const plainEntry = { paths: sourcePaths('plain') };

const readingFrom = sourceReader(ts.createSourceFile);

function programOf(files: Map<string, string>, extraOptions: ts.CompilerOptions): ts.Program {
  const options = { ...defaultOptions, ...extraOptions };
  const host = ts.createCompilerHost(options);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  host.getSourceFile = readingFrom(files, host.getSourceFile);
  return ts.createProgram([...files.keys()], options, host);
}

/** A subject on TypeScript 5.9. */
export class Compiled extends Subject<ts.Type> {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly file: ts.SourceFile;
  private readonly names = new Map<string, ts.Identifier>();

  constructor(source: string, extraOptions: ts.CompilerOptions = {}, shared?: { program: ts.Program; path: string }) {
    super(source);
    this.program = shared?.program ?? programOf(new Map([[subjectPath, source]]), extraOptions);
    this.checker = this.program.getTypeChecker();
    this.file = this.program.getSourceFile(shared?.path ?? subjectPath)!;
    const collect = (node: ts.Node): void => {
      const name =
        ts.isVariableDeclaration(node) || node.parent === this.file
          ? ts.getNameOfDeclaration(node as ts.Declaration)
          : undefined;
      if (name && ts.isIdentifier(name) && !this.names.has(name.text)) this.names.set(name.text, name);
      node.forEachChild(collect);
    };
    // Those at the top go first, since an inner variable may have the same name.
    this.file.statements.filter(ts.isVariableStatement).forEach(collect);
    collect(this.file);
  }

  /** Several modules in one program, which reads our declarations only once. */
  static together(sources: string[], extraOptions: ts.CompilerOptions = {}): Compiled[] {
    const files = new Map(sources.map((source, index) => [resolve(root, `subject-${index}.ts`), source]));
    const program = programOf(files, extraOptions);
    return [...files].map(([path, source]) => new Compiled(source, extraOptions, { program, path }));
  }

  /** The name of a top-level declaration, or of any variable. */
  node(name: string): ts.Identifier {
    const node = this.names.get(name);
    if (!node) throw new Error(`${name} is not declared`);
    return node;
  }

  type(name: string): ts.Type {
    return this.checker.getTypeAtLocation(this.node(name));
  }

  lineOf(name: string): number {
    return this.lineAt(this.node(name).parent.end);
  }

  lineAt(position: number): number {
    return this.file.getLineAndCharacterOfPosition(position).line;
  }

  returnedExpression(name: string): ts.Expression {
    const { body } = this.node(name).parent as ts.FunctionDeclaration;
    return (body!.statements.at(-1) as ts.ReturnStatement).expression!;
  }

  returned(name: string): ts.Type {
    return this.checker.getTypeAtLocation(this.returnedExpression(name));
  }

  /** A declaration's type, as an editor shows it. */
  hover(name: string): string {
    const isAlias = ts.isTypeAliasDeclaration(this.node(name).parent);
    return this.print(this.type(name), isAlias ? ts.TypeFormatFlags.InTypeAlias : 0);
  }

  print(type: ts.Type, flags = 0): string {
    const { NoTruncation, UseSingleQuotesForStringLiteralType, UseAliasDefinedOutsideCurrentScope } =
      ts.TypeFormatFlags;
    const always = NoTruncation | UseSingleQuotesForStringLiteralType | UseAliasDefinedOutsideCurrentScope;
    return this.checker.typeToString(type, undefined, always | flags);
  }

  elements(tuple: ts.Type): readonly ts.Type[] {
    if (!this.checker.isTupleType(tuple)) throw new Error(`Not a tuple: ${this.print(tuple)}`);
    return this.checker.getTypeArguments(tuple as ts.TypeReference);
  }

  isAssignable(source: ts.Type, target: ts.Type): boolean {
    return this.checker.isTypeAssignableTo(source, target);
  }

  diagnostics(): ts.Diagnostic[] {
    return [...this.program.getSyntacticDiagnostics(this.file), ...this.program.getSemanticDiagnostics(this.file)];
  }

  problems(): Problem[] {
    return this.diagnostics().map(({ start = 0, code, messageText }) => ({
      line: this.lineAt(start),
      code,
      message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }));
  }

  /** Each error as `the text it points at: its message`. */
  errors(): string[] {
    return this.diagnostics().map(({ start = 0, length = 0, messageText }) => {
      return `${this.file.text.slice(start, start + length)}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    });
  }
}
