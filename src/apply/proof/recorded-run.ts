import { stripVTControlCharacters } from 'node:util';
import type { BeanRecord } from '../../record/format';
import { someOf } from '../../support/words';
import { runCommand } from '../processes/run-command';
import { type Agent, installAgent, withTempFolder } from './agent';
import { AgentLogs } from './agent-logs';
import type { RunLimits } from './public-types';

const DEFAULT_TIMEOUT = 3600;

export interface RunRequest extends RunLimits {
  /** A line for the shell. */
  readonly command: string;
  readonly folder: string;
  /** Without it the record is empty. */
  readonly agent: Agent | undefined;
  /** Show the output on stderr, and keep none. */
  readonly showsOutput?: boolean;
}

export interface RecordedRun {
  /** Such as "failed with exit code 1". */
  readonly failure?: string;
  readonly output: string;
  readonly record: BeanRecord;
  readonly warnings: readonly string[];
}

/** Errors come at the end, or at the start of an output that is short. */
const MOST_OUTPUT = 32 * 1024 * 1024;

export function recordedRun(request: RunRequest, signal: AbortSignal): Promise<RecordedRun> {
  const { command, folder, agent, timeout = DEFAULT_TIMEOUT, untilStarted, showsOutput } = request;
  return withTempFolder(async (scratch) => {
    const logs = new AgentLogs(scratch);
    const chunks: Buffer[] = [];
    let size = 0;
    const keep = (chunk: Buffer): void => {
      chunks.push(chunk);
      for (size += chunk.length; size > MOST_OUTPUT;) size -= chunks.shift()!.length;
    };
    const ending = await runCommand(
      {
        program: command,
        folder,
        env: agent && installAgent(agent, scratch),
        onOutput: showsOutput ? undefined : keep,
        timeout,
        isDone: untilStarted ? () => logs.hasSettled() : undefined,
        endsLeftovers: true,
        scratch,
      },
      signal,
    );
    const record = logs.record();
    const failure =
      ending ?? (untilStarted && logs.hasFailedToStart ? 'could not start its Spring context' : undefined);
    const output = stripVTControlCharacters(Buffer.concat(chunks).toString()).replace(/^Picked up JAVA_TOOL.*\n/gm, '');
    const warnings = logs.faults.size > 0 ? [`The recorder could not read ${someOf([...logs.faults])}.`] : [];
    return { failure, output, record, warnings };
  });
}

/** What to add to the news that a run failed. */
export function adviceAfter({ failure, record }: RecordedRun, { untilStarted }: RunLimits): string {
  if (!failure?.startsWith('did not end')) return '';
  const mayBeServer = record.contexts.length > 0 && !untilStarted;
  return mayBeServer
    ? ' If it is a server, pass --until-started; else raise --timeout.'
    : ' Raise --timeout if it needs longer.';
}
