import { LOMBOK } from '../../jvm/modules/declared';
import type { BuildModule } from '../../jvm/modules/model';
import { qualifierOf, simpleName } from '../../jvm/symbols/names';
import type { SourceFile } from '../../jvm/symbols/program';
import type { CodeFile, TypeName, TypeSymbol } from '../../jvm/symbols/symbols';
import { BRINGS_CONTEXT, COMES_WITH_CONTEXT, JAVA_MODULES } from '../../libraries/spring/framework';
import { cached, flatMap, unique } from '../../support/collections';
import { type Codebase, filesByModule } from '../project/codebase';
import { obstacle, type Obstacle } from './obstacle';

const importsByModule = (): Map<BuildModule, ReadonlySet<string>> => new Map();

/** The names that a module's main code imports, and their packages. */
export function importsIn(codebase: Codebase, module: BuildModule): ReadonlySet<string> {
  return cached(codebase.once(importsByModule), module, () => {
    const files = (codebase.once(filesByModule).get(module) ?? []).filter((file) => !codebase.isTest({ file }));
    const names = unique(flatMap(files, ({ outline }) => outline.imports.map(({ name }) => name)));
    return new Set(flatMap(names, (name) => [name, qualifierOf(name)]));
  });
}

/** Whether `to` compiles against a class that `from` uses. A module need not pass its dependencies on. */
export function isOnClassPath(codebase: Codebase, type: TypeName, from: CodeFile, to: CodeFile): boolean {
  const { build } = codebase.setup;
  const { name, declaration } = type;
  const [home, user] = [build.moduleOf((declaration?.file ?? from).path), build.moduleOf(to.path)];
  if (home === user || importsIn(codebase, user).has(declaration ? name : qualifierOf(name))) return true;
  if (!declaration && canImport(codebase, name, to)) return true;
  if (descriptorOf(codebase, to) || !user.compileDependencies.has(home)) return false;
  return !!declaration || [...home.libraries].every((library) => library === LOMBOK || user.libraries.has(library));
}

/** Whether a file can be shown to compile with a new import of a library's class. */
export function canImport(codebase: Codebase, name: string, file: CodeFile): boolean {
  const { build, hasBuildFile } = codebase.setup;
  const module = build.moduleOf(file.path);
  const imports = importsIn(codebase, module);
  if (imports.has(qualifierOf(name))) return true;
  if (!isReadable(codebase, name, file)) return false;
  if (name.startsWith('java.')) return true;
  const answer = build.canCompileAgainst(module, name, codebase.isTest({ file }));
  if (answer !== undefined || !COMES_WITH_CONTEXT.test(name)) return !!answer;
  // Spring's context brings its beans and its core along.
  return (
    !hasBuildFile || [...imports].some((one) => BRINGS_CONTEXT.test(one) || javaModuleOf(one) === javaModuleOf(name))
  );
}

/** False if the file is in a Java module that does not plainly require the class's module. */
export function isReadable(codebase: Codebase, name: string, file: CodeFile): boolean {
  const descriptor = descriptorOf(codebase, file);
  if (!descriptor || importsIn(codebase, codebase.setup.build.moduleOf(file.path)).has(qualifierOf(name))) return true;
  const required = [
    ...descriptor.text
      .replace(/\/\*[^]*?\*\/|\/\/.*/g, '')
      .matchAll(/\brequires\s+(?:(?:static|transitive)\s+)*([\w.]+)/g),
  ];
  const module = javaModuleOf(name);
  return module === 'java.base' || required.some(([, one]) => one === module);
}

export function importObstacle(codebase: Codebase, name: string, type: TypeSymbol): Obstacle | undefined {
  if (canImport(codebase, name, type.file)) return undefined;
  return obstacle(
    'inaccessible-type',
    `It would need @${simpleName(name)}, which the module of ${type.name} may not see.`,
    type.location,
  );
}

export const moduleDescriptors = ({ files }: Codebase): Codebase['files'] =>
  files.filter(({ path }) => path.endsWith('module-info.java'));

function descriptorOf(codebase: Codebase, file: CodeFile): SourceFile | undefined {
  return codebase
    .once(moduleDescriptors)
    .find(({ path }) => file.path.startsWith(path.slice(0, -'module-info.java'.length)));
}

function javaModuleOf(name: string): string | undefined {
  return Object.entries(JAVA_MODULES).find(([prefix]) => name.startsWith(prefix))?.[1];
}
