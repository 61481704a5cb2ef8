import { nodeAt } from '../../jvm/bodies/usages';
import { named } from '../../jvm/symbols/annotations';
import type { UseSite } from '../../jvm/symbols/program';
import type { Annotation, TypeSymbol } from '../../jvm/symbols/symbols';
import { ownType } from '../../jvm/symbols/types';
import {
  AUTO_CONFIGURATION,
  CONFIGURATION_PROPERTIES,
  ENABLE_PROPERTIES,
  ENTRY_POINTS,
  IMPORT_AUTO_CONFIGURATION,
  PROPERTIES_SCAN,
} from '../../libraries/spring/boot';
import { BEAN, CONFIGURATION, IMPORT, LOOKUP } from '../../libraries/spring/framework';
import type { Location } from '../../plan/outcome';
import { unique } from '../../support/collections';
import type { Codebase } from '../project/codebase';
import { type Bean, makeBean } from './bean';
import { type Condition, conditionsAmong, openQuestion } from './conditions';
import { nameGeneratorFor } from './name-generators';
import { componentScans, type Scan, scanStatus } from './scans';
import { explicitName, scannedName, stereotypesOf } from './stereotypes';
import { traitsOf } from './traits';

/** How a class gets into the container other than by scanning. */
interface Import {
  readonly at: Location;
  readonly isCertain: boolean;
}

export function components(codebase: Codebase): TypeSymbol[] {
  return codebase
    .typesUsing([...codebase.libraries.stereotypes.keys()])
    .filter((type) => (type.isConcrete || hasLookupMethod(type)) && stereotypesOf(codebase, type).length > 0);
}

/** Spring implements those, so the class may be abstract. */
function hasLookupMethod(type: TypeSymbol): boolean {
  return (
    type.file.outline.annotationNames.includes('Lookup') &&
    type.methods.some((method) => named(method.annotations, LOOKUP))
  );
}

/** Where the class may be handed to a context directly, which imports its member classes. */
function registration(codebase: Codebase, type: TypeSymbol): Location | undefined {
  const use = codebase.program
    .usesOf(type.name)
    .find((one) => !codebase.isTest(one) && isHandedToContext(codebase, one));
  if (use) return use.file.locate(use.offset);
  // With no scan in the source, these are signs that whatever starts the container registers the class.
  const isConfiguration = (one: TypeSymbol): boolean => !!named(codebase.annotationsOf(one), CONFIGURATION);
  const isLikely =
    type.nested.some(isConfiguration) ||
    !!named(codebase.annotationsOf(type), IMPORT) ||
    codebase.once(components).every((one) => one.outer ?? isConfiguration(one));
  return isLikely && isConfiguration(type) && scanStatus(codebase, type) === 'assumed' ? type.location : undefined;
}

function isHandedToContext({ program }: Codebase, { file, offset, kind }: UseSite): boolean {
  const body = kind === 'class-literal' ? program.source(file).bodyAt(offset) : undefined;
  const taker = body && nodeAt(body, offset, 'class-literal')?.parent;
  if (taker?.kind === 'new') return taker.type.name.endsWith('ApplicationContext');
  return taker?.kind === 'call' ? taker.name === 'register' : body?.isKnown === false;
}

function imports(codebase: Codebase): Map<TypeSymbol, Import> {
  const found = new Map<TypeSymbol, Import>();
  for (const { type, annotation } of codebase.annotatedTypes(IMPORT, IMPORT_AUTO_CONFIGURATION)) {
    const isCertain =
      conditionsAmong(codebase.annotationsOf(type), '').length === 0 && scanStatus(codebase, type) !== 'unsure';
    for (const { declaration } of annotation.classes('value', 'classes')) {
      if (declaration?.isConcrete && !found.get(declaration)?.isCertain) {
        found.set(declaration, { at: annotation.location, isCertain });
      }
    }
  }
  // Whoever uses such an annotation, in this project or another, imports the class.
  for (const { annotations } of codebase.typesUsing([IMPORT]).filter(({ kind }) => kind === 'annotation')) {
    const annotation = named(annotations, IMPORT);
    for (const { declaration } of annotation?.classes('value') ?? []) {
      if (declaration?.isConcrete && !found.has(declaration) && stereotypesOf(codebase, declaration).length > 0) {
        found.set(declaration, { at: annotation!.location, isCertain: false });
      }
    }
  }
  for (const type of codebase.once(components)) {
    const at = autoConfigurationEntry(codebase, type);
    if (at) found.set(type, { at, isCertain: true });
    else {
      const viaOuter = type.isInner ? type.location : type.outer && registration(codebase, type.outer);
      if (viaOuter) found.set(type, { at: viaOuter, isCertain: false });
    }
  }
  // Spring imports the member classes of an imported class too.
  for (const [type, origin] of found) {
    for (const nested of type.nested) {
      if (nested.isConcrete && stereotypesOf(codebase, nested).length > 0 && !found.has(nested)) {
        found.set(nested, origin);
      }
    }
  }
  return found;
}

function autoConfigurationEntry(codebase: Codebase, type: TypeSymbol): Location | undefined {
  const annotations = codebase.annotationsOf(type);
  if (!named(annotations, CONFIGURATION, AUTO_CONFIGURATION)) return undefined;
  const listed = codebase.setup.foreign.of(type.binaryName).find(({ kind }) => kind === 'auto-configuration');
  return listed ?? named(annotations, AUTO_CONFIGURATION)?.location;
}

/** Where a class is imported, if its bean may get the full class name from that rather than a scanned name. */
export function importThatNames(codebase: Codebase, type: TypeSymbol): Location | undefined {
  const origin = codebase.once(imports).get(type);
  return origin && !(isScannable(codebase, type) && scanStatus(codebase, type, true) === 'always')
    ? origin.at
    : undefined;
}

