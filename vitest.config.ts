import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';
import { roomyHeap } from './support/run.js';

const isSlow = ({ moduleId }: TestSpecification): number =>
  Number(
    /verdicts|\/test\/(declarations|budgets|conformance|packaging|random|swap|plain|callables|overload-limit|compilers)/.test(
      moduleId,
    ),
  );

/** The quick files go last, so that no core waits long for another at the end. */
class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    return [...files].sort((a, b) => isSlow(b) - isSlow(a) || a.moduleId.localeCompare(b.moduleId));
  }
}

/** Each of these has a part for `npm test`, and a part for `npm run test:full`. */
const sampled = ['compilers', '*-verdicts'];
const quickOnly = ['{docs,generated,hovers,plain}'];
const files = (names: string[]): string[] => names.map((name) => `test/${name}.test.ts`);

// `--mode quick` and `--mode full` together run every file. With neither, any file can be named.
export default defineConfig(({ mode }) => ({
  test: {
    include: mode === 'quick' ? files([...sampled, ...quickOnly]) : [...files(['**/*']), 'examples/*.test.ts'],
    exclude: mode === 'full' ? files(quickOnly) : [],
    globalSetup: 'support/limits.ts',
    // The default leaves a core idle, which on two cores doubles the time.
    maxWorkers: Math.min(availableParallelism(), 4),
    sequence: { sequencer: SlowFirst },
    // Left to their defaults, the compilers spend a fifth of their time collecting garbage.
    env: { EXTENT: mode, GOGC: '400', NODE_OPTIONS: '--max-semi-space-size=64' },
    execArgv: roomyHeap,
    // These tests run the compiler on thousands of declarations. scripts/watchdog.ts ends a hang.
    testTimeout: 1_800_000,
    hookTimeout: 1_800_000,
    typecheck: {
      include: ['type-tests/**/*.test-d.ts'],
      exclude: ['type-tests/tsd/**', 'type-tests/global/**'],
      tsconfig: 'type-tests/tsconfig.json',
      // The aliased compilers compete for node_modules/.bin/tsc.
      checker: './node_modules/typescript/bin/tsc',
    },
  },
}));
