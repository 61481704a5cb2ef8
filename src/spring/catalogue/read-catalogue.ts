import type { BinaryType } from '../../jvm/binary/binary-type';
import type { LibraryClasses } from '../../jvm/binary/library-classes';
import { sourceName } from '../../jvm/binary/signatures';
import type { ClassPath } from '../../jvm/class-path/class-path';
import type { MethodCode } from '../../jvm/jars/class-file';
import { parseProperties } from '../../jvm/modules/properties';
import { named } from '../../jvm/symbols/annotations';
import { hasModifier } from '../../jvm/symbols/declared';
import { simpleName } from '../../jvm/symbols/names';
import type { Program } from '../../jvm/symbols/program';
import type { Annotation, Declared, JvmType, MethodSymbol, TypeName, TypeSymbol } from '../../jvm/symbols/symbols';
import { nameOfType, OBJECT, rawType } from '../../jvm/symbols/types';
import {
  AUTO_CONFIGURATION_IMPORTS,
  AUTO_CONFIGURATION_KEY,
  ENABLE_PROPERTIES,
  IMPORT_AUTO_CONFIGURATION,
  ON_CLASS,
  ON_MISSING_BEAN,
  SPRING_FACTORIES,
} from '../../libraries/spring/boot';
import { BEAN, FACTORY_BEAN, IMPORT, PRIMARY } from '../../libraries/spring/framework';
import { decapitalize } from '../../support/identifiers';
import { markersAmong } from '../points/members';

/** A bean that a jar declares. Whether its conditions hold is not known, beyond the classes that they ask for. */
export interface LibraryBean {
  readonly names: readonly string[];
  readonly type: JvmType;
  readonly isPrimary: boolean;
  /** The `@ConditionalOnMissingBean` on it and on the classes around it. */
  readonly standsBackFor: readonly Annotation[];
  /** The types that it, and the configuration that declares it, ask the container for. */
  readonly needs: () => readonly JvmType[];
}

export interface DeclaredInJars {
  readonly beans: readonly LibraryBean[];
  /** The classes that register or alter beans in code. */
  readonly registrars: readonly BinaryType[];
}

/** Reads configuration classes as Spring does: their `@Bean` methods, member classes, superclasses and imports. */
export class CatalogueReader implements DeclaredInJars {
  readonly beans: LibraryBean[] = [];
  readonly registrars: BinaryType[] = [];
  private readonly seen = new Set<TypeSymbol>();

  constructor(
    private readonly program: Program,
    private readonly classPath: ClassPath,
    private readonly classes: LibraryClasses,
  ) {}

