import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { identityOf } from '../commands/check/baseline';
import type { CheckFinding, CheckResult } from '../commands/results/check';
import { codemodsIn } from '../commands/results/words';
import { shortName } from '../support/words';
import { repositoryOf } from '../workspace/git';
import { withinSarifLimit } from './sarif-limit';
import { demandsIn } from './words';

/** A SARIF 2.1.0 log of the findings that fail the check. */
export function sarifLog(result: CheckResult, root: string, toolVersion: string): object {
  const { findings, problems, warnings } = withinSarifLimit(result);
  // Code scanning counts paths from the top of the repository.
  const prefix = repositoryOf(root)?.prefix ?? '';
  const physicalLocation = (file: string, line?: number): object => ({
    artifactLocation: {
      uri: posix.join(prefix, file).split('/').map(encodeURIComponent).join('/'),
      uriBaseId: '%SRCROOT%',
    },
    ...(line && { region: { startLine: line } }),
  });
  const rules = codemodsIn(result).map(({ name: id, title }) => ({
    id,
    shortDescription: { text: title },
    help: { text: `Preview the fix with "beanshift plan --phases ${id}", and write it with "beanshift apply".` },
    defaultConfiguration: { level: 'warning' },
  }));
  const toolExecutionNotifications = [
    ...warnings.map((text) => ({ level: 'warning', message: { text } })),
    ...problems.map(({ file, line, message }) => ({
      level: 'warning',
      message: { text: message },
      locations: [{ physicalLocation: physicalLocation(file, line) }],
    })),
  ];
  const demandOf = demandsIn(result);
  const results = findings.map((finding) => ({
    ruleId: finding.phase,
    ruleIndex: rules.findIndex(({ id }) => id === finding.phase),
    level: 'warning',
    message: { text: `${shortName(finding)} ${demandOf(finding)}.${finding.skip ? ` ${finding.skip.message}` : ''}` },
    locations: [
      { physicalLocation: physicalLocation(finding.file, finding.line), logicalLocations: [logicalLocation(finding)] },
    ],
    partialFingerprints: { 'beanshiftFinding/v1': createHash('sha256').update(identityOf(finding)).digest('hex') },
  }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'beanshift', version: toolVersion, rules } },
        invocations: [{ executionSuccessful: !result.faults?.length, toolExecutionNotifications }],
        results,
      },
    ],
  };
}

function logicalLocation({ class: className, member }: CheckFinding): object {
  return member
    ? { fullyQualifiedName: `${className}.${member}`, kind: 'member' }
    : { fullyQualifiedName: className, kind: 'type' };
}
