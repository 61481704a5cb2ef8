import { groupBy, unique } from '../../support/collections';
import type { Problem, Workspace } from '../../workspace/workspace';
import { Machine } from '../maven/repository/machine';
import { agreedModule, unknownModule, type DeclaredModule } from '../modules/declared';
import type { Build, BuildModule } from '../modules/model';
import { SourceLayout } from '../modules/source-layout';
import { isBroughtBy } from './brought-packages';
import { ClassPaths } from './class-paths';
import { linkModules } from './link-modules';
import { ModuleGraph, possibleDependency } from './module-graph';

export interface BuildOptions {
  /** A file that lists the jars, or false to read nothing outside the project. By default they are looked for. */
  readonly classpath?: string | false;
}

type Reader = (
  workspace: Workspace,
  files: readonly string[],
  problems: Problem[],
  machine: Machine | undefined,
) => DeclaredModule[];

/* eslint-disable @typescript-eslint/no-require-imports -- a project pays only for its own build tool */
const TOOLS: readonly { readonly files: RegExp; reader(): Reader }[] = [
  { files: /(?:^|\/)pom\.xml$/, reader: () => require('../maven/read-maven').readMaven },
  { files: /\.gradle(?:\.kts)?$/, reader: () => require('../gradle/read-gradle').readGradle },
];
/* eslint-enable @typescript-eslint/no-require-imports */

/** Build files here are templates or test data, and build nothing in this repository. */
const RESOURCES = /(?:^|\/)src\/[^/]+\/resources\//;

/** Reads the Maven and Gradle files of a project, and what they have fetched, without running either tool. */
export function readBuild(workspace: Workspace, { classpath }: BuildOptions = {}): Build {
  const problems: Problem[] = [];
  const { root } = workspace;
  const machine = root === undefined || classpath === false ? undefined : new Machine(root);
  const declared = declaredModules(workspace, problems, machine);
  const layout = new SourceLayout(declared);
  const graph = new ModuleGraph(declared.map((module) => withBorrowedSources(module, layout)));
  const classPaths = new ClassPaths(graph.byFolder, root, classpath);
  const modules = linkModules(graph, classPaths);
  const declaredAt = (folder: string): DeclaredModule => graph.byFolder.get(folder) as DeclaredModule;
  return {
    modules: [...modules.values()],
    absentModules: declared.flatMap(({ absentModules = [] }) => absentModules),
    problems: [...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values()],
    moduleOf: (path) => modules.get(layout.placeOf(path).module) as BuildModule,
    isTest: (path) => layout.placeOf(path).test,
    classPathOf: ({ folder }, isTest) => classPaths.of(declaredAt(folder), isTest),
    canCompileAgainst({ folder, resourceNamespaces }, className, isTest) {
      const module = declaredAt(folder);
      const isDeclared =
        className.startsWith('java.') ||
        resourceNamespaces.some((namespace) => className === `${namespace}.annotation.Resource`) ||
        isBroughtBy(isTest ? graph.testLibrariesOf(module) : graph.librariesOf(module), className);
      const ofJars = isDeclared || classPaths.compiles(module, className, isTest);
      // The JDK is not read, and which of these packages it has depends on its version.
      return ofJars === false && /^(?:javax|jdk|sun|com\.sun|org\.(?:w3c|xml))\./.test(className) ? undefined : ofJars;
    },
    classPathSummary() {
      const places = unique(
        workspace.paths.filter((path) => path.endsWith('.java')).map((path) => layout.placeOf(path)),
      );
      const wanted = new Map(
        places.map(({ module, test }) => [`${test} ${module}`, [declaredAt(module), test] as const]),
      );
      return classPaths.summary([...wanted.values()]);
    },
  };
}

/** One for each folder with a build file, and always one for the root. */
function declaredModules(workspace: Workspace, problems: Problem[], machine: Machine | undefined): DeclaredModule[] {
  const buildFiles = workspace.paths.filter(
    (path) => !path.endsWith('.java') && TOOLS.some(({ files }) => files.test(path)) && !RESOURCES.test(path),
  );
  const found = TOOLS.flatMap((tool) => {
    const files = buildFiles.filter((path) => tool.files.test(path));
    return files.length > 0 ? tool.reader()(workspace, files, problems, machine) : [];
  });
  const byFolder = groupBy(found, ({ folder }) => folder);
  return unique(['', ...byFolder.keys()])
    .sort()
    .map((folder) => {
      const [first = unknownModule(folder), ...others] = byFolder.get(folder) ?? [];
      return { ...agreedModule(first, others), findLibraries: mostComplete([first, ...others]) };
    });
}

/** Where Maven and Gradle both build a folder, the one that is in use has fetched the jars. */
function mostComplete(variants: readonly DeclaredModule[]): DeclaredModule['findLibraries'] {
  const finders = variants.flatMap(({ findLibraries }) => findLibraries ?? []);
  if (finders.length < 2) return finders[0];
  return (isTest) =>
    finders.map((find) => find(isTest)).reduce((best, next) => (next.gaps.length < best.gaps.length ? next : best));
}

/** A module that compiles another's source folder sees its classes, as if it depended on it. */
function withBorrowedSources(module: DeclaredModule, layout: SourceLayout): DeclaredModule {
  const lenders = (folders: readonly string[]): string[] =>
    folders
      .filter((folder) => !folder.startsWith('..'))
      .map((folder) => layout.placeOfFolder(folder).module)
      .filter((lender) => lender !== module.folder);
  const borrowed = [
    ...lenders(module.mainFolders).map(possibleDependency),
    ...lenders(module.testFolders).map((lender) => ({ ...possibleDependency(lender), scope: 'test' as const })),
  ];
  return { ...module, dependencies: [...module.dependencies, ...borrowed] };
}
