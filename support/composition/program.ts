import { callThrough, resultThrough, type Chain } from './chains.js';
import { declarations, type Source } from './sources.js';

export interface Line {
  chain: Chain;
  args: string[];
  /** The line of the same call without a chain. */
  oracle: number;
}

/**
 * The direct calls of a source, and then the same through each chain. Line N declares the function `callN`, and as
 * `ExpectedN` what it should return. `lines` has those with a chain.
 */
export function writeProgram(source: Source, chains: Chain[]): { text: string; lines: Map<number, Line> } {
  const texts = [declarations];
  const lines = new Map<number, Line>();
  for (const chain of [[], ...chains]) {
    for (const [index, args] of source.calls.entries()) {
      const body = callThrough(source, chain, args);
      if (!body) continue;
      const [line, oracle] = [texts.length, index + 1];
      const expected = resultThrough(chain, `ReturnType<typeof call${oracle}>`);
      texts.push(`function call${line}() { ${body} } type Expected${line} = [${expected}][0];`);
      if (chain.length > 0) lines.set(line, { chain, args, oracle });
    }
  }
  return { text: texts.join('\n'), lines };
}
