import { classesNamedBy, named } from '../../jvm/symbols/annotations';
import { simpleName } from '../../jvm/symbols/names';
import type { Annotation, CodeFile, TypeName, TypeSymbol } from '../../jvm/symbols/symbols';
import { ownType } from '../../jvm/symbols/types';
import { FEIGN_CLIENT } from '../../libraries/spring/cloud';
import { IMPLEMENTATION_POSTFIX, NO_REPOSITORY_BEAN, REPOSITORY_INTERFACE } from '../../libraries/spring/data';
import { MAPPER_CONFIG, MAPSTRUCT_MAPPER } from '../../libraries/third-party/mapstruct';
import { MAPPER, MAPPER_SCAN, MAPPER_SCANS } from '../../libraries/third-party/mybatis';
import { unique } from '../../support/collections';
import type { Codebase } from '../project/codebase';
import { type Bean, makeBean } from './bean';
import { conditionsAmong, openQuestion } from './conditions';
import { packageMatcher, scannedPackages } from './scans';
import { scannedName } from './stereotypes';
import { traitsOf } from './traits';

/** The types that MyBatis, Spring Data, Feign and MapStruct implement and register. */
export function proxyBeans(codebase: Codebase): Bean[] {
  const beans = [
    ...feignClients(codebase),
    ...repositories(codebase),
    ...generatedMappers(codebase),
    ...myBatisMappers(codebase),
  ];
  const seen = new Set<string>();
  return beans.filter(({ id, path }) => !seen.has(id + path) && seen.add(id + path));
}

function proxyBean(codebase: Codebase, type: TypeSymbol, parts: Partial<Bean> = {}): Bean {
  const annotations = type.annotations;
  const given = annotations
    .filter(({ name }) => codebase.libraries.stereotypes.get(name) === 'value')
    .flatMap((stereotype) => stereotype.strings('value'));
  return makeBean({
    id: type.fullName,
    origin: 'proxy',
    names: [given[0] || scannedName(type)],
    namesAreKnown: !given.includes(undefined),
    type: ownType(type),
    path: type.file.path,
    locate: () => type.location,
    conditions: conditionsAmong(codebase.annotationsOf(type), type.fullName),
    ...traitsOf(codebase, annotations, type),
    ...parts,
  });
}

function interfacesIn(codebase: Codebase, matches: (file: CodeFile) => boolean): TypeSymbol[] {
  return codebase.program
    .typesIn(codebase.files.filter((file) => file.outline.hasInterface && matches(file) && !codebase.isTest({ file })))
    .filter((type) => type.kind === 'interface');
}

function myBatisMappers(codebase: Codebase): Bean[] {
  const scanned = codebase.annotatedTypes(...MAPPER_SCAN, MAPPER_SCANS).flatMap(({ type, annotation }) => {
    const covers = packageMatcher(codebase, scannedPackages(type, annotation));
    const [marker] = annotation.classes('annotationClass');
    const mayMatch = ({ outline }: CodeFile): boolean =>
      (!marker || outline.annotationNames.includes(simpleName(marker.name))) && covers(outline.packageName);
    const parts = annotation.attributes.has('nameGenerator') ? { namesAreKnown: false } : {};
    return interfacesIn(codebase, mayMatch)
      .filter((mapper) => passesFilter(codebase, mapper, annotation))
      .map((mapper) => proxyBean(codebase, mapper, parts));
  });
  const fromXml = codebase.setup.xml.mapperScans.flatMap(({ packages, filtered }) => {
    const covers = packageMatcher(codebase, packages);
    return interfacesIn(codebase, ({ outline }) => covers(outline.packageName)).map((mapper) =>
      proxyBean(codebase, mapper, filtered ? { conditions: [openQuestion(`${mapper.fullName} is scanned`)] } : {}),
    );
  });
  const done = new Set(scanned.map(({ id }) => id));
  const annotated = codebase.annotatedTypes(MAPPER).filter(({ type }) => !done.has(type.fullName));
  return [...scanned, ...fromXml, ...annotated.map(({ type }) => proxyBean(codebase, type))];
}

