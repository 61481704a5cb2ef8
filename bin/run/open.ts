import { openSession, type Session } from '../../src/commands/session';
import type { Options } from '../../src/config/options';
import { tuneForSize } from '../engine';
import type { Terminal } from '../terminal';

export async function open(dir: string, options: Options, terminal: Terminal): Promise<Session> {
  const session = await openSession(dir, options, terminal.progress);
  tuneForSize(session.workspace.paths.length);
  return session;
}
