import { isBootBom, STARTER_PARENT, type DeclaredModule } from '../modules/declared';
import { resolvePath } from '../modules/folders';
import { atLeast, javaLevelIn, versionIn } from '../modules/version';
import { childText, descendants, select, type XmlElement } from '../modules/xml';
import { ROOT_MARK, type EffectivePom } from './effective-pom';

const COMPILER = 'maven-compiler-plugin';
const BUILD_HELPER = 'build-helper-maven-plugin';

/** The plugins whose configuration is read. */
export const KNOWN_PLUGINS = [COMPILER, BUILD_HELPER];

type CompilerSettings = Pick<DeclaredModule, 'release' | 'keepsParameterNames' | 'encoding' | 'disablesLombok'>;

export function compilerSettings(pom: EffectivePom): CompilerSettings {
  const configurations = mainConfigurations(pom);
  const option = (name: string): XmlElement | undefined => configurations.flatMap((at) => select(at, name))[0];
  const parent = pom.externalParent;
  const parentId = parent && pom.idOf(parent);
  const boot = parentId === STARTER_PARENT ? versionIn(pom.expand(parent?.version)) : undefined;
  const setting = (name: string, property: string, ofBootParent?: string): string | undefined =>
    pom.expand(option(name)?.text ?? pom.declared(property) ?? (boot && ofBootParent));

  const bootLevel = pom.property('java.version');
  const release = javaLevelIn(
    setting('release', 'maven.compiler.release', atLeast(boot, 3, 1) ? bootLevel : undefined),
  );
  // Boot's parent configures the plugin itself, which beats the property.
  const flag = atLeast(boot, 2) && !option('parameters') ? 'true' : setting('parameters', 'maven.compiler.parameters');
  const compilerArguments = ['compilerArgs', 'compilerArgument', 'compilerArguments'].flatMap((name) =>
    inheritedItems(configurations, name),
  );
  const passed = compilerArguments.map(({ name, text }) => (name === 'parameters' ? '-parameters' : pom.expand(text)));
  const allKnown =
    !passed.includes(undefined) &&
    !pom.lineage.some(({ damaged }) => damaged) &&
    (parentId === undefined || isBootBom(parentId)) &&
    (flag !== undefined || (!option('parameters') && pom.declared('maven.compiler.parameters') === undefined));
  const keepsNames = flag === 'true' || passed.some((argument) => /(?:^|\s)-parameters(?:\s|$)/.test(argument ?? ''));
  const processors = inheritedItems(configurations, 'annotationProcessorPaths');
  return {
    release,
    keepsParameterNames: keepsNames || (allKnown ? false : undefined),
    encoding: setting('encoding', 'project.build.sourceEncoding', 'UTF-8')?.toUpperCase() || undefined,
    disablesLombok:
      setting('proc', 'maven.compiler.proc') === 'none' ||
      passed.includes('-proc:none') ||
      (processors.some(({ name }) => name === 'artifactId') && !processors.some(({ text }) => text === 'lombok')),
  };
}

/** The compiler's configurations for main code, the strongest first. */
function mainConfigurations(pom: EffectivePom): XmlElement[] {
  const plugins = declarationsOf(pom, COMPILER);
  const executions = plugins
    .flatMap((plugin) => select(plugin, 'executions', 'execution'))
    .filter((execution) => childText(execution, 'id') === 'default-compile');
  return [...executions, ...plugins].flatMap((holder) => select(holder, 'configuration'));
}

/** A list replaces the one that it inherits, unless it asks to be appended to it. */
function inheritedItems(configurations: readonly XmlElement[], name: string): XmlElement[] {
  const lists = configurations.flatMap((configuration) => select(configuration, name));
  const last = lists.findIndex((list) => list.attributes['combine.children'] !== 'append');
  return (last === -1 ? lists : lists.slice(0, last + 1)).flatMap(descendants);
}

function declarationsOf(pom: EffectivePom, artifact: string): XmlElement[] {
  const own = [pom.pom.main, ...pom.pom.profiles];
  return (['plugins', 'managedPlugins'] as const).flatMap((kind) =>
    pom.sections.flatMap((section) => {
      const plugin = section[kind].get(artifact);
      return plugin && (own.includes(section) || childText(plugin, 'inherited') !== 'false') ? plugin : [];
    }),
  );
}

export function sourceFolders(pom: EffectivePom): Pick<DeclaredModule, 'mainFolders' | 'testFolders'> {
  const executions = declarationsOf(pom, BUILD_HELPER).flatMap((plugin) => select(plugin, 'executions', 'execution'));
  const folders = (element: string, goal: string, standard: string): string[] => {
    const declared = pom.sections.map(({ build }) => childText(build, element)).find((text) => text !== undefined);
    const added = executions
      .filter((execution) => select(execution, 'goals', 'goal').some(({ text }) => text === goal))
      .flatMap((execution) => select(execution, 'configuration', 'sources', '*'));
    return [declared ?? standard, ...added.map(({ text }) => text)].flatMap((text) => {
      const path = pom.expand(text);
      if (!path) return [];
      return path.startsWith(ROOT_MARK) ? resolvePath('.', path.slice(1)) : resolvePath(pom.pom.folder, path);
    });
  };
  return {
    mainFolders: folders('sourceDirectory', 'add-source', 'src/main/java'),
    testFolders: folders('testSourceDirectory', 'add-test-source', 'src/test/java'),
  };
}
