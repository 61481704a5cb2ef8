import { readFileSync, statSync } from 'node:fs';
import { buildAgent } from '../apply/proof/agent';
import { adviceAfter, recordedRun } from '../apply/proof/recorded-run';
import { withStopSignal } from '../apply/processes/run-command';
import { beansOf, RECORD_FORMAT } from '../record/format';
import { UserError } from '../support/user-error';
import { openWorkspace, realFolder } from '../workspace/reading/disk-workspace';
import { enclosingBuild } from '../workspace/reading/enclosing-build';
import { isVacant, writeOutputFile } from '../workspace/output-file';
import { causeOf } from '../workspace/system-error';
import type { RecordOptions } from './options/record';
import type { RecordResult } from './results/record';

/** Runs the command in `dir` with its output on stderr, and saves what its Spring contexts held. */
export async function recordFolder(dir: string, options: Partial<RecordOptions>): Promise<RecordResult> {
  const { run: command, out, timeout, untilStarted } = options;
  if (!command || !out) {
    throw new UserError('record needs a command and a file, as in: beanshift record --run "mvn test" --out beans.json');
  }
  const folder = realFolder(dir);
  requireReplaceable(out);
  const workspace = openWorkspace(enclosingBuild(folder) ?? folder);
  const run = await withStopSignal('The recording', async (signal) => {
    const agent = await buildAgent(workspace, signal);
    return recordedRun({ command, folder, agent, timeout, untilStarted, showsOutput: true }, signal);
  });

  const { record, failure, warnings } = run;
  const contexts = record.contexts.length;
  if (contexts > 0) writeOutputFile(out, `${JSON.stringify(record, null, 1)}\n`);
  const beans = beansOf(record);
  const fields = beans
    .flatMap((bean) => bean.classes ?? [])
    .flatMap((type) => type.fields.filter((field) => field.beans.length > 0).map(({ name }) => `${type.name}.${name}`));
  const faults = [
    ...(failure ? [`The command \`${command}\` ${failure}.${adviceAfter(run, options)}`] : []),
    ...(contexts === 0 ? [`No Spring context started, so ${out} was not written.`] : []),
  ];
  return {
    version: 1,
    ...(contexts > 0 && { file: out }),
    contexts,
    beans: beans.length,
    fields: new Set(fields).size,
    ...(faults.length > 0 && { failed: { message: faults.join(' ') } }),
    problems: [],
    warnings,
  };
}

/** A slip such as `--out pom.xml` must cost nothing, and should show before a long run. */
function requireReplaceable(path: string): void {
  try {
    if (isVacant(path)) return;
    if (statSync(path).isDirectory()) throw new UserError(`Cannot write ${path}: it is a folder.`);
    if (readFileSync(path, 'latin1').includes(`"${RECORD_FORMAT}"`)) return;
  } catch (error) {
    throw error instanceof UserError ? error : new UserError(`Cannot write ${path}: ${causeOf(error)}.`);
  }
  throw new UserError(`${path} exists and is not a record. Delete it, or give --out another file.`);
}
