import { agreedNames, agreedValue, type DeclaredModule } from '../modules/declared';
import { namesKeptBy } from '../modules/javac';
import type { ParameterNames } from '../modules/model';
import { atLeast, javaLevelIn, versionIn } from '../modules/version';
import { childText, descendants, select, type XmlElement } from '../modules/xml';
import { knownParent, type KnownParent } from './known-parents';
import type { EffectivePom } from './poms/effective-pom';
import { Plugin } from './poms/plugins';
import { projectPath } from './setup';

const COMPILER = 'maven-compiler-plugin';
const BUILD_HELPER = 'build-helper-maven-plugin';
const ASPECTJ = 'aspectj-maven-plugin';

/** Plugins that compile Java themselves or rewrite the names in class files. */
const OTHER_COMPILERS = [
  'scala-maven-plugin',
  'takari-lifecycle-plugin',
  'tycho-maven-plugin',
  'proguard-maven-plugin',
];

/** The plugins that bear on how the sources are compiled. */
export const COMPILING_PLUGINS = [COMPILER, BUILD_HELPER, ASPECTJ, ...OTHER_COMPILERS];

type CompilerSettings = Pick<DeclaredModule, 'release' | 'parameterNames' | 'encoding' | 'disablesLombok'>;

export function compilerSettings(pom: EffectivePom): CompilerSettings {
  const main = compilationsOf(pom, 'compile');
  return {
    release: agreedValue(main.map((compilation) => compilation.release())),
    parameterNames: {
      main: namesKept(pom, main),
      test: namesKept(pom, compilationsOf(pom, 'testCompile')),
    },
    encoding: agreedValue(main.map((compilation) => compilation.encoding())),
    disablesLombok: main.some((compilation) => compilation.disablesLombok()),
  };
}

/** A build may switch the usual execution off and add its own, as those with Kotlin do. */
function compilationsOf(pom: EffectivePom, goal: 'compile' | 'testCompile'): Compilation[] {
  const plugin = new Plugin(pom, COMPILER);
  const usual = `default-${goal}`;
  return plugin
    .executions(usual)
    .filter(({ id, goals, runs }) => runs && (id === usual || goals.includes(goal)))
    .map(({ configuration }) => new Compilation(pom, plugin.version, configuration, goal === 'testCompile'));
}

function namesKept(pom: EffectivePom, compilations: readonly Compilation[]): ParameterNames {
  if (OTHER_COMPILERS.some((artifact) => new Plugin(pom, artifact).isApplied)) return {};
  const byJavac = compilations.map((compilation) => compilation.parameterNames());
  const aspectj = new Plugin(pom, ASPECTJ);
  // AspectJ compiles the sources again with its own settings, or only weaves the classes and so keeps their names.
  const byAspectj = (aspectj.isApplied ? aspectj.executions() : []).map(({ configuration }) => ({
    byFlag: pom.expand(childText(configuration, 'parameters')) === 'true',
  }));
  return agreedNames([...byJavac, ...byAspectj]);
}

/** One execution of the compiler plugin. */
class Compilation {
  private readonly parent?: KnownParent;

  constructor(
    private readonly pom: EffectivePom,
    private readonly version: string | undefined,
    private readonly configuration: XmlElement | undefined,
    private readonly isTest: boolean,
  ) {
    this.parent = knownParent(pom);
  }

  release(): number | undefined {
    const ofBoot = atLeast(this.parent?.starter, 3, 1) ? '${java.version}' : undefined;
    const release = javaLevelIn(this.pom.expand(this.written('release') ?? ofBoot));
    // Where an old plugin ignores it, only JDK 8 and earlier can build without a source level.
    return (this.isAtLeast(3, 6) ?? this.written('source') === undefined) ? release : undefined;
  }

  encoding(): string | undefined {
    const written = this.written('encoding', 'project.build.sourceEncoding') ?? (this.parent?.starter && 'UTF-8');
    return this.pom.expand(written)?.toUpperCase() || undefined;
  }

  disablesLombok(): boolean {
    const processors = select(this.configuration, 'annotationProcessorPaths').flatMap(descendants);
    return (
      this.pom.expand(this.written('proc')) === 'none' ||
      this.arguments().includes('-proc:none') ||
      (processors.some(({ name }) => name === 'artifactId') && !processors.some(({ text }) => text === 'lombok'))
    );
  }

