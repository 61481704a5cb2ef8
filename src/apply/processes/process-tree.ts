import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

const GRACE_MS = 2000;
const POLL_MS = 20;

/** Its input closes only if beanshift dies, even by `kill -9`. */
const GUARD = 'read line; kill -s KILL -- "-$1"; [ -z "$2" ] || rm -rf -- "$2"';

/** A child process and whatever it has started. */
export class ProcessTree {
  private readonly guard: ChildProcess | undefined;
  /** Once a parent has ended, its children can no longer be found through it. */
  private known = new Set<number>();

  constructor(
    private readonly child: ChildProcess,
    private readonly leadsSession: boolean,
    scratch = '',
  ) {
    if (!leadsSession || child.pid === undefined) return;
    const args = ['-c', GUARD, 'beanshift-guard', String(child.pid), scratch];
    this.guard = spawn('/bin/sh', args, { detached: true, stdio: ['pipe', 'ignore', 'ignore'] });
    this.guard.on('error', () => undefined);
  }

  /** Asks, then insists, and waits, so that the next command finds its ports and files free. */
  async end(): Promise<void> {
    const { pid } = this.child;
    if (pid === undefined) return;
    if (process.platform === 'win32') {
      if (this.child.exitCode === null) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
      return;
    }
    for (const name of ['SIGTERM', 'SIGKILL'] as const) {
      for (const target of this.living(pid)) send(target, name);
      const deadline = performance.now() + GRACE_MS;
      while (this.living(pid).length > 0 && performance.now() < deadline) await sleep(POLL_MS);
    }
  }

  release(): void {
    this.guard?.kill('SIGKILL');
  }

  /** What to signal: processes, or where the system does not list them, the process group. */
  private living(pid: number): number[] {
    if (!this.leadsSession) return this.child.exitCode === null && this.child.signalCode === null ? [pid] : [];
    if (process.platform !== 'linux') return send(-pid, 0) ? [-pid] : [];
    const all = linuxProcesses();
    this.known = new Set(all.filter(({ id, session }) => session === pid || this.known.has(id)).map(({ id }) => id));
    for (const found of this.known) for (const { id, parent } of all) if (parent === found) this.known.add(id);
    return [...this.known];
  }
}

function send(target: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(target, signal);
  } catch {
    // It has ended already.
    return false;
  }
}

function linuxProcesses(): { id: number; parent: number; session: number }[] {
  return readdirSync('/proc').flatMap((name) => {
    if (!/^\d+$/.test(name)) return [];
    try {
      const stat = readFileSync(`/proc/${name}/stat`, 'latin1');
      const [state, parent, , session] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
      return state === 'Z' ? [] : [{ id: Number(name), parent: Number(parent), session: Number(session) }];
    } catch {
      return [];
    }
  });
}
