import { existsSync } from 'node:fs';
import { readJsonFile } from '../../config/json-file';
import type { Schema } from '../../config/schema';
import { validate } from '../../config/validate';
import { compareText } from '../../support/collections';
import { UserError } from '../../support/user-error';
import { writeOutputFile } from '../../workspace/output-file';
import type { CheckFinding } from '../results/check';

/** A finding without its line, so that code can move. */
export type BaselineEntry = Omit<CheckFinding, 'line' | 'skip'>;

const TEXT: Schema = { type: 'string' };

const BASELINE_SCHEMA: Schema = {
  type: 'object',
  required: ['version', 'findings'],
  properties: {
    version: { type: 'integer', enum: [1] },
    findings: {
      type: 'array',
      items: {
        type: 'object',
        required: ['file', 'class', 'member', 'phase'],
        properties: { file: TEXT, class: TEXT, member: TEXT, phase: TEXT },
      },
    },
  },
};

export function readBaseline(path: string): BaselineEntry[] {
  if (!existsSync(path)) throw new UserError(`The baseline ${path} does not exist. Create it with --update-baseline.`);
  const content = readJsonFile(path);
  validate(content, BASELINE_SCHEMA, path);
  return (content as { findings: BaselineEntry[] }).findings;
}

/** Sorted, one entry a line, so that the file's diffs are small and merge well. */
export function writeBaseline(path: string, findings: readonly BaselineEntry[]): void {
  const entries = findings.map((finding) => `\n    ${identityOf(finding)}`).sort(compareText);
  writeOutputFile(path, `{\n  "version": 1,\n  "findings": [${entries.join(',')}\n  ]\n}\n`);
}

export function identityOf({ file, class: className, member, phase }: BaselineEntry): string {
  return JSON.stringify({ file, class: className, member, phase });
}

/** The findings that the baseline does not cover. An entry covers one finding, so a new overload is still new. */
export function beyondBaseline(findings: readonly CheckFinding[], baseline: readonly BaselineEntry[]): CheckFinding[] {
  const allowed = new Map<string, number>();
  for (const identity of baseline.map(identityOf)) allowed.set(identity, (allowed.get(identity) ?? 0) + 1);
  return findings.filter((finding) => {
    const identity = identityOf(finding);
    const left = allowed.get(identity) ?? 0;
    allowed.set(identity, left - 1);
    return left <= 0;
  });
}