  parameterNames(): ParameterNames {
    const compiler = this.pom.expand(this.written('compilerId') ?? 'javac');
    if (!compiler?.startsWith('javac')) return {};
    // A parent that was not read may pass any argument.
    const given = [...this.arguments(), ...(this.parent ? [] : [undefined])];
    const flag = this.passesFlag();
    return {
      byFlag: flag || namesKeptBy([...given, ...(flag === false ? [] : [undefined])]).byFlag,
      byDebugInfo: namesKeptBy([...given, this.debugArgument()]).byDebugInfo,
    };
  }

  /** Whether `<parameters>` or its property takes effect. The plugin knows them from 3.6.2 on. */
  private passesFlag(): boolean | undefined {
    const configured = childText(this.configuration, 'parameters') || undefined;
    // A parent's own configuration of the plugin beats the property, and Boot's has one.
    if (configured === undefined && !this.parent) return undefined;
    const isBootDefault = configured === undefined && atLeast(this.parent?.starter ?? [0], 2);
    if (isBootDefault === undefined) return undefined;
    const value = isBootDefault ? 'true' : this.pom.expand(this.written('parameters') ?? 'false');
    if (value?.toLowerCase() !== 'true') return value === undefined ? undefined : false;
    // Maven 3.8 brings a plugin too old for both settings, and cannot build Java 9 code with `release` alone.
    const needsNewMaven = this.parent && this.version === undefined && (this.release() ?? 0) >= 9;
    return this.isAtLeast(3, 6, 2) ?? (needsNewMaven || undefined);
  }

  private debugArgument(): string | undefined {
    const debug = this.pom.expand(this.written('debug') ?? 'true');
    const level = this.pom.expand(this.written('debuglevel') ?? '');
    if (debug === undefined || level === undefined) return undefined;
    if (debug.toLowerCase() !== 'true') return '';
    return level === '' || level === 'all' ? '-g' : `-g:${level.replace(/\s/g, '')}`;
  }

  private arguments(): (string | undefined)[] {
    const option = (name: string): XmlElement[] => {
      const ofTests = this.isTest ? select(this.configuration, name.replace('compiler', 'testCompiler')) : [];
      return ofTests.length > 0 ? ofTests : select(this.configuration, name);
    };
    const listed = select(this.configuration, 'compilerArgs').flatMap(descendants);
    return [
      ...(listed.length > 0 && this.isAtLeast(3, 1) === false ? [] : listed).map(({ text }) => text),
      ...option('compilerArgument').map(({ text }) => text),
      ...option('compilerArguments').flatMap(({ children }) => children.map(({ name }) => `-${name}`)),
    ].map((text) => this.expandArgument(text));
  }

  /** A placeholder within an argument, such as a path, does not make it another option. */
  private expandArgument(text: string): string | undefined {
    return this.pom.expand(text) ?? (/^-(?!g|\$)\S+$/.test(text) ? text : undefined);
  }

  private written(option: string, property = `maven.compiler.${option}`): string | undefined {
    return childText(this.configuration, option) || this.pom.declared(property);
  }

  /** Undefined if nothing pins the plugin's version, which then depends on that of Maven. */
  private isAtLeast(...wanted: number[]): boolean | undefined {
    const version =
      this.version === undefined ? this.parent?.compilerVersion : versionIn(this.pom.expand(this.version));
    // A pinned 3.6 is 3.6.0, and not some 3.6.
    return version?.length ? atLeast([...version, 0, 0], ...wanted) : undefined;
  }
}

export function sourceFolders(pom: EffectivePom): Pick<DeclaredModule, 'mainFolders' | 'testFolders'> {
  const executions = new Plugin(pom, BUILD_HELPER).executions();
  const folders = (element: string, goal: string, standard: string): string[] => {
    const declared = pom.sections.map(({ build }) => childText(build, element)).find((text) => text !== undefined);
    const added = executions
      .filter(({ goals }) => goals.includes(goal))
      .flatMap(({ configuration }) => select(configuration, 'sources', '*'));
    return [declared ?? standard, ...added.map(({ text }) => text)].flatMap((text) => {
      const path = pom.expand(text);
      return path ? projectPath(pom.pom, path) : [];
    });
  };
  return {
    mainFolders: folders('sourceDirectory', 'add-source', 'src/main/java'),
    testFolders: folders('testSourceDirectory', 'add-test-source', 'src/test/java'),
  };
}
