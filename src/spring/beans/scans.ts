import { nestedIn } from '../../jvm/symbols/annotations';
import { qualifierOf } from '../../jvm/symbols/names';
import type { Annotation, TypeSymbol } from '../../jvm/symbols/symbols';
import { BOOT_APPLICATION, OWN_SCAN_FILTERS } from '../../libraries/spring/boot';
import { COMPONENT_SCAN, COMPONENT_SCANS, IMPORT } from '../../libraries/spring/framework';
import { append, cached } from '../../support/collections';
import type { Codebase } from '../project/codebase';
import { conditionsAmong } from './conditions';
import { type Deployment, deployments, isIn } from './deployments';

export interface Scan {
  readonly path: string;
  /** The class that declares it; none in XML. */
  readonly declarer?: TypeSymbol;
  /** The package patterns. */
  readonly packages: readonly string[];
  readonly covers: (packageName: string) => boolean;
  /** Whether filters may keep a component out. */
  readonly excludes: boolean;
  readonly includeFilters: readonly Annotation[];
  /** Whether a filter that we cannot evaluate may let in classes without a stereotype. */
  readonly includesUnknown: boolean;
}

/** The packages that an annotation on `type` names, or else the package of `type`. */
export function scannedPackages(type: TypeSymbol, annotation: Annotation): string[] {
  const named = annotation.strings('value', 'basePackages', 'scanBasePackages');
  const byClass = annotation.classes('basePackageClasses', 'scanBasePackageClasses');
  const packages = [
    ...named.flatMap((name) => name ?? []),
    ...byClass.map(({ name, declaration }) => declaration?.packageName ?? qualifierOf(name)),
  ];
  return named.length + byClass.length > 0 ? packages : [type.packageName];
}

/** A placeholder without a known value becomes a question mark, which matches no package. */
export function withPlaceholdersFilled({ setup }: Codebase, text: string): string {
  return text.replace(
    /\$\{([^}:]*)(?::([^}]*))?\}/g,
    (_, key: string, fallback?: string) => setup.setting(key)[0] ?? fallback ?? '?',
  );
}

