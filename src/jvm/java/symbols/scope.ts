import { cached, firstOf, mapDefined } from '../../../support/collections';
import { fieldNamedIn, hasModifier } from '../../symbols/declared';
import { qualifierOf, simpleName } from '../../symbols/names';
import type { Program } from '../../symbols/program';
import type { FieldSymbol, JvmType, TypeName, TypeSymbol } from '../../symbols/symbols';
import { erase, nameOfType, rawType } from '../../symbols/types';
import type { TypeParameterFacts } from '../syntax/facts';
import type { JavaText } from '../syntax/java-text';
import { JAVA_LANG } from './java-lang';
import { parseType } from './type-parser';

/** Where a name is written: in the body of `type`, or at the top level of the file. */
export interface Scope {
  readonly program: Program;
  readonly file: JavaText;
  readonly type?: TypeSymbol;
  /** The scope around it. */
  readonly enclosing?: Scope;
  readonly typeVariables: readonly TypeParameterFacts[];
  /** The names that have been resolved in it. */
  readonly resolved: Map<string, TypeName>;
}

/** `variables` are type parameters that `scope` does not have: a method's, or in a header those of `owner`. */
export function resolveType(
  text: string,
  scope: Scope,
  variables?: readonly TypeParameterFacts[],
  owner?: TypeSymbol,
): JvmType {
  const asClass = (name: string): JvmType => rawType(resolveName(name, scope));
  const variable = ({ name, bound }: TypeParameterFacts, of?: TypeSymbol): JvmType => ({
    kind: 'variable',
    name,
    owner: of,
    bound: bound ? erase(parseType(bound, asClass)) : undefined,
  });
  return parseType(text, (name) => {
    const own = variables?.find((parameter) => parameter.name === name);
    if (own) return variable(own, owner);
    for (let at: Scope | undefined = scope; at; at = at.enclosing) {
      const declared = at.typeVariables.find((parameter) => parameter.name === name);
      if (declared) return variable(declared, at.type);
    }
    return asClass(name);
  });
}

/** The class that a simple or qualified name means, as javac finds it. */
export function resolveName(written: string, scope: Scope): TypeName {
  const { resolved } = scope;
  let name = resolved.get(written);
  if (!name) {
    name = written.includes('.') ? resolveQualified(written, scope) : resolveSimple(written, scope);
    resolved.set(written, name);
  }
  return name;
}

function resolveQualified(written: string, scope: Scope): TypeName {
  const [first, ...rest] = written.split('.') as [string, ...string[]];
  const outer = resolveSimple(first, scope);
  if (outer.isGuess && !/^[A-Z]/.test(first)) return resolveFull(written, scope);
  return rest.reduce((owner: TypeName, name) => {
    const member = owner.declaration && memberType(scope.program, owner.declaration, name);
    return member ? nameOfType(member) : { name: `${owner.name}.${name}`, isGuess: owner.isGuess };
  }, outer);
}

function resolveFull(name: string, { program, file }: Scope): TypeName {
  return { name, declaration: program.find(name, file.path) };
}

function resolveSimple(name: string, scope: Scope): TypeName {
  const { program, file } = scope;
  for (let type = scope.type; type; type = type.outer) {
    const member = memberType(program, type, name) ?? (type.name === name ? type : undefined);
    if (member) return nameOfType(member);
  }
  if (scope.enclosing) return resolveName(name, topLevelOf(scope));
  for (const entry of file.outline.imports) {
    if (entry.simpleName === name && entry.name !== name) return resolveFull(entry.name, scope);
  }
  return resolveUnimported(name, scope);
}

