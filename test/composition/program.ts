import { callThrough, isUnderLimit, type Chain } from './chains.js';
import { declarations, type Source } from './sources.js';

export interface Line {
  chain: Chain;
  args: string[];
  /** The line of the same call without a chain. */
  oracle: number;
  mayGoEitherWay: boolean;
}

/** The direct calls of a source, and then the same through each chain. `lines` says what each line of `text` is. */
export function writeProgram(source: Source, chains: Chain[]): { text: string; lines: Map<number, Line> } {
  const texts = [declarations];
  const lines = new Map<number, Line>();
  for (const chain of [[], ...chains]) {
    for (const [index, args] of source.calls.entries()) {
      const text = callThrough(source, chain, args);
      if (text)
        lines.set(texts.push(`function call${texts.length}() { ${text} }`) - 1, {
          chain,
          args,
          oracle: index + 1,
          mayGoEitherWay: isUnderLimit(source, chain, args),
        });
    }
  }
  return { text: texts.join('\n'), lines };
}
