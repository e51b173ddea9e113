import type ts from 'typescript';
import type * as ast from 'typescript-7.1/ast';
import { isFunctionDeclaration, isTypeAliasDeclaration, isVariableDeclaration } from 'typescript-7.1/ast/is';
import { createFileSystemLayer } from 'typescript-7.1/fs';
import {
  API,
  TypeFormatFlags,
  type Project,
  type RawCompilerOptions,
  type Type,
  type TypeReference,
} from 'typescript-7.1/sync';
import { subjectPath } from './in-memory.js';
import { root } from './root.js';
import { Subject, type Problem } from './subject.js';

type Declaration = ast.TypeAliasDeclaration | ast.FunctionDeclaration | ast.VariableDeclaration;

/** A subject on TypeScript 7.1, which is several times faster. Only its aliases, functions and variables have names. */
export class CompiledOn7 extends Subject<Type> {
  private readonly api = new API({ cwd: root });
  private readonly project: Project;
  private readonly file: ast.SourceFile;
  private readonly declarations = new Map<string, Declaration>();

  /** It takes the options and the standard library of `like`, so that both see the same declarations. */
  constructor(source: string, like: ts.Program, extraOptions: ts.CompilerOptions = {}) {
    super(source);
    const library = like.getSourceFiles().filter((file) => like.isSourceFileDefaultLibrary(file));
    const snapshot = this.api.createSnapshot({
      fileSystem: createFileSystemLayer([[subjectPath, source]]),
      createPrograms: [
        {
          rootFiles: [subjectPath, ...library.map(({ fileName }) => fileName)],
          compilerOptions: { ...like.getCompilerOptions(), ...extraOptions, noLib: true } as RawCompilerOptions,
        },
      ],
    });
    this.project = snapshot.getProjects()[0]!;
    this.file = this.project.program.getSourceFile(subjectPath)!;
    const collect = (node: ast.Node): void => {
      if (isTypeAliasDeclaration(node) || isFunctionDeclaration(node) || isVariableDeclaration(node))
        this.declarations.set((node.name as ast.Identifier).text, node);
      else node.forEachChild(collect);
    };
    collect(this.file);
  }

  private declaration(name: string): Declaration {
    const declaration = this.declarations.get(name);
    if (!declaration) throw new Error(`${name} is not declared`);
    return declaration;
  }

  problems(): Problem[] {
    const { program } = this.project;
    return [...program.getSyntacticDiagnostics(subjectPath), ...program.getSemanticDiagnostics(subjectPath)].map(
      ({ startPosition, code, text }) => ({ line: startPosition!.line, code, message: text }),
    );
  }

  lineOf(name: string): number {
    return this.file.getLineAndCharacterOfPosition(this.declaration(name).end).line;
  }

  type(name: string): Type {
    return this.project.checker.getTypeAtLocation(this.declaration(name).name!);
  }

  returned(name: string): Type {
    const { statements } = (this.declaration(name) as ast.FunctionDeclaration).body as ast.Block;
    return this.project.checker.getTypeAtLocation((statements.at(-1) as ast.ReturnStatement).expression!);
  }

  elements(tuple: Type): readonly Type[] {
    if (!this.project.checker.isTupleType(tuple)) throw new Error(`Not a tuple: ${this.print(tuple)}`);
    return this.project.checker.getTypeArguments(tuple as TypeReference);
  }

  print(type: Type): string {
    const flags = TypeFormatFlags.NoTruncation | TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
    return this.project.checker.typeToString(type, undefined, flags);
  }

  isAssignable(source: Type, target: Type): boolean {
    return this.project.checker.isTypeAssignableTo(source, target);
  }

  override close(): void {
    this.api.close();
  }
}