/** A name that no import spells out: one of the file's package, of `java.lang` or of a wildcard. */
function resolveUnimported(name: string, scope: Scope): TypeName {
  const { program, file } = scope;
  const { imports, packageName } = file.outline;
  const suffix = `.${name}`;
  const inPackage = packageName ? packageName + suffix : name;
  const wildcards = imports.filter((entry) => entry.isWildcard);
  const candidates = [inPackage, ...wildcards.map((entry) => entry.name + suffix)];
  const inProject = (mustBeVisible: boolean): TypeName | undefined => {
    for (const candidate of candidates) {
      const declaration = program.find(candidate, file.path, mustBeVisible);
      if (declaration) return nameOfType(declaration);
    }
    return undefined;
  };
  const visible = inProject(true);
  if (visible) return visible;
  if (JAVA_LANG.has(name)) return { name: `java.lang${suffix}` };
  const { dependencies } = program;
  const library =
    candidates.find((candidate) => dependencies.knownTypes.has(candidate)) ??
    (wildcards.length > 0
      ? candidates.find((candidate) => dependencies.isImported(candidate) || dependencies.libraryClass(candidate))
      : undefined);
  if (library) return resolveFull(library, scope);
  return (
    inProject(false) ??
    fromModuleImport(name, scope) ?? { name: wildcards.length > 0 ? `?${suffix}` : inPackage, isGuess: true }
  );
}

function topLevelOf(scope: Scope): Scope {
  return scope.enclosing ? topLevelOf(scope.enclosing) : scope;
}

/** `import module` brings in all packages of a module, which we do not list. A class of that name is taken to be it. */
function fromModuleImport(name: string, { program, file }: Scope): TypeName | undefined {
  const modules = file.outline.imports
    .filter((entry) => entry.name.startsWith('module '))
    .map((entry) => entry.name.slice(7));
  if (modules.length === 0) return undefined;
  const fromPlatform = (module: string): boolean => /^(?:java|jdk|jakarta|spring)\./.test(module);
  const own = modules.every(fromPlatform)
    ? undefined
    : program.typesNamed(name).find((type) => !type.outer && program.dependencies.canSee(file.path, type.file.path));
  if (own) return nameOfType(own);
  const isInModule = (full: string): boolean =>
    modules.some((module) =>
      full.startsWith(
        module.startsWith('spring.') ? 'org.springframework.' : module.startsWith('java.') ? 'java' : module,
      ),
    );
  const known = [...program.dependencies.knownTypes.keys()].find(
    (full) => simpleName(full) === name && isInModule(full),
  );
  return known ? { name: known } : undefined;
}

function memberType(program: Program, owner: TypeSymbol, name: string): TypeSymbol | undefined {
  if (!program.nestedNames.has(name)) return undefined;
  for (const type of program.hierarchy.ancestry(owner)) {
    const member = type.nested.find((nested) => nested.name === name);
    if (member && (type === owner || !hasModifier(member, 'private'))) return member;
  }
  return undefined;
}

/** The field that a simple name means inside `type`, which inherits no private one. */
export function visibleField(program: Program, type: TypeSymbol, name: string): FieldSymbol | undefined {
  const field = fieldNamedIn(program.hierarchy.ancestry(type), name);
  return field && (field.owner === type || !hasModifier(field, 'private')) ? field : undefined;
}

/** The project's field that a simple name means where no local variable has it. */
export function fieldInScope(scope: Scope, name: string): FieldSymbol | undefined {
  for (let type = scope.type; type; type = type.outer) {
    const field = visibleField(scope.program, type, name);
    if (field) return field;
  }
  return firstOf(
    staticImportsOf(scope, name),
    ({ declaration }) => declaration && visibleField(scope.program, declaration, name),
  );
}

const staticImportsByFile = (): Map<JavaText, readonly { simpleName: string; holder: TypeName }[]> => new Map();

/** The classes from which the file may import a static member of this name. */
export function staticImportsOf(scope: Scope, member: string): TypeName[] {
  const imports = cached(scope.program.once(staticImportsByFile), scope.file, () =>
    scope.file.outline.imports
      .filter(({ isStatic }) => isStatic)
      .map(({ name, simpleName, isWildcard }) => ({
        simpleName,
        holder: resolveFull(isWildcard ? name : qualifierOf(name), scope),
      })),
  );
  const holdersOf = (wanted: string): TypeName[] =>
    mapDefined(imports, ({ simpleName, holder }) => (simpleName === wanted ? holder : undefined));
  const single = holdersOf(member);
  return single.length > 0 ? single : holdersOf('*');
}
