export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

export const lines = (length: number, line: (index: number) => string): string => range(length).map(line).join('\n');

export const list = (length: number, item: (index: number) => string): string => range(length).map(item).join(', ');
