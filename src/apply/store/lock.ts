import { closeSync, openSync, readFileSync, rmSync } from 'node:fs';
import { hostname } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { UserError } from '../../support/user-error';
import { causeOf, codeOf } from '../../workspace/system-error';
import { createStateFolder, leaveStateFolder, STATE_FOLDER, stateFiles, statePath } from './state-folder';

/**
 * Each run creates an empty file whose name says who it is, then looks for others. So the lock works on a full
 * disk, and two runs cannot both take over the lock of a killed one.
 */
const LOCK_NAME = /^lock\.(\d+)\.(\d*)\.\w+\.(.*)$/;
const ATTEMPTS = 5;

export async function withLock<Result>(root: string, work: () => Promise<Result>): Promise<Result> {
  const own = await acquire(root);
  try {
    return await work();
  } finally {
    leaveStateFolder(root, own);
  }
}

/** A sentence about the run that is writing in this folder now, if there is one. */
export function runningWriter(root: string, own?: string): string | undefined {
  const lock = stateFiles(root).find((name) => name !== own && isHeld(name));
  if (!lock) return undefined;
  const [, pid, , host] = LOCK_NAME.exec(lock)!;
  const sentence = `Another beanshift apply or undo is running in this folder (process ${pid}`;
  return host === thisHost()
    ? `${sentence}).`
    : `${sentence} on ${host}). If it is not, delete ${STATE_FOLDER}/${lock}.`;
}

async function acquire(root: string): Promise<string> {
  const nonce = Math.random().toString(36).slice(2).padEnd(1, '0');
  const own = `lock.${process.pid}.${statusOf(process.pid)?.startedAt ?? ''}.${nonce}.${thisHost()}`;
  for (let attempt = 1; ; attempt++) {
    try {
      createStateFolder(root);
      closeSync(openSync(statePath(root, own), 'wx'));
    } catch (error) {
      if (error instanceof UserError) throw error;
      // A run that was ending has removed the folder.
      if (codeOf(error) === 'ENOENT' && attempt < ATTEMPTS) continue;
      leaveStateFolder(root, own);
      throw new UserError(`Cannot write in ${statePath(root)}: ${causeOf(error)}. Nothing was changed.`);
    }
    const rival = runningWriter(root, own);
    if (!rival) break;
    rmSync(statePath(root, own), { force: true });
    if (attempt >= ATTEMPTS) throw new UserError(rival);
    // Two runs that came at once have both stepped back, and one will return first.
    await sleep(Math.random() * 20);
  }
  const leftByKilledRuns = stateFiles(root).filter(
    (name) => name.endsWith('.tmp') || (LOCK_NAME.test(name) && !isHeld(name)),
  );
  for (const name of leftByKilledRuns) rmSync(statePath(root, name), { force: true });
  return own;
}

function isHeld(name: string): boolean {
  const [, pid, startedAt, host] = LOCK_NAME.exec(name) ?? [];
  if (pid === undefined) return false;
  if (host !== thisHost()) return true;
  const status = statusOf(Number(pid));
  if (status) return !status.isZombie && status.startedAt === startedAt;
  try {
    return process.kill(Number(pid), 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

/** Linux only. The start time tells a process from a later one that got the same id. */
function statusOf(pid: number): { isZombie: boolean; startedAt: string | undefined } | undefined {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'latin1');
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return { isZombie: fields[0] === 'Z', startedAt: fields[19] };
  } catch {
    return undefined;
  }
}

function thisHost(): string {
  return hostname().replace(/[^\w.-]/g, '_');
}