/** Spring Boot keeps auto-configurations out of its scan. */
function isScannable(codebase: Codebase, type: TypeSymbol): boolean {
  return !type.isInner && stereotypesOf(codebase, type).length > 0 && !autoConfigurationEntry(codebase, type);
}

/** The beans whose constructor Spring calls: scanned, imported and property classes. */
export function classBeans(codebase: Codebase): Bean[] {
  const imported = codebase.once(imports);
  const types = new Set([...codebase.once(components), ...imported.keys()]);
  const beans = [...types]
    .filter((type) => !codebase.isTest(type))
    .flatMap((type) => scannedOrImported(codebase, type, imported.get(type)));
  const others = [...filterMatches(codebase), ...propertyClasses(codebase), ...listedWithoutAnnotation(codebase)];
  return [...beans, ...others.filter(({ classes }) => !types.has(classes[0]!))];
}

function scannedOrImported(codebase: Codebase, type: TypeSymbol, origin: Import | undefined): Bean[] {
  const status = named(codebase.annotationsOf(type), ...ENTRY_POINTS) ? 'always' : scanStatus(codebase, type);
  const name = explicitName(codebase, type);
  const isGenerated = name === '' && !!nameGeneratorFor(codebase, type.file.path);
  const bean = (defaultName: string, conditions: Condition[]): Bean =>
    classBean(codebase, type, name || defaultName, name !== undefined && !isGenerated, conditions);

  if (!origin || !importThatNames(codebase, type)) {
    const place = status === 'filtered' ? type.fullName : type.packageName;
    const isSure = status === 'always' || status === 'assumed';
    return [bean(scannedName(type), isSure ? [] : [openQuestion(`${place} is scanned`)])];
  }
  const ifImported = origin.isCertain ? [] : [openQuestion(`${type.name} is imported`, `${type.fullName} is imported`)];
  if (name !== '' || !isScannable(codebase, type)) return [bean(type.binaryName, ifImported)];
  const isScanned = openQuestion(`${type.name} is scanned`, `${type.fullName} is scanned`);
  const isNotScanned: Condition = {
    label: `${type.name} is not scanned`,
    holds: (scenario) => !isScanned.holds(scenario),
  };
  const asImported = bean(type.binaryName, [isNotScanned, ...ifImported]);
  return [bean(scannedName(type), [isScanned]), { ...asImported, id: `${asImported.id} imported` }];
}

export function classBean(
  codebase: Codebase,
  type: TypeSymbol,
  name: string,
  namesAreKnown: boolean,
  conditions: Condition[],
): Bean {
  const inherited = type.outer && conditionsAmong(codebase.annotationsOf(type.outer), type.outer.fullName).length > 0;
  return makeBean({
    id: type.fullName,
    origin: 'class',
    names: [name],
    namesAreKnown,
    type: ownType(type),
    classes: [type],
    path: type.file.path,
    locate: () => type.location,
    conditions: [
      ...conditions,
      ...conditionsAmong(codebase.annotationsOf(type), type.fullName),
      ...(inherited ? [openQuestion(`${type.outer.name} is active`, `${type.outer.fullName} is active`)] : []),
    ],
    ...traitsOf(codebase, type.annotations, type),
  });
}

/** Classes without a stereotype that a scan's `includeFilters` picks by annotation or by type. */
function filterMatches(codebase: Codebase): Bean[] {
  const matches = (filter: Annotation): TypeSymbol[] =>
    filter.classes('value', 'classes').flatMap(({ name, declaration }) => {
      const isByType = filter.values('type')[0]?.text.endsWith('ASSIGNABLE_TYPE');
      if (isByType) return declaration ? [...codebase.hierarchy.descendants(declaration)] : [];
      return codebase.annotatedTypes(name).map(({ type }) => type);
    });
  const picked = (scan: Scan): TypeSymbol[] =>
    scan.includeFilters.flatMap(matches).filter((type) => scan.covers(type.packageName));
  return unique(codebase.once(componentScans).flatMap(picked))
    .filter((type) => type.isConcrete && !codebase.isTest(type))
    .map((type) => classBean(codebase, type, scannedName(type), true, [openQuestion(`${type.fullName} is scanned`)]));
}

function propertyClasses(codebase: Codebase): Bean[] {
  const enabled = new Set(
    codebase
      .annotatedTypes(ENABLE_PROPERTIES)
      .flatMap(({ annotation }) => annotation.classes('value').map(({ declaration }) => declaration)),
  );
  const areScanned = codebase.annotatedTypes(PROPERTIES_SCAN).length > 0;
  return codebase
    .annotatedTypes(CONFIGURATION_PROPERTIES)
    .filter(({ type }) => type.isConcrete && (areScanned || enabled.has(type)))
    .map(({ type, annotation }) => {
      const [prefix = ''] = annotation.strings('prefix', 'value');
      const name = prefix ? `${prefix}-${type.binaryName}` : type.binaryName;
      return classBean(codebase, type, name, true, [
        openQuestion(`${type.name} is enabled`, `${type.fullName} is enabled`),
      ]);
    });
}

/** An auto-configuration needs no annotation, only its entry in the list. */
function listedWithoutAnnotation(codebase: Codebase): Bean[] {
  return codebase
    .typesUsing([BEAN])
    .filter((type) => type.isConcrete && !codebase.isTest(type) && codebase.setup.isAutoConfiguration(type.binaryName))
    .map((type) => classBean(codebase, type, type.binaryName, true, []));
}
