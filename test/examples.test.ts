import { PassThrough } from 'node:stream';
import { expectTypeOf } from 'expect-type';
import { expect, test } from 'vitest';
import { Bus } from '../examples/event-bus.js';
import { connect, serve } from '../examples/ipc.js';
import { once } from '../examples/once.js';
import { t } from '../examples/translate.js';
import { outputOf } from '../support/run.js';

test('once resolves with the arguments of the event', async () => {
  const stream = new PassThrough();
  const failure = once(stream, 'error');
  stream.destroy(new Error('broken'));
  expectTypeOf(await failure).toEqualTypeOf<[Error]>();
  expect(await failure).toEqual([new Error('broken')]);
});

test('the bus gives each listener the arguments of its event', () => {
  const bus = new Bus<{ moved: [x: number, y: number]; closed: [] }>();
  const sums: number[] = [];
  bus.on('moved', (x, y) => sums.push(x + y));
  bus.emit('moved', 1, 2);
  bus.emit('closed');
  expect(sums).toEqual([3]);
});

test('invoke reaches the handler of its name', async () => {
  const invoke = connect(serve({ read: (path: string) => `text of ${path}` }));
  expectTypeOf(await invoke('read', 'a.txt', 'text')).toEqualTypeOf<string>();
  expect(await invoke('read', 'a.txt', 'text')).toBe('text of a.txt');
  const echoed = invoke('echo', new Date());
  expectTypeOf(echoed).toEqualTypeOf<Promise<Date>>();
  await expect(echoed).rejects.toThrow('Nothing handles echo.');
});

test('t renders each message', () => {
  expect([t('greeting', { name: 'Ada' }), t('unread', 3, 'short'), t('goodbye')]).toEqual([
    'Hello, Ada',
    '3 new',
    'Goodbye',
  ]);
});

test('npm run example prints ours beside the built-in', async () => {
  const output = await outputOf('npm', ['run', '--silent', 'example']);
  expect(output).toContain('ReturnType<typeof readFileSync>\n  | string\n  | Buffer');
  expect(output).toContain("encoding: 'utf8']>\n  = string\n");
  expect(output).toContain('= (err: Error) => void');
});
