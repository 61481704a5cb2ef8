import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { ownFiles } from '../../support/assets';
import { UserError } from '../../support/user-error';
import { causeOf } from '../../workspace/system-error';
import type { Workspace } from '../../workspace/workspace';
import { runCommand } from '../processes/run-command';

/** The Java agent that records a project's contexts. Its source is in recorder/. */
export interface Agent {
  readonly jar: Buffer;
  /** The packages of the project's sources, which tell its classes from those of libraries. */
  readonly packages: readonly string[];
}

export class NoJdk extends UserError {}

const JVM_SOURCE = /\.(?:java|kt|groovy|scala)$/;
const QUICK_START = ['-J-XX:TieredStopAtLevel=1', '-J-XX:+UseSerialGC'];

/** Compiles it with the user's JDK. That takes a second or two, so nothing is cached. */
export function buildAgent(workspace: Workspace, signal: AbortSignal): Promise<Agent> {
  return withTempFolder(async (folder) => {
    const sources = ownFiles('recorder');
    for (const [path, bytes] of sources) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), bytes);
    }
    mkdirSync(join(folder, 'classes'));
    writeFileSync(join(folder, 'manifest.txt'), 'Premain-Class: beanshift.recorder.Agent\n');
    // The build may run on an older JVM than this JDK's.
    const java8 = ['-source', '8', '-target', '8', '-Xlint:-options'];
    await runJdkTool('javac', [...java8, '-proc:none', '-d', 'classes', ...sources.keys()], folder, signal);
    await runJdkTool('jar', ['cfm', 'recorder.jar', 'manifest.txt', '-C', 'classes', '.'], folder, signal);
    return { jar: readFileSync(join(folder, 'recorder.jar')), packages: packagesOf(workspace) };
  });
}

/** Lays the agent out in `folder`, and gives the variables that make every JVM load it and log there. */
export function installAgent({ jar, packages }: Agent, folder: string): Record<string, string> {
  writeFileSync(join(folder, 'recorder.jar'), jar);
  writeFileSync(join(folder, 'packages.txt'), packages.join('\n'));
  const option = `-javaagent:${join(folder, 'recorder.jar')}=${folder}`;
  const quoted = /[\s']/.test(option) ? `"${option}"` : option;
  return { JAVA_TOOL_OPTIONS: `${quoted} ${process.env.JAVA_TOOL_OPTIONS ?? ''}`.trim() };
}

export async function withTempFolder<Result>(work: (folder: string) => Promise<Result>): Promise<Result> {
  let folder: string;
  try {
    folder = mkdtempSync(join(tmpdir(), 'beanshift-run-'));
  } catch (error) {
    throw new UserError(`Cannot make a temporary folder in ${tmpdir()}: ${causeOf(error)}.`);
  }
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

async function runJdkTool(name: string, args: string[], folder: string, signal: AbortSignal): Promise<void> {
  const { JAVA_HOME } = process.env;
  const program = JAVA_HOME ? join(JAVA_HOME, 'bin', name) : name;
  let output = '';
  const onOutput = (chunk: Buffer): void => void (output += chunk.toString());
  const failure = await runCommand({ program, args: [...QUICK_START, ...args], folder, onOutput }, signal);
  if (!failure) return;
  const advice = 'Recording needs a JDK: set JAVA_HOME, or put javac on the PATH.';
  throw new NoJdk(`Cannot build the recorder, since ${program} ${failure}. ${advice}\n${output}`.trim());
}

function packagesOf(workspace: Workspace): string[] {
  // The files of a folder share a package.
  const packages = new Map<string, string>();
  for (const path of workspace.paths) {
    if (!JVM_SOURCE.test(path) || packages.has(dirname(path))) continue;
    const text = workspace.read(path, undefined, { quiet: true });
    const name = text && /^\s*package\s+([\p{L}\p{N}_$.]+)\s*(?:;|$)/mu.exec(text)?.[1];
    if (name) packages.set(dirname(path), name);
  }
  return [...new Set(packages.values())];
}
