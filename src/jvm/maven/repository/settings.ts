import { join, resolve } from 'node:path';
import type { Problem } from '../../../workspace/workspace';
import { childText, parseXml, select } from '../../modules/xml';
import { profileIn } from '../poms/pom';
import { activatedProfiles } from '../poms/profiles';
import { textAt, type Machine } from './machine';

/** The arguments of Maven that bear on a class path. */
export interface MavenArguments {
  readonly properties: ReadonlyMap<string, string>;
  /** With `!` before each that is switched off. */
  readonly profiles: readonly string[];
  readonly settingsFile?: string;
}

export interface MavenSettings extends MavenArguments {
  /** The local repository, and those that are chained to it. */
  readonly repositories: readonly string[];
}

const OPTION = /^(?:-([DPs])(?!how)|--(define|activate-profiles|settings)(?:=|$))([^]*)/;

/** `text` is that of `.mvn/maven.config` or `.mvn/jvm.config`, or a variable such as `MAVEN_OPTS`. */
export function parseArguments(text: string): MavenArguments {
  const words = (text.replace(/^\s*#.*/gm, '').match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? []).map((word) =>
    word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'),
  );
  const properties = new Map<string, string>();
  const profiles: string[] = [];
  let settingsFile: string | undefined;
  for (const [index, word] of words.entries()) {
    const [, short, long, attached] = OPTION.exec(word) ?? [];
    const option = short ?? long;
    const value = attached || (words[index + 1] ?? '');
    if (option === 'D' || option === 'define') {
      const [name = '', ...rest] = value.split('=');
      properties.set(name, rest.length > 0 ? rest.join('=') : 'true');
    } else if (option === 'P' || option === 'activate-profiles') {
      profiles.push(...value.split(',').map((id) => id.replace(/^[+?]/, '').replace(/^-/, '!')));
    } else if (option) settingsFile = value;
  }
  return { properties, profiles, settingsFile };
}

/** What Maven runs with in `folder`: the environment, the arguments in its `.mvn`, and the user's and global settings. */
export function readSettings(machine: Machine, folder: string, config: string, problems: Problem[]): MavenSettings {
  const { MAVEN_OPTS = '', MAVEN_ARGS = '', MAVEN_HOME, M2_HOME } = process.env;
  const given = parseArguments([MAVEN_OPTS, config, MAVEN_ARGS].join('\n'));
  const property = (name: string): string | undefined =>
    given.properties.get(name) ??
    (/^(?:maven\.multiModuleProjectDirectory|session\.rootDirectory)$/.test(name) ? folder : machine.property(name));
  const pathOf = (text: string): string =>
    resolve(
      folder,
      text.replace(/\$\{([^{}]*)\}/g, (written, name: string) => property(name) ?? written),
    );
  const installation = MAVEN_HOME || M2_HOME || machine.installationOf('mvn');
  const documents = [
    pathOf(given.settingsFile ?? '${user.home}/.m2/settings.xml'),
    ...(installation ? [join(installation, 'conf/settings.xml')] : []),
  ].flatMap((file) => {
    const text = textAt(file, (message) => problems.push({ file, message }));
    return (text?.trim() && parseXml(file, text.trimStart(), problems)) || [];
  });

  const listed = documents.flatMap((settings) => select(settings, 'activeProfiles', '*')).map(({ text }) => text);
  const profiles = [...listed, ...given.profiles];
  const declared = documents.toReversed().flatMap((settings) => select(settings, 'profiles', 'profile').map(profileIn));
  const active = activatedProfiles(declared, { property, named: profiles });
  const local =
    given.properties.get('maven.repo.local') ||
    documents.map((settings) => childText(settings, 'localRepository')).find(Boolean) ||
    '${user.home}/.m2/repository';
  return {
    properties: new Map([...active.flatMap(({ properties }) => [...properties]), ...given.properties]),
    profiles,
    repositories: [local, ...(given.properties.get('maven.repo.local.tail')?.split(',') ?? [])].map(pathOf),
  };
}
