import { callsNamed } from '../../jvm/bodies/usages';
import { nestedIn } from '../../jvm/symbols/annotations';
import { qualifierOf } from '../../jvm/symbols/names';
import type { Annotation, TypeSymbol } from '../../jvm/symbols/symbols';
import { BOOT_APPLICATION, OWN_SCAN_FILTERS } from '../../libraries/spring/boot';
import { COMPONENT_SCAN, COMPONENT_SCANS, SETS_NAME_GENERATOR } from '../../libraries/spring/framework';
import type { Location } from '../../plan/outcome';
import { cached } from '../../support/collections';
import type { Codebase } from '../project/codebase';
import { deployments, isIn } from './deployments';

export interface Scan {
  readonly path: string;
  readonly covers: (packageName: string) => boolean;
  /** Whether filters may keep a component out. */
  readonly excludes: boolean;
  readonly includeFilters: readonly Annotation[];
}

/** The packages that an annotation on `type` names, or else the package of `type`. */
export function scannedPackages(
  codebase: Codebase,
  type: TypeSymbol,
  annotation: Annotation,
): (name: string) => boolean {
  const named = annotation.strings('value', 'basePackages', 'scanBasePackages');
  const byClass = annotation.classes('basePackageClasses', 'scanBasePackageClasses');
  const packages = [
    ...named.flatMap((name) => name ?? []),
    ...byClass.map(({ name, declaration }) => declaration?.packageName ?? qualifierOf(name)),
  ];
  return packageMatcher(codebase, named.length + byClass.length > 0 ? packages : [type.packageName]);
}

/** Each of `lists` is package patterns with separators and placeholders, as Spring takes them. */
export function packageMatcher(codebase: Codebase, lists: readonly string[]): (name: string) => boolean {
  const fill = (_: string, key: string, fallback?: string): string => codebase.setup.setting(key)[0] ?? fallback ?? '?';
  const patterns = lists
    .flatMap((list) =>
      list
        .replace(/\$\{([^}:]*)(?::([^}]*))?\}/g, fill)
        .trim()
        .split(/[,;\s]+/),
    )
    .map((pattern) =>
      pattern
        .split('.')
        .filter(Boolean)
        .map((part) =>
          part === '**' ? '(?:[^.]+\\.)*' : `${part.replace(/[^\w*]/g, '\\$&').replaceAll('*', '[^.]*')}\\.`,
        )
        .join(''),
    );
  const matcher = new RegExp(`^(?:${patterns.join('|')})`);
  return (name) => patterns.length > 0 && matcher.test(`${name}.`);
}

function scanAnnotations(codebase: Codebase): { type: TypeSymbol; annotation: Annotation }[] {
  return codebase.annotatedTypes(COMPONENT_SCAN, COMPONENT_SCANS, BOOT_APPLICATION);
}

export function componentScans(codebase: Codebase): Scan[] {
  const inJava = codebase.once(scanAnnotations).map(({ type, annotation }) => ({
    path: type.file.path,
    covers: scannedPackages(codebase, type, annotation),
    excludes:
      annotation.values('excludeFilters').some(({ text }) => !OWN_SCAN_FILTERS.test(text)) ||
      annotation.flag('useDefaultFilters', true) !== true,
    includeFilters: nestedIn(annotation, 'includeFilters'),
  }));
  const inXml = codebase.setup.xml.componentScans
    .filter(({ file }) => !codebase.setup.isTest(file))
    .map(({ file, packages, filtered }) => ({
      path: file,
      covers: packageMatcher(codebase, packages),
      excludes: filtered,
      includeFilters: [],
    }));
  return [...inJava, ...inXml];
}

/**
 * `always`: every application that has the class scans it. `assumed`: nothing in the source starts a container,
 * so presumably what does scans it. `filtered`: a filter may keep it out. `unsure`: some application does not scan it.
 */
export type ScanStatus = 'always' | 'assumed' | 'filtered' | 'unsure';

const statusCache = (): Map<string, ScanStatus> => new Map();

export function scanStatus(codebase: Codebase, type: TypeSymbol): ScanStatus {
  const { path } = type.file;
  const key = `${codebase.setup.build.moduleOf(path).folder} ${type.packageName}`;
  return cached(codebase.once(statusCache), key, () => {
    const covering = codebase.once(componentScans).filter((scan) => scan.covers(type.packageName));
    const homes = codebase.once(deployments).filter((deployment) => isIn(codebase, deployment, path));
    const started = homes.filter(({ entryPoints }) => entryPoints.length > 0);
    const statuses = (started.length > 0 ? started : homes).map((deployment): ScanStatus => {
      const scans = covering.filter((scan) => isIn(codebase, deployment, scan.path));
      if (scans.length > 0) return scans.every((scan) => scan.excludes) ? 'filtered' : 'always';
      return started.length > 0 ? 'unsure' : 'assumed';
    });
    return (['filtered', 'unsure', 'assumed'] as const).find((status) => statuses.includes(status)) ?? 'always';
  });
}

function nameGenerators(codebase: Codebase): Location[] {
  const { setup } = codebase;
  const inCode = callsNamed(codebase.program, SETS_NAME_GENERATOR).map(({ file, offset }) => file.locate(offset));
  return [
    ...codebase
      .once(scanAnnotations)
      .flatMap(({ annotation }) => (annotation.attributes.has('nameGenerator') ? annotation.location : [])),
    ...setup.xml.componentScans.filter((scan) => scan.nameGenerator),
    ...inCode,
  ].filter(({ file }) => !setup.isTest(file));
}

/** Where an application that has this file replaces Spring's way of naming scanned classes. */
export function nameGeneratorFor(codebase: Codebase, path: string): Location | undefined {
  return codebase
    .once(nameGenerators)
    .find(({ file }) =>
      codebase.once(deployments).some((one) => isIn(codebase, one, path) && isIn(codebase, one, file)),
    );
}
