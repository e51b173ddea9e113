import pidtree from 'pidtree';
import pidusage from 'pidusage';

export interface Limits {
  bytes: number;
  seconds: number;
}

/** For each process. The largest test needs about half of this memory, and the longest a fifth of this time. */
const usualLimits: Limits = { bytes: 6 * 2 ** 30, seconds: 1200 };

function kill(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has ended by itself.
  }
}

const descendantsOf = (pid: number): Promise<number[]> => pidtree(pid).catch(() => []);

/**
 * Watches every process below this one, and gives a function that stops watching. One that passes a limit is killed
 * with its children, and so is one whose parent has gone: TypeScript 7 outlives its launcher, and ignores SIGTERM.
 *
 * It watches from outside, since a compiler that runs inside a test blocks the timers of that process.
 */
export function watchDescendants({ bytes, seconds }: Limits = usualLimits): () => Promise<void> {
  const firstSeen = new Map<number, number>();

  async function look(): Promise<void> {
    const pids = await pidtree(process.pid).catch(() => [...firstSeen.keys()]);
    for (const pid of firstSeen.keys()) {
      if (pids.includes(pid)) continue;
      kill(pid);
      firstSeen.delete(pid);
    }
    for (const pid of pids) {
      if (!firstSeen.has(pid)) firstSeen.set(pid, Date.now());
      const { memory } = await pidusage(pid).catch(() => ({ memory: 0 }));
      const excess = memory > bytes ? 'memory' : Date.now() - firstSeen.get(pid)! > 1000 * seconds ? 'time' : undefined;
      if (!excess) continue;
      console.error(`Process ${pid} is past its limit on ${excess}, and is killed with its children.`);
      [pid, ...(await descendantsOf(pid))].forEach(kill);
    }
  }

  let looking = Promise.resolve();
  const timer = setInterval(() => (looking = looking.then(look)), 1000).unref();
  const killAll = (): void => [...firstSeen.keys()].forEach(kill);
  process.once('exit', killAll);

  return async () => {
    clearInterval(timer);
    await looking;
    pidusage.clear();
  };
}
