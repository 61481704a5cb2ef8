import type { DeclaredModule } from '../modules/declared';
import { closestFolder } from '../modules/folders';
import { childText, descendants, parseXml, select, type XmlElement } from '../modules/xml';
import type { EffectivePom } from './poms/effective-pom';
import { Plugin } from './poms/plugins';
import { dependencyIn } from './poms/pom';
import type { Reactor } from './reactor';
import { projectPath } from './setup';

const ASSEMBLY = 'maven-assembly-plugin';
const DEPENDENCY = 'maven-dependency-plugin';
const BOOT = 'spring-boot-maven-plugin';

/** The plugins that put a module together with its dependencies, or with other modules. */
export const PACKING_PLUGINS = [
  ASSEMBLY,
  DEPENDENCY,
  BOOT,
  'maven-shade-plugin',
  'appassembler-maven-plugin',
  'jib-maven-plugin',
];

const PUBLISHING_PLUGINS = ['central-publishing-maven-plugin', 'nexus-staging-maven-plugin', 'maven-gpg-plugin'];
const LIBRARY_PACKAGINGS = ['jar', 'bundle'];

export function packagingOf(
  pom: EffectivePom,
  reactor: Reactor,
): Pick<DeclaredModule, 'packaging' | 'packs' | 'isPublished'> {
  const packaging = pom.pom.damaged ? undefined : pom.expand(pom.pom.packaging);
  const isLibrary = LIBRARY_PACKAGINGS.includes(packaging ?? '');
  const packers = PACKING_PLUGINS.flatMap((artifact) => {
    const plugin = new Plugin(pom, artifact);
    if (!plugin.isApplied) return [];
    const executions = plugin.executions();
    const settings = [plugin, ...executions].flatMap(({ configuration }) =>
      configuration ? descendants(configuration) : [],
    );
    const copies = executions.some(({ goals }) => goals.some((goal) => /^(?:copy|unpack)/.test(goal)));
    // Many parents name a plugin only to pin its version. Boot's needs no settings.
    const packs = artifact === DEPENDENCY ? copies : artifact === BOOT || executions.length + settings.length > 0;
    return packs ? { artifact, settings } : [];
  });
  const settings = packers.flatMap((packer) => packer.settings);
  return {
    packaging,
    packs:
      !isLibrary || packers.length > 0
        ? [...copiedModules(pom, settings, reactor), ...assembledModules(pom, settings, reactor)]
        : undefined,
    isPublished: isLibrary && !packers.some(({ artifact }) => artifact === BOOT) && isDeployed(pom),
  };
}

function copiedModules(pom: EffectivePom, settings: readonly XmlElement[], reactor: Reactor): string[] {
  return settings
    .filter(({ name }) => name === 'artifactItem')
    .map(dependencyIn)
    .flatMap(({ group, artifact }) => reactor.find(pom.expand(group), pom.fill(artifact), pom.pom)?.folder ?? []);
}

/** The modules that assembly descriptors take files from. One with a module set, or that cannot be read, takes any. */
function assembledModules(pom: EffectivePom, settings: readonly XmlElement[], reactor: Reactor): string[] {
  const folders = new Set(reactor.poms.map(({ folder }) => folder));
  const { workspace } = reactor;
  return settings
    .filter(({ name }) => name === 'descriptor')
    .flatMap(({ text }) => {
      const file = projectPath(pom.pom, pom.fill(text));
      // A parent's descriptor is often a path that only some of its modules have.
      if (!file.includes('${') && !workspace.paths.includes(file)) return [];
      const source = file.includes('${') ? undefined : workspace.read(file, undefined, { quiet: true });
      const assembly = source === undefined ? undefined : parseXml(file, source, []);
      if (!assembly || select(assembly, 'moduleSets', 'moduleSet').length > 0) return [...folders];
      return descendants(assembly)
        .filter(({ name }) => name === 'directory' || name === 'source')
        .map((path) => projectPath(pom.pom, pom.fill(path.text)))
        .filter((path) => /(?:^|\/)target(?:\/|$)/.test(path))
        .map((path) => closestFolder(path, folders));
    });
}

/** The parents of Apache and Sonatype exist to publish. What another parent from outside can do says nothing. */
function isDeployed(pom: EffectivePom): boolean {
  const skips =
    childText(new Plugin(pom, 'maven-deploy-plugin').configuration, 'skip') ?? pom.declared('maven.deploy.skip');
  if (pom.expand(skips) === 'true') return false;
  return pom.lineage.some(
    ({ isExternal, parent, main, profiles }) =>
      !isExternal &&
      (parent?.group === 'org.apache' ||
        parent?.artifact === 'oss-parent' ||
        [main, ...profiles].some(
          ({ deploys, plugins }) => deploys || PUBLISHING_PLUGINS.some((name) => plugins.has(name)),
        )),
  );
}
