import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import ts from 'typescript';

/** A source file in which one conditional type always takes one branch. */
export interface Mutant {
  /** It stays the same while the rest of the file changes. */
  id: string;
  path: string;
  /** Where it is and what it does, for a reader. */
  description: string;
  text: string;
  /** Its test holds for every type, and is there only to distribute, to infer or to wait. */
  isFormality: boolean;
}

const oneLine = (node: ts.Node): string => node.getText().replace(/\s+/g, ' ');
const alwaysHolds = /^unknown$|SkipCheck<infer _>$|^\[?infer \w+\]?$/;

function mutantsOf(node: ts.ConditionalTypeNode, path: string): Mutant[] {
  const file = node.getSourceFile();
  const { name } = ts.findAncestor(node, ({ parent }) => parent === file) as ts.TypeAliasDeclaration;
  const line = file.getLineAndCharacterOfPosition(node.getStart()).line + 1;
  const test = `${oneLine(node.checkType)} extends ${oneLine(node.extendsType)}`;

  // The test stays, so that the type still distributes and waits.
  return [true, false].map((branch) => {
    const [kept, replaced] = branch ? [node.trueType, node.falseType] : [node.falseType, node.trueType];
    return {
      id: createHash('md5')
        .update([path, name.text, oneLine(node), branch].join())
        .digest('hex'),
      path,
      description: `${path}:${line} ${name.text}: always ${branch} for ${test.slice(0, 120)}`,
      text: `${file.text.slice(0, replaced.getStart())}(${kept.getText()})${file.text.slice(replaced.end)}`,
      isFormality: branch && alwaysHolds.test(oneLine(node.extendsType)),
    };
  });
}

export function mutantsIn(path: string, text = readFileSync(path, 'utf8')): Mutant[] {
  const found: Mutant[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isConditionalTypeNode(node) && oneLine(node.trueType) !== oneLine(node.falseType))
      found.push(...mutantsOf(node, path));
    node.forEachChild(visit);
  };
  visit(ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true));
  return found;
}
