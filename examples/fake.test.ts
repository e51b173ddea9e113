import fs from 'node:fs/promises';
import type { FakeOf } from 'ts-overloads';
import { afterEach, expect, test, vi } from 'vitest';

/** The code under test. It uses two overloads of `readFile`. */
async function describeFile(path: string): Promise<string> {
  const [text, bytes] = [await fs.readFile(path, 'utf8'), await fs.readFile(path)];
  return `${text} has ${bytes.length} bytes`;
}

afterEach(() => vi.restoreAllMocks());

test('one fake serves both overloads', async () => {
  const files: FakeOf<typeof fs> = fs;
  const readFile = vi.spyOn(files, 'readFile');
  readFile.mockImplementation(async (path, encoding) => (encoding ? `text of ${path}` : Buffer.alloc(3)));

  expect(await describeFile('a.txt')).toBe('text of a.txt has 3 bytes');
  expect(readFile).toHaveBeenCalledWith('a.txt', 'utf8');
});
