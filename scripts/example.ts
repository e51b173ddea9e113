import ts from 'typescript';

const path = 'examples/read-file.ts';
const { options } = ts.parseJsonConfigFileContent(
  ts.readConfigFile('tsconfig.json', ts.sys.readFile).config,
  ts.sys,
  process.cwd(),
);
const program = ts.createProgram([path], options);
const checker = program.getTypeChecker();
const file = program.getSourceFile(path)!;

const errors = ts.getPreEmitDiagnostics(program, file);
if (errors.length > 0) throw new Error(ts.formatDiagnostics(errors, ts.createCompilerHost(options)));

console.log(`${path}, as TypeScript ${ts.version} resolves it:`);
for (const alias of file.statements.filter(ts.isTypeAliasDeclaration)) {
  const type = checker.getTypeAtLocation(alias.name);
  const isBuiltIn = alias.name.text.startsWith('BuiltIn');
  console.log(`${isBuiltIn ? '\nbuilt-in    ' : 'ts-overloads'}  ${alias.type.getText()}`);
  for (const member of type.isUnion() ? type.types : [type]) {
    console.log(
      `  ${type.isUnion() ? '|' : '='} ${checker.typeToString(member, undefined, ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias)}`,
    );
  }
}
