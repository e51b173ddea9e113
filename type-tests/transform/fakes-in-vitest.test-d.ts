import type * as childProcess from 'node:child_process';
import type * as fs from 'node:fs';
import type { Redis } from 'ioredis';
import type { Collection } from 'mongodb';
import type { FakeOf } from 'ts-overloads';
import { test, vi } from 'vitest';
import { a } from '../support/same.js';

test('node:fs', () => {
  const { readFile } = a<typeof fs.promises>();
  const mocked = vi.mocked<FakeOf<typeof readFile>>(readFile);
  mocked.mockImplementation(async (path, options) => (options ? String(path) : Buffer.from('')));
  mocked.mockResolvedValue('text');
  // @ts-expect-error No overload gives a number.
  mocked.mockResolvedValue(1);

  const files: FakeOf<typeof fs> = a<typeof fs>();
  vi.spyOn(files, 'readFileSync').mockReturnValue('text');
  vi.spyOn(files, 'readFile').mockImplementation((_, __, done) => done?.(null, 'text'));
  // @ts-expect-error The same for a spy.
  vi.spyOn(files, 'readFileSync').mockReturnValue(1);
});

test('node:child_process', () => {
  const execFile = vi.fn<FakeOf<typeof childProcess.execFile>>((_file, _args, _options, done) => {
    done?.(null, 'out', '');
    // @ts-expect-error The output is text or a buffer.
    done?.(null, 1, '');
    return a<childProcess.ChildProcess>();
  });
  execFile.mock.calls[0]![0] satisfies string;
});

test('a database client', () => {
  const redis: FakeOf<Pick<Redis, 'get' | 'set'>> = a<Redis>();
  vi.spyOn(redis, 'set').mockImplementation(async (key, value) => (key === value ? null : 'OK'));
  // @ts-expect-error It gives a string.
  vi.spyOn(redis, 'get').mockResolvedValue(1);

  const users: FakeOf<Pick<Collection<{ name: string }>, 'findOne'>> = a<Collection<{ name: string }>>();
  vi.spyOn(users, 'findOne').mockResolvedValue(null);
});
