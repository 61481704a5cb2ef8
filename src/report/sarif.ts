import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { identityOf } from '../check/baseline';
import type { CheckFinding, CheckResult } from '../commands/results';
import { PHASE_NAMES } from '../plan/options';
import { repositoryOf } from '../workspace/git';
import { RULES } from './rules';
import { withinSarifLimit } from './sarif-limit';
import { shortName } from './words';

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
  const rules = PHASE_NAMES.map((id) => ({
    id,
    shortDescription: { text: RULES[id].title },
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
  const results = findings.map((finding) => ({
    ruleId: finding.phase,
    ruleIndex: PHASE_NAMES.indexOf(finding.phase),
    level: 'warning',
    message: { text: `${shortName(finding)} ${RULES[finding.phase].demand}.` },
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
        invocations: [{ executionSuccessful: true, toolExecutionNotifications }],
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
