import { unique } from '../../src/support/collections';
import type { Bean, Boot, Observation } from './judge';

/** Why a project is no fair starting point: it must compile, start in Spring's own order and pass its tests. */
export function faultsOf({ compileErrors, boots, tests }: Observation): string[] {
  return [
    ...compileErrors,
    ...boots.filter((boot) => boot.error && !boot.first).map((boot) => `${labelOf(boot)}: ${boot.error}`),
    ...Object.entries(tests).flatMap(([test, result]) => (result === 'passed' ? [] : [`${test}: ${result}`])),
  ];
}

/** Everything that worked before and is not the same after. A new lazy proxy counts unless `mayAddLazy`. */
export function differences(before: Observation, after: Observation, mayAddLazy = false): string[] {
  if (after.compileErrors.length > 0) return after.compileErrors.map((error) => `does not compile: ${error}`);

  // Most faults show in every boot, so each is named once, with the first boot that has it.
  const firstSeen = new Map<string, string>();
  for (const boot of before.boots.filter(({ error }) => !error)) {
    const twin = after.boots.find((other) => labelOf(other) === labelOf(boot));
    for (const fault of bootDifferences(boot, twin, mayAddLazy)) {
      if (!firstSeen.has(fault)) firstSeen.set(fault, labelOf(boot));
    }
  }
  const brokenTests = Object.keys(before.tests).filter(
    (test) => before.tests[test] === 'passed' && after.tests[test] !== 'passed',
  );
  return [
    ...[...firstSeen].map(([fault, label]) => `${fault} (${label})`),
    ...brokenTests.map((test) => `test ${test}: ${after.tests[test] ?? 'did not run'}`),
  ];
}

function labelOf({ profile, first }: Boot): string {
  return first ? `profile ${profile}, ${first} first` : `profile ${profile}`;
}

function bootDifferences(before: Boot, after: Boot | undefined, mayAddLazy: boolean): string[] {
  if (!after || after.error) return [`does not boot: ${after?.error ?? 'no such bean'}`];
  return keysOf(before.beans, after.beans).flatMap((name) => {
    const [was, is] = [before.beans[name], after.beans[name]];
    if (!was || !is) return [`bean ${name} is ${was ? 'gone' : 'new'}`];
    return beanDifferences(was, is, mayAddLazy).map((difference) => `${name}: ${difference}`);
  });
}

function beanDifferences(before: Bean, after: Bean, mayAddLazy: boolean): string[] {
  const identityOf = (bean: Bean) => `${bean.type} with aliases [${bean.aliases}] behind [${bean.advice}]`;
  if (identityOf(before) !== identityOf(after)) return [`was ${identityOf(before)}, is ${identityOf(after)}`];
  return keysOf(before.fields, after.fields).flatMap((field) => {
    const [was, is] = [before.fields[field], after.fields[field]];
    if (!was || !is) return [`${field} is ${was ? 'gone' : 'new'}`];
    if (was.value !== is.value) return [`${field} held ${was.value}, holds ${is.value}`];
    if (was.lazy && !is.lazy) return [`${field} is no longer lazy`];
    return is.lazy && !was.lazy && !mayAddLazy ? [`${field} became lazy`] : [];
  });
}

function keysOf(left: object, right: object): string[] {
  return unique([...Object.keys(left), ...Object.keys(right)]);
}
