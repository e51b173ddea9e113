/** How many overloads the ladder reads. */
export const LADDER_CASES = 24;

const numbered = (count: number, write: (index: number) => string): string[] =>
  Array.from({ length: count }, (_, index) => write(index));

/** The case for one number of overloads. The compiler repeats the first overload to fill a pattern that is too long. */
function ladderCase(count: number): string {
  const pattern = numbered(count, (index) => `(...args: infer A${index}): infer R${index}`).join('; ');
  const list = numbered(count, (index) => `(...args: A${index}) => R${index}`).join(', ');
  return `F extends { ${pattern} } ? [${list}]`;
}

/** The helper that people paste: a conditional type with a case for each number of overloads, the longest first. */
export const declareLadder = `type Ladder<F> = ${numbered(LADDER_CASES, (index) => ladderCase(LADDER_CASES - index)).join(' : ')} : never;`;
