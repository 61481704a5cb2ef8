import { readFileSync, statSync } from 'node:fs';
import type { PlanResult } from '../../commands/results/plan';
import { UserError } from '../../support/user-error';
import { causeOf } from '../../workspace/system-error';
import { isVacant, writeOutputFile } from '../../workspace/output-file';
import type { GroupOf } from './change-section';
import { planPage } from './page';

/** Replaces an earlier page, but no other kind of file: a slip such as `--html pom.xml` must lose nothing. */
export function writePage(path: string, result: PlanResult, project: string, groupOf: GroupOf): void {
  if (!/\.html?$/i.test(path) && holdsOtherContent(path)) {
    throw new UserError(`Cannot write ${path}: it exists and is not an HTML page.`);
  }
  writeOutputFile(path, planPage(result, project, groupOf));
}

function holdsOtherContent(path: string): boolean {
  try {
    return !isVacant(path) && statSync(path).isFile() && !readFileSync(path, 'utf8').startsWith('<!doctype html>');
  } catch (error) {
    throw new UserError(`Cannot write ${path}: ${causeOf(error)}.`);
  }
}
