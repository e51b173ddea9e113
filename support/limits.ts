import { watchDescendants } from '../scripts/watchdog.js';

/** vitest runs this once, in the process above all tests and their compilers. */
export default (): (() => Promise<void>) => watchDescendants();