function passesFilter(codebase: Codebase, mapper: TypeSymbol, scan: Annotation): boolean {
  const [marker] = scan.classes('annotationClass');
  const [parent] = scan.classes('markerInterface');
  const extendsParent = (wanted: TypeName): boolean =>
    wanted.declaration !== mapper && !!codebase.hierarchy.viewAs(ownType(mapper), wanted);
  return (
    (!marker && !parent) ||
    (!!marker && !!named(codebase.annotationsOf(mapper), marker.name)) ||
    (!!parent && extendsParent(parent))
  );
}

function repositories(codebase: Codebase): Bean[] {
  const { hierarchy } = codebase;
  const isSpringData = ({ name, isGuess }: TypeName): boolean =>
    isGuess ? name.endsWith('Repository') : REPOSITORY_INTERFACE.test(name);
  const postfixes = ['Impl', ...customPostfixes(codebase)];
  const roots = interfacesIn(codebase, ({ outline }) =>
    outline.supertypeNames.some((name) => name.endsWith('Repository')),
  );
  return unique(
    roots
      .filter((type) => type.supertypes.some((parent) => !parent.declaration && isSpringData(parent)))
      .flatMap((root) => [...hierarchy.descendants(root)]),
  )
    .filter(
      (type) =>
        type.kind === 'interface' && !codebase.isTest(type) && !named(codebase.annotationsOf(type), NO_REPOSITORY_BEAN),
    )
    .map((type) => {
      // It calls its custom parts, which Spring Data finds by their names alone.
      const fragments = [...hierarchy.ancestry(type)].flatMap((part) =>
        postfixes.flatMap((postfix) => codebase.program.typesNamed(part.name + postfix)),
      );
      return proxyBean(codebase, type, { mayUse: fragments });
    });
}

function customPostfixes({ program }: Codebase): string[] {
  return program
    .typesIn(program.filesMentioning(IMPLEMENTATION_POSTFIX))
    .flatMap(({ annotations }) => annotations.flatMap((annotation) => annotation.strings(IMPLEMENTATION_POSTFIX)))
    .flatMap((postfix) => postfix ?? []);
}

function feignClients(codebase: Codebase): Bean[] {
  return codebase.annotatedTypes(...FEIGN_CLIENT).map(({ type, annotation }) => {
    const qualifiers = annotation.strings('qualifiers', 'qualifier');
    const [client] = annotation.strings('contextId', 'name', 'value');
    const aliases = qualifiers.length > 0 ? qualifiers : [client && `${client}FeignClient`];
    return proxyBean(codebase, type, {
      names: [type.binaryName, ...aliases.flatMap((alias) => alias ?? [])],
      isPrimary: annotation.flag('primary', true) !== false,
    });
  });
}

/** MapStruct writes a component called after the mapper, if the mapper, its config or the build says so. */
function generatedMappers(codebase: Codebase): Bean[] {
  return codebase.annotatedTypes(MAPSTRUCT_MAPPER).map(({ type, annotation }) => {
    const configs = annotation.classes('config').flatMap(({ declaration }) => declaration?.annotations ?? []);
    const settings = [annotation, ...configs.filter(({ name }) => name === MAPPER_CONFIG)];
    const model = settings.flatMap((one) => one.values('componentModel'))[0];
    const isCertain = !!model && /spring/i.test(String(model.constant ?? model.text));
    const isRenamed = settings.some((one) => one.attributes.has('implementationName'));
    return proxyBean(codebase, type, {
      names: [`${scannedName(type)}Impl`],
      namesAreKnown: !isRenamed,
      classes: [type],
      mayUse: classesNamedBy([...type.annotations, ...configs]),
      ...(!isCertain && { origin: 'possible', conditions: [openQuestion('MapStruct writes components')] }),
    });
  });
}
