import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { cached, unique } from '../../support/collections';
import type { Problem, Workspace } from '../../workspace/workspace';
import { closestFolder, folderOf, resolvePath } from '../modules/folders';
import { ROOT_MARK, type Invocation } from './poms/effective-pom';
import type { Pom, Section } from './poms/pom';
import { activatedProfiles, chosenProfiles } from './poms/profiles';
import { localRepository } from './repository/local-repository';
import type { Machine } from './repository/machine';
import { Repository } from './repository/repository';
import { parseArguments, readSettings, type MavenArguments, type MavenSettings } from './repository/settings';

const CONFIG = /(?:^|\/)\.mvn\/(?:maven|jvm)\.config$/;

/** How Maven is run for the project: the arguments in its `.mvn` folders, and the settings of this machine. */
export class MavenSetup {
  /** Undefined if nothing outside the project is to be read. */
  readonly repository?: Repository;
  /** The text of the files in `.mvn`, by the folder that holds it. */
  private readonly configs = new Map<string, string>();
  private readonly arguments = new Map<string, MavenArguments>();
  private readonly settings = new Map<string, MavenSettings>();

  constructor(
    workspace: Workspace,
    pomFiles: readonly string[],
    readonly machine: Machine | undefined,
    problems: Problem[],
  ) {
    for (const file of workspace.paths.filter((path) => path.endsWith('.config') && CONFIG.test(path))) {
      const folder = folderOf(folderOf(file));
      this.configs.set(folder, `${this.configs.get(folder) ?? ''}\n${workspace.read(file) ?? ''}`);
    }
    if (!machine) return;
    for (const top of unique(pomFiles.map((file) => this.topOf(folderOf(file))))) {
      this.settings.set(top, readSettings(machine, join(machine.root, top), this.configs.get(top) ?? '', problems));
    }
    const all = [...this.settings.values()];
    this.repository = new Repository(
      unique(all.flatMap(({ repositories }) => repositories)).map(localRepository),
      (name) => all[0]?.properties.get(name) ?? machine.property(name),
    );
  }

  /** A run that is the same on every machine: under the default profiles, or under the chosen one. */
  withProfile(pom: Pom, profile?: Section): Invocation {
    const top = this.topOf(pom.folder);
    const { properties } = cached(this.arguments, top, () => parseArguments(this.configs.get(top) ?? ''));
    return {
      activeProfiles: (owner) => chosenProfiles(owner, profile),
      userProperty: (name) => properties.get(name),
      systemProperty: (name) => topFolderProperty(name, top),
    };
  }

  /** A plain `mvn` on this machine, with `profile` switched on as well. */
  onThisMachine(pom: Pom, profile?: Section): Invocation {
    const top = this.topOf(pom.folder);
    const settings = this.settings.get(top);
    const property = (name: string): string | undefined =>
      settings?.properties.get(name) ?? this.machine?.property(name);
    const base = join(this.machine?.root ?? '', pom.folder);
    const fileExists = (path: string): boolean =>
      existsSync(resolve(base, path.replace(/\$\{(?:project\.)?basedir\}/, '.')));
    const named = [...(settings?.profiles ?? []), ...(profile?.id ? [profile.id] : [])];
    return {
      activeProfiles: ({ profiles }) => activatedProfiles(profiles, { property, fileExists, named }),
      userProperty: (name) => settings?.properties.get(name),
      systemProperty: (name) => topFolderProperty(name, top) ?? property(name),
    };
  }

  private topOf(folder: string): string {
    return closestFolder(folder, this.configs);
  }
}

function topFolderProperty(name: string, top: string): string | undefined {
  const namesTop = /^(?:maven\.multiModuleProjectDirectory|session\.(?:executionRoot|root)Directory)$/.test(name);
  return namesTop ? `${ROOT_MARK}/${top}` : undefined;
}

/** The path within the project that an expanded path of a POM stands for. */
export function projectPath(pom: Pom, path: string): string {
  return path.startsWith(ROOT_MARK) ? resolvePath('.', path.slice(1)) : resolvePath(pom.folder, path);
}