  addAutoConfigurations(): void {
    const listed = this.classPath
      .resources(AUTO_CONFIGURATION_IMPORTS)
      .flatMap(({ text }) => text.replace(/#.*/g, '').split(/\s+/));
    const keyed = this.classPath
      .resources(SPRING_FACTORIES)
      .flatMap(({ text }) => parseProperties(text))
      .flatMap(({ key, value }) => (AUTO_CONFIGURATION_KEY.test(key) ? value.split(/[\s,]+/) : []));
    for (const name of [...listed, ...keyed].filter(Boolean)) this.add(name);
  }

  add(name: string, around: readonly Annotation[] = []): void {
    const type = this.classes.findOn(this.classPath, name);
    if (!type || this.seen.has(type)) return;
    this.seen.add(type);
    const annotations = this.program.withMeta(type.annotations);
    if (this.lacksClass(annotations)) return;
    const ancestors = this.program.hierarchy.libraryAncestorNames(nameOfType(type));
    if (ancestors.includes('ImportSelector')) return this.addSelected(type);
    if (ancestors.some((one) => REGISTERS_IN_CODE.test(one))) this.registrars.push(type);

    const standsBackFor = [...around, ...annotations.filter((one) => one.name === ON_MISSING_BEAN)];
    const [given] = type.annotations.flatMap((one) =>
      this.program.dependencies.knownTypes.has(one.name) && /stereotype|Configuration$/.test(one.name)
        ? one.strings('value')
        : [],
    );
    const needs = needsOf(type);
    const names = given ? [given] : [type.binaryName, decapitalize(type.shortName)];
    if (type.isConcrete) {
      this.beans.push({
        names,
        type: rawType(nameOfType(type)),
        isPrimary: !!named(annotations, PRIMARY),
        standsBackFor,
        needs,
      });
    }
    for (const method of type.methods) this.addMethod(type, method, standsBackFor);
    for (const nested of type.nested) if (nested.annotations.length > 0) this.add(nested.binaryName, standsBackFor);
    if (type.superclass) this.add(type.superclass.name);
    // Another importer may have no such condition.
    for (const imported of importedBy(annotations)) this.add(imported.name);
  }

  private addMethod(owner: BinaryType, method: MethodSymbol, around: readonly Annotation[]): void {
    const annotations = this.program.withMeta(method.annotations);
    const marker = named(annotations, BEAN);
    if (!marker || this.lacksClass(annotations)) return;
    const names = marker.strings('name', 'value').flatMap((name) => name ?? []);
    const { returnType } = method;
    const made = returnType.kind === 'class' ? this.classes.findOn(this.classPath, returnType.name) : undefined;
    const ancestors = made ? this.program.hierarchy.libraryAncestorNames(nameOfType(made)) : [];
    if (ancestors.some((one) => REGISTERS_IN_CODE.test(one))) this.registrars.push(made!, owner);
    const product =
      returnType.kind === 'class' && ancestors.includes(simpleName(FACTORY_BEAN))
        ? (this.program.hierarchy.viewAs(returnType, { name: FACTORY_BEAN })?.arguments[0] ?? OBJECT)
        : undefined;
    const bean: LibraryBean = {
      names: names.length > 0 ? names : [method.name],
      type: returnType,
      isPrimary: !!named(annotations, PRIMARY),
      standsBackFor: [...around, ...annotations.filter(({ name }) => name === ON_MISSING_BEAN)],
      needs: needsOf(owner, method, made),
    };
    this.beans.push(
      ...(product
        ? [
            { ...bean, type: product },
            { ...bean, names: bean.names.map((name) => `&${name}`) },
          ]
        : [bean]),
    );
  }

  /** A selector's code has the classes that it may choose, as constants or as names. */
  private addSelected(selector: BinaryType): void {
    const code = selector.bytecode();
    const names = code.flatMap(({ classConstants, strings }) => [
      ...classConstants,
      ...strings.filter((text) => /^[a-z][\w.]+\.[A-Z][\w$]*$/.test(text)),
    ]);
    for (const name of names) if (this.classes.findOn(this.classPath, name)?.kind === 'class') this.add(name);
  }

  /** The project's own modules may have a class too. */
  private lacksClass(annotations: readonly Annotation[]): boolean {
    return annotations
      .filter(({ name }) => name === ON_CLASS)
      .flatMap((condition) => [...condition.classes('value').map(({ name }) => name), ...condition.strings('name')])
      .some(
        (name) =>
          !!name &&
          !/^javax?\./.test(name) &&
          !this.classes.findOn(this.classPath, name) &&
          !this.program.find(sourceName(name), ''),
      );
  }
}

const REGISTERS_IN_CODE = /^(?:ImportBeanDefinitionRegistrar|BeanFactoryPostProcessor)$/;

export function importedBy(annotations: readonly Annotation[]): TypeName[] {
  return annotations
    .filter(({ name }) => [IMPORT, IMPORT_AUTO_CONFIGURATION, ENABLE_PROPERTIES].includes(name))
    .flatMap((annotation) => annotation.classes('value', 'classes'));
}

/** Made apart from the reader, which would otherwise keep its state of the project alive. */
function needsOf(owner: BinaryType, method?: MethodSymbol, made?: BinaryType): LibraryBean['needs'] {
  let needs: JvmType[] | undefined;
  const ofMethod = (factory: MethodSymbol): JvmType[] => [
    ...factory.parameters.map(({ type }) => type),
    ...lookedUpBy(owner.bytecode(factory.name)),
    ...(hasModifier(factory, 'static') ? [] : needsOfClass(owner)),
    ...(made ? needsOfClass(made, false) : []),
  ];
  return () => (needs ??= method ? ofMethod(method) : needsOfClass(owner));
}

function needsOfClass(type: BinaryType, isConstructed = true): JvmType[] {
  const isInjected = ({ annotations }: Declared): boolean => markersAmong(annotations).length > 0;
  const methods = [...(isConstructed ? type.constructors : []), ...type.methods.filter(isInjected)];
  return [...type.fields.filter(isInjected), ...methods.flatMap(({ parameters }) => parameters)].map(
    (variable) => variable.type,
  );
}

function lookedUpBy(code: readonly MethodCode[]): JvmType[] {
  const looksUp = code.some(({ calls }) => calls.some(({ name }) => /^getBean|^beans?OfType/.test(name)));
  return looksUp
    ? code.flatMap(({ classConstants }) => classConstants.map((name) => rawType({ name: sourceName(name) })))
    : [];
}
