import { hasModifier } from '../../jvm/symbols/declared';
import { type Finding, MANY_DEPENDENCIES, type Survey } from '../../plan/project';
import { groupBy, unique } from '../../support/collections';
import { allBeans } from '../beans/all-beans';
import { constructorsUsedBySpring, injectionMarker } from '../points/constructors';
import { type InjectedMember, injectedMembers, placeOf, placeOfPoint, placesOf, type Point } from '../points/members';
import { isNameQualifier } from '../points/qualifiers';
import type { Codebase } from '../project/codebase';
import { describe } from '../resolution/describe';
import { asBuilt } from '../resolution/lookup';
import { certainFailure } from '../resolution/possible-choices';
import { knownGraphs } from '../wiring/dependency-graph';
import { injectionsByPoint } from '../wiring/injections';

/** What `scan` reports. */
export function surveyOf(codebase: Codebase): Survey {
  const members = [...codebase.once(injectedMembers)].flatMap(([type, own]) => (codebase.isTest(type) ? [] : own));
  const injected = members.filter(({ points }) => points[0]!.request.mode !== 'value');
  const parameters = [...codebase.once(injectionsByPoint).keys()].filter(
    ({ style, request }) => style === 'constructor' && request.mode !== 'value',
  );
  const points = [...injected.flatMap((member) => member.points), ...parameters];
  const count = (style: Point['style']): number => points.filter((point) => point.style === style).length;
  const markers = [
    ...members.flatMap(({ marker, points: own }) => own.map(() => marker)),
    ...parameters.flatMap(({ owner }) =>
      constructorsUsedBySpring(codebase, owner)
        .flatMap((constructor) => injectionMarker(constructor) ?? [])
        .slice(0, 1),
    ),
  ];
  const constructors = unique(parameters.map(({ owner }) => owner)).flatMap((type) =>
    constructorsUsedBySpring(codebase, type),
  );
  const generated = constructors.filter(({ generator }) => generator).length;
  const failures = failingPoints(codebase);
  return {
    files: codebase.files.length,
    beans: unique(
      codebase
        .once(allBeans)
        .filter(({ origin, names }) => origin !== 'possible' && origin !== 'library' && !names[0]?.startsWith('&'))
        .map(({ id, path }) => path + id.replace(/ imported$/, '')),
    ).length,
    byAnnotation: Object.fromEntries(
      [...groupBy(markers, ({ simpleName }) => `@${simpleName}`)].map(([name, uses]) => [name, uses.length]),
    ),
    byStyle: { field: count('field'), setter: count('setter'), constructor: count('constructor') },
    constructors: { lombok: generated, written: constructors.length - generated },
    cycles: cycles(codebase),
    ambiguous: failures.filter(({ isAmbiguous }) => isAmbiguous).map(({ finding }) => finding),
    broken: [
      ...members.flatMap((member) => inertMember(codebase, member)),
      ...failures.filter(({ isAmbiguous }) => !isAmbiguous).map(({ finding }) => finding),
    ],
    crowded: [...groupBy(points, ({ owner }) => owner)]
      .filter(([, own]) => own.length > MANY_DEPENDENCIES)
      .map(([type, own]) => ({ ...placeOf(type, '', type.offset), dependencies: own.length }))
      .sort((left, right) => right.dependencies - left.dependencies),
    notes: platformNotes(codebase),
  };
}

function cycles(codebase: Codebase): string[][] {
  const paths = codebase
    .once(knownGraphs)
    .flatMap((graph) =>
      [...groupBy(graph.cyclic, ({ from }) => graph.group(from)).values()].map((edges) =>
        graph.cycleThrough(edges.find(({ injection }) => injection) ?? edges[0]!, Infinity),
      ),
    );
  return [...new Map(paths.map((path) => [path.slice(1).sort().join(), path])).values()];
}

function failingPoints(codebase: Codebase): { finding: Finding; isAmbiguous: boolean }[] {
  return [...codebase.once(injectionsByPoint)].flatMap(([point, injections]) => {
    const failure = injections.map(({ lookup }) => certainFailure(asBuilt(lookup))).find(Boolean);
    if (!failure) return [];
    const subject = failure.rule === 'wrong-type' ? `The name "${point.request.name}" finds` : 'It gets';
    return {
      finding: { ...placeOfPoint(point), message: `${subject} ${describe(failure)}.` },
      isAmbiguous: failure.rule === 'ambiguous',
    };
  });
}

function inertMember(codebase: Codebase, member: InjectedMember): Finding[] {
  const { symbol, marker, owner, points } = member;
  const platform = codebase.platformOf(owner);
  const ifStatic =
    points[0]!.request.mode === 'resource'
      ? 'Spring refuses to start with @Resource on a static member.'
      : 'Spring does not inject static members.';
  const ignored = [marker, ...points.flatMap(({ annotations }) => annotations.filter(isNameQualifier))].find((one) =>
    platform.ignores(one),
  );
  const message = hasModifier(symbol, 'static')
    ? ifStatic
    : ignored && `Spring ${platform.version!.join('.')} does not act on ${ignored.name}.`;
  return message ? placesOf(member).map((place) => ({ ...place, message })) : [];
}

function platformNotes(codebase: Codebase): string[] {
  const platforms = unique([...codebase.once(injectedMembers).keys()].map((type) => codebase.platformOf(type)));
  return unique(
    platforms.map(({ version, module }) => {
      if (!version?.length) {
        return 'The Spring version is not known, so only what is right from 4.3 to 7 is done. --spring-version sets it.';
      }
      return `Spring ${version.join('.')}, compiled ${module.parameterNames.main.byFlag ? 'with' : 'without'} -parameters.`;
    }),
  );
}
