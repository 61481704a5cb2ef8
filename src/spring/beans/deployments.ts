import type { BuildModule } from '../../jvm/modules/model';
import { atLeast } from '../../jvm/modules/version';
import type { TypeSymbol } from '../../jvm/symbols/symbols';
import { ENTRY_POINTS } from '../../libraries/spring/boot';
import { unique } from '../../support/collections';
import type { Codebase } from '../project/codebase';

/** The modules that run in one container. */
export interface Deployment {
  /** The folder of its top module. */
  readonly name: string;
  readonly top: BuildModule;
  readonly modules: ReadonlySet<BuildModule>;
  /** Its Spring Boot main classes; none if the code that starts it is elsewhere. */
  readonly entryPoints: readonly TypeSymbol[];
}

/** One for each module with a Boot application, and one for each module that no other module uses. */
export function deployments(codebase: Codebase): Deployment[] {
  const { setup } = codebase;
  const { build } = setup;
  const entryPoints = unique(codebase.annotatedTypes(...ENTRY_POINTS).map(({ type }) => type));
  const modules = unique(
    codebase.files.filter((file) => !codebase.isTest({ file })).map(({ path }) => build.moduleOf(path)),
  );
  const all = modules.map((top): Deployment => ({
    name: top.folder || '.',
    top,
    modules: setup.modulesWith(top),
    entryPoints: entryPoints.filter(({ file }) => build.moduleOf(file.path) === top),
  }));
  const isPartOf = (part: Deployment, whole: Deployment): boolean =>
    whole.modules.has(part.top) && (!part.modules.has(whole.top) || all.indexOf(whole) < all.indexOf(part));
  return all.filter((own) => own.entryPoints.length > 0 || !all.some((other) => isPartOf(own, other)));
}

export function isIn(codebase: Codebase, deployment: Deployment, path: string): boolean {
  return deployment.modules.has(codebase.setup.build.moduleOf(path));
}

function asksForCycles({ setup, files }: Codebase): boolean {
  return (
    setup.setting('spring.main.allow-circular-references').some((value) => value !== 'false') ||
    files.some(({ text }) => text.includes('llowCircularReferences') || text.includes('allow-circular-references'))
  );
}

/** Plain Spring starts with a cycle of fields. Spring Boot refuses to from 2.6 on, unless it is told otherwise. */
export function allowsCycles(codebase: Codebase, { top }: Deployment): boolean {
  return !atLeast(top.bootVersion, 2, 6) || codebase.once(asksForCycles);
}