/** Each of `lists` is package patterns with separators and placeholders, as Spring takes them. */
export function packageMatcher(codebase: Codebase, lists: readonly string[]): (name: string) => boolean {
  const patterns = lists
    .flatMap((list) =>
      withPlaceholdersFilled(codebase, list)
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

export function scanAnnotations(codebase: Codebase): { type: TypeSymbol; annotation: Annotation }[] {
  return codebase.annotatedTypes(COMPONENT_SCAN, COMPONENT_SCANS, BOOT_APPLICATION);
}

export function componentScans(codebase: Codebase): Scan[] {
  const inJava = codebase.once(scanAnnotations).map(({ type, annotation }) => ({
    path: type.file.path,
    declarer: type,
    packages: scannedPackages(type, annotation),
    covers: packageMatcher(codebase, scannedPackages(type, annotation)),
    excludes:
      annotation.values('excludeFilters').some(({ text }) => !OWN_SCAN_FILTERS.test(text)) ||
      annotation.flag('useDefaultFilters', true) !== true,
    includeFilters: nestedIn(annotation, 'includeFilters'),
    includesUnknown: nestedIn(annotation, 'includeFilters').some((filter) =>
      /(?:REGEX|ASPECTJ|CUSTOM)$/.test(filter.values('type')[0]?.text ?? ''),
    ),
  }));
  const inXml = codebase.setup.xml.componentScans
    .filter(({ file }) => !codebase.setup.isTest(file))
    .map(({ file, packages, filtered }) => ({
      path: file,
      packages,
      covers: packageMatcher(codebase, packages),
      excludes: filtered,
      includeFilters: [],
      includesUnknown: filtered,
    }));
  return [...inJava, ...inXml];
}

/**
 * `always`: every application that has the class scans it. `assumed`: nothing in the source starts a container,
 * so presumably what does scans it. `filtered`: a filter may keep it out. `unsure`: some application does not scan it.
 */
export type ScanStatus = 'always' | 'assumed' | 'filtered' | 'unsure';

const statusCache = (): Map<string, ScanStatus> => new Map();

/** With `isImported`, only those scans count that run before any import does. */
export function scanStatus(codebase: Codebase, type: TypeSymbol, isImported = false): ScanStatus {
  const { path } = type.file;
  const key = `${codebase.setup.build.moduleOf(path).folder} ${isImported ? type.fullName : type.packageName} ${isImported}`;
  return cached(codebase.once(statusCache), key, () => {
    const starts = codebase.once(containerStarts).filter(({ deployment }) => isIn(codebase, deployment, path));
    const started = starts.filter(({ deployment }) => deployment.entryPoints.length > 0);
    const counts = ({ declarer, covers }: Scan): boolean =>
      covers(type.packageName) &&
      !(isImported && declarer && (declarer === type || isNamedInImport(codebase, declarer)));
    const statuses = (started.length > 0 ? started : starts).map(({ certain, all }): ScanStatus => {
      const scans = certain.filter(counts);
      if (scans.length > 0) return scans.every((scan) => scan.excludes) ? 'filtered' : 'always';
      return started.length > 0 || all.some(({ covers }) => covers(type.packageName)) ? 'unsure' : 'assumed';
    });
    return (['filtered', 'unsure', 'assumed'] as const).find((status) => statuses.includes(status)) ?? 'always';
  });
}

/** One way in which a container comes up, with the scans that certainly run then and all that may. */
interface ContainerStart {
  readonly deployment: Deployment;
  readonly certain: readonly Scan[];
  readonly all: readonly Scan[];
}

function containerStarts(codebase: Codebase): ContainerStart[] {
  return codebase.once(deployments).flatMap((deployment) => {
    const all = codebase.once(componentScans).filter((scan) => isIn(codebase, deployment, scan.path));
    const unconditional = all.filter(({ declarer }) => !declarer || !isConditional(codebase, declarer));
    if (deployment.entryPoints.length === 0) return { deployment, all, certain: unconditional };
    return deployment.entryPoints.map((main) => {
      const certain = new Set(all.filter(({ declarer }) => !declarer || declarer === main));
      const isRegistered = ({ declarer }: Scan): boolean =>
        isNamedInImport(codebase, declarer!) || codebase.setup.isAutoConfiguration(declarer!.binaryName);
      for (const scan of unconditional) if (!certain.has(scan) && isRegistered(scan)) certain.add(scan);
      for (const { covers } of certain) {
        for (const scan of unconditional) if (scan.declarer && covers(scan.declarer.packageName)) certain.add(scan);
      }
      return { deployment, all, certain: [...certain] };
    });
  });
}

/** Whether a condition on the class, on one around it or on each class that imports it may keep it out. */
function isConditional(codebase: Codebase, type: TypeSymbol, seen = new Set<TypeSymbol>()): boolean {
  if (seen.has(type)) return false;
  seen.add(type);
  if (conditionsAmong(codebase.annotationsOf(type), '').length > 0) return true;
  const importers = codebase.once(importersByClass).get(type) ?? [];
  return (
    (!!type.outer && isConditional(codebase, type.outer, seen)) ||
    (importers.length > 0 && importers.every((importer) => isConditional(codebase, importer, seen)))
  );
}

function importersByClass(codebase: Codebase): Map<TypeSymbol | undefined, TypeSymbol[]> {
  const importers = new Map<TypeSymbol | undefined, TypeSymbol[]>();
  for (const { type, annotation } of codebase.annotatedTypes(IMPORT)) {
    for (const { declaration } of annotation.classes('value')) append(importers, declaration, type);
  }
  return importers;
}

function isNamedInImport(codebase: Codebase, type: TypeSymbol): boolean {
  return codebase.once(importersByClass).has(type);
}
