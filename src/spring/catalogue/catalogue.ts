import { sourceName } from '../../jvm/binary/signatures';
import type { ClassPath } from '../../jvm/class-path/class-path';
import type { BuildModule } from '../../jvm/modules/model';
import type { Hierarchy } from '../../jvm/symbols/hierarchy';
import { qualifierOf } from '../../jvm/symbols/names';
import type { ClassType, JvmType, TypeName } from '../../jvm/symbols/symbols';
import { erase, OBJECT, rawType } from '../../jvm/symbols/types';
import { BEAN, MAKES_PRIMARY } from '../../libraries/spring/framework';
import { append, cached, groupBy, unique } from '../../support/collections';
import { components } from '../beans/class-beans';
import { type Deployment, isIn } from '../beans/deployments';
import { componentScans, withPlaceholdersFilled } from '../beans/scans';
import type { Codebase } from '../project/codebase';
import { CatalogueReader, type DeclaredInJars, importedBy, type LibraryBean } from './read-catalogue';

/** A scan that reaches this many library classes is not worth following. */
const MAX_SCANNED_CLASSES = 3000;

/** The beans that the jars of one deployment declare. */
export class Catalogue {
  private readonly byName: ReadonlyMap<string, readonly { readonly bean: LibraryBean }[]>;
  private readonly byType = new Map<string, readonly LibraryBean[]>();
  private index?: TypeIndex;
  private registeredNames?: ReadonlySet<string>;

  constructor(
    private readonly declared: DeclaredInJars,
    /** Whether nothing is missing, so that what is not listed is registered in code, or not there. */
    readonly isComplete: boolean,
  ) {
    this.byName = groupBy(
      declared.beans.flatMap((bean) => bean.names.map((name) => ({ name, bean }))),
      ({ name }) => name,
    );
  }

  named(name: string): LibraryBean[] {
    return this.byName.get(name)?.map(({ bean }) => bean) ?? [];
  }

  /** Whether code that registers beans has this name among its strings. */
  mayRegister(name: string): boolean {
    this.registeredNames ??= new Set(
      this.declared.registrars.flatMap((type) => type.bytecode()).flatMap(({ strings }) => strings),
    );
    return this.registeredNames.has(name);
  }

  /** The beans that are of a library's class or, as they declare a supertype of it, may be. */
  ofClass(hierarchy: Hierarchy, type: ClassType): readonly LibraryBean[] {
    return cached(this.byType, type.name, () => {
      const { byClass, byAncestor } = (this.index ??= indexByType(hierarchy, this.declared.beans));
      const wider = hierarchy.libraryAncestors(type).flatMap(({ name }) => byClass.get(name) ?? []);
      const related = new Set([...(byAncestor.get(type.name) ?? []), ...wider]);
      return related.size > 0 ? this.declared.beans.filter((bean) => related.has(bean)) : [];
    });
  }

  /** Whether code makes a bean primary, and names a class that has to do with this one. */
  mayMakePrimary(hierarchy: Hierarchy, type: ClassType): boolean {
    return this.declared.registrars.some((registrar) => {
      const code = registrar.bytecode();
      return (
        code.some(({ calls }) => calls.some(({ name }) => MAKES_PRIMARY.includes(name))) &&
        code.some(({ classConstants }) =>
          classConstants.some((name) => areRelated(hierarchy, rawType({ name: sourceName(name) }), type)),
        )
      );
    });
  }
}

type TypeIndex = Record<'byClass' | 'byAncestor', Map<string, LibraryBean[]>>;

function indexByType(hierarchy: Hierarchy, beans: readonly LibraryBean[]): TypeIndex {
  const index: TypeIndex = { byClass: new Map(), byAncestor: new Map() };
  for (const bean of beans) {
    const type = erase(bean.type);
    if (type.kind !== 'class' || type.name === OBJECT.name) continue;
    append(index.byClass, type.name, bean);
    for (const { name } of hierarchy.libraryAncestors(type)) append(index.byAncestor, name, bean);
  }
  return index;
}

function areRelated(hierarchy: Hierarchy, declared: JvmType, wanted: ClassType): boolean {
  const type = erase(declared);
  if (type.kind !== 'class' || type.name === OBJECT.name) return false;
  const extendsOther = (from: TypeName, to: TypeName): boolean =>
    hierarchy.libraryAncestors(from).some(({ name }) => name === to.name);
  return extendsOther(type, wanted) || extendsOther(wanted, type);
}

/** No phase changes what the project imports from libraries, so every state of it shares these. */
const catalogues = new WeakMap<BuildModule, Catalogue | undefined>();

/** Undefined if there are no jars to read. */
export function catalogueOf(codebase: Codebase, deployment: Deployment): Catalogue | undefined {
  return cached(catalogues, deployment.top, () => {
    const { setup, program } = codebase;
    const classPath = setup.build.classPathOf(deployment.top, false);
    if (!classPath.findClass(BEAN)) return undefined;
    const reader = new CatalogueReader(program, classPath, setup.classes);
    reader.addAutoConfigurations();
    const own = codebase
      .once(components)
      .filter((type) => !codebase.isTest(type) && isIn(codebase, deployment, type.file.path));
    for (const type of own) {
      const base = [...codebase.hierarchy.lineage(type)].at(-1)!.superclass;
      for (const { name, declaration } of [...importedBy(codebase.annotationsOf(type)), ...(base ? [base] : [])]) {
        if (!declaration) reader.add(name);
      }
    }
    const scanned = scannedClasses(codebase, deployment, classPath);
    for (const name of scanned.length > MAX_SCANNED_CLASSES ? [] : scanned) {
      const type = setup.classes.findOn(classPath, name);
      if (type && codebase.annotationsOf(type).some((one) => setup.libraries.stereotypes.has(one.name))) {
        reader.add(name);
      }
    }
    // XML imports more XML from jars, and its namespaces register beans in code.
    const usesXml =
      [...setup.xml.files].some((file) => !setup.isTest(file)) || program.filesMentioning('ImportResource').length > 0;
    const hasAllModules = [...deployment.modules].every(
      (module) => module === deployment.top || deployment.top.dependencies.has(module),
    );
    return new Catalogue(
      { beans: reader.beans, registrars: reader.registrars },
      classPath.isComplete && hasAllModules && !usesXml && scanned.length <= MAX_SCANNED_CLASSES,
    );
  });
}

function scannedClasses(codebase: Codebase, deployment: Deployment, classPath: ClassPath): string[] {
  const scans = codebase.once(componentScans).filter((scan) => isIn(codebase, deployment, scan.path));
  const roots = scans.flatMap(({ packages }) =>
    packages.flatMap((list) => withPlaceholdersFilled(codebase, list).split(/[,;\s]+/)),
  );
  return unique(roots.map((root) => root.replace(/\.?[*?].*/, '')))
    .flatMap((root) => classPath.classNamesIn(root, { subpackages: true }))
    .filter((name) => scans.some(({ covers }) => covers(qualifierOf(name))));
}
