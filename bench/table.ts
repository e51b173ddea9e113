/** Prints a Markdown table under a heading. */
export function printTable(title: string, header: string[], rows: (string | number)[][]): void {
  const cell = (value: string | number): string => (typeof value === 'number' ? value.toLocaleString('en-US') : value);
  const lines = [header, header.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`);
  console.log(`\n## ${title}\n\n${lines.join('\n')}`);
}
