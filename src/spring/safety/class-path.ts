import { LOMBOK } from '../../jvm/modules/declared';
import type { BuildModule } from '../../jvm/modules/model';
import { qualifierOf } from '../../jvm/symbols/names';
import type { CodeFile, TypeName } from '../../jvm/symbols/symbols';
import { cached } from '../../support/collections';
import type { Codebase } from '../project/codebase';

/** Whatever declares a bean compiles against these. */
const ALWAYS_THERE = /^(?:java|org\.springframework\.(?:beans|context|core))\./;

const importsByModule = (): Map<BuildModule, ReadonlySet<string>> => new Map();

/** The names that a module's main code imports, and their packages. */
export function importsIn(codebase: Codebase, module: BuildModule): ReadonlySet<string> {
  const { build } = codebase.setup;
  return cached(codebase.once(importsByModule), module, () => {
    const files = codebase.files.filter((file) => build.moduleOf(file.path) === module && !codebase.isTest({ file }));
    return new Set(files.flatMap(({ outline }) => outline.imports.flatMap(({ name }) => [name, qualifierOf(name)])));
  });
}

/** Whether `to` compiles against a class that `from` uses. A module need not pass its dependencies on. */
export function isOnClassPath(
  codebase: Codebase,
  { name, declaration }: TypeName,
  from: CodeFile,
  to: CodeFile,
): boolean {
  const { build } = codebase.setup;
  const [home, user] = [build.moduleOf((declaration?.file ?? from).path), build.moduleOf(to.path)];
  if (home === user || ALWAYS_THERE.test(name)) return true;
  const isDeclared = declaration
    ? user.compileDependencies.has(home)
    : user.compileDependencies.has(home) &&
      [...home.libraries].every((library) => library === LOMBOK || user.libraries.has(library));
  return isDeclared || importsIn(codebase, user).has(declaration ? name : qualifierOf(name));
}
