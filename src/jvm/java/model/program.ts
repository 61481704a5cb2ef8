import { cached } from '../../../support/collections';
import { type AnnotationFacts, hasModifier, type TypeParameterFacts } from '../facts';
import type { JavaFile } from '../java-file';
import { Annotation } from './annotation';
import type { Declaration, Scope } from './declaration';
import { Hierarchy } from './hierarchy';
import { JAVA_LANG } from './jdk';
import { SourceIndex, type Visibility } from './source-index';
import { parseType } from './type-parser';
import { erase, type JavaType, rawType, type TypeName } from './types';

/** Library types and their direct supertypes. They settle wildcard imports and subtype questions. */
export type KnownTypes = ReadonlyMap<string, readonly string[]>;

const NO_VARIABLES: readonly TypeParameterFacts[] = [];

/** A set of Java files, with names resolved as javac does. */
export class Program {
  readonly index: SourceIndex;
  readonly hierarchy: Hierarchy;
  private readonly names = new Map<Declaration | JavaFile, Map<string, TypeName>>();
  private readonly annotationLists = new Map<readonly AnnotationFacts[], readonly Annotation[]>();

  constructor(
    readonly files: readonly JavaFile[],
    canSee: Visibility,
    private readonly knownTypes: KnownTypes,
    /** Whether some file imports a name, which shows that a library has it. */
    private readonly isImported: (fullName: string) => boolean,
  ) {
    this.index = new SourceIndex(files, canSee);
    this.hierarchy = new Hierarchy(this, knownTypes);
  }

  /** `variables` are type parameters that `scope` does not have: a method's, or in a header the class's own. */
  type(text: string, scope: Scope, variables = NO_VARIABLES, owner?: Declaration): JavaType {
    const variable = (parameter: TypeParameterFacts, of?: Declaration): JavaType => ({
      kind: 'variable',
      name: parameter.name,
      owner: of,
      bound: parameter.bound ? erase(parseType(parameter.bound, asClass)) : undefined,
    });
    const asClass = (name: string): JavaType => rawType(this.typeName(name, scope));
    return parseType(text, (name) => {
      const own = variables.find((parameter) => parameter.name === name);
      if (own) return variable(own, owner);
      for (let type = scope.type; type; type = type.outer) {
        const declared = type.facts.typeParameters.find((parameter) => parameter.name === name);
        if (declared) return variable(declared, type);
      }
      return asClass(name);
    });
  }

  typeName(written: string, scope: Scope): TypeName {
    const known = cached(this.names, scope.type ?? scope.file, () => new Map<string, TypeName>());
    return cached(known, written, () => this.resolve(written, scope));
  }

  /** The annotations of a member or a parameter of `scope`. */
  annotations(node: { readonly annotations: readonly AnnotationFacts[] }, scope: Scope): readonly Annotation[] {
    if (node.annotations.length === 0) return [];
    return cached(this.annotationLists, node.annotations, () =>
      node.annotations.map((facts) => new Annotation(this, facts, scope)),
    );
  }

  annotationsOf(type: Declaration): readonly Annotation[] {
    return this.annotations(type.facts, type.headerScope);
  }

  /** The annotations with those that the project's own annotation types carry, nearest first. */
  withMeta(annotations: readonly Annotation[]): readonly Annotation[] {
    if (!annotations.some((annotation) => annotation.declaration)) return annotations;
    const all = [...annotations];
    const seen = new Set<Declaration>();
    for (const { declaration } of all) {
      if (!declaration || seen.has(declaration)) continue;
      seen.add(declaration);
      all.push(...this.annotationsOf(declaration));
    }
    return all;
  }

  private resolve(written: string, scope: Scope): TypeName {
    const [first, ...rest] = written.split('.') as [string, ...string[]];
    if (rest.length === 0) return this.simple(first, scope);
    const outer = this.simple(first, scope);
    if (outer.isGuess && !/^[A-Z]/.test(first)) return this.full(written, scope);
    return rest.reduce((owner: TypeName, name) => {
      const member = owner.declaration && this.memberType(owner.declaration, name);
      return member ? named(member) : { name: `${owner.name}.${name}`, isGuess: owner.isGuess };
    }, outer);
  }

  private full(name: string, { file }: Scope): TypeName {
    return { name, declaration: this.index.find(name, file.path) };
  }

  private simple(name: string, scope: Scope): TypeName {
    for (let type = scope.type; type; type = type.outer) {
      const member = this.memberType(type, name) ?? (type.name === name ? type : undefined);
      if (member) return named(member);
    }
    const { imports, packageName } = scope.file.outline;
    const suffix = `.${name}`;
    const single = imports.find((entry) => entry.name.endsWith(suffix) && !entry.isWildcard);
    if (single) return this.full(single.name, scope);

    const inPackage = packageName ? packageName + suffix : name;
    const wildcards = imports.filter((entry) => entry.isWildcard);
    const candidates = [inPackage, ...wildcards.map((entry) => entry.name + suffix)];
    const inProject = (mustBeVisible: boolean): TypeName | undefined => {
      for (const candidate of candidates) {
        const declaration = this.index.find(candidate, scope.file.path, mustBeVisible);
        if (declaration) return named(declaration);
      }
      return undefined;
    };
    const visible = inProject(true);
    if (visible) return visible;
    if (JAVA_LANG.has(name)) return { name: `java.lang${suffix}` };
    const library =
      candidates.find((candidate) => this.knownTypes.has(candidate)) ??
      (wildcards.length > 0 ? candidates.find(this.isImported) : undefined);
    if (library) return this.full(library, scope);
    return inProject(false) ?? { name: wildcards.length > 0 ? `?${suffix}` : inPackage, isGuess: true };
  }

  private memberType(owner: Declaration, name: string): Declaration | undefined {
    if (!this.index.nestedNames.has(name)) return undefined;
    for (const type of this.hierarchy.ancestry(owner)) {
      const member = type.nested.find((nested) => nested.name === name);
      if (member && (type === owner || !hasModifier(member.facts, 'private'))) return member;
    }
    return undefined;
  }
}

function named(declaration: Declaration): TypeName {
  return { name: declaration.fullName, declaration };
}
