import { groupBy, unique } from '../../support/collections';
import type { Problem, Workspace } from '../../workspace/workspace';
import { ClassPath } from '../class-path/class-path';
import { JarStore } from '../class-path/jar-store';
import { readListFile } from '../class-path/list-file';
import type { LibraryList } from '../class-path/library';
import { agreedModule, unknownModule, type DeclaredModule } from '../modules/declared';
import { linkModules, possibleDependency } from './link-modules';
import type { Build, BuildModule } from '../modules/model';
import { SourceLayout } from '../modules/source-layout';

type Reader = (workspace: Workspace, files: readonly string[], problems: Problem[]) => DeclaredModule[];

/* eslint-disable @typescript-eslint/no-require-imports -- a project pays only for its own build tool */
const TOOLS: readonly { readonly files: RegExp; reader(): Reader }[] = [
  { files: /(?:^|\/)pom\.xml$/, reader: () => require('../maven/read-maven').readMaven },
  { files: /\.gradle(?:\.kts)?$/, reader: () => require('../gradle/read-gradle').readGradle },
];
/* eslint-enable @typescript-eslint/no-require-imports */

/** Build files here are templates or test data, and build nothing in this repository. */
const RESOURCES = /(?:^|\/)src\/[^/]+\/resources\//;

export interface BuildOptions {
  /** A file that lists the jars, or false to use none. By default they are looked for. */
  readonly classpath?: string | false;
}

/** Reads the Maven and Gradle files of a project, without running either tool. */
export function readBuild(workspace: Workspace, options: BuildOptions = {}): Build {
  const problems: Problem[] = [];
  const declared = declaredModules(workspace, problems);
  const layout = new SourceLayout(declared);
  const modules = linkModules(declared.map((module) => withBorrowedSources(module, layout)));
  const list: LibraryList = options.classpath
    ? { libraries: readListFile(options.classpath), gaps: [] }
    : {
        libraries: [],
        gaps: [
          { kind: 'unknown', subject: '.', message: 'no jars were read', nextStep: 'List them with --classpath.' },
        ],
      };
  const classPath = new ClassPath(
    new JarStore(),
    () => list,
    () => `Write ${options.classpath} again.`,
  );
  return {
    classPathOf: () => classPath,
    modules: [...modules.values()],
    problems,
    moduleOf: (path) => modules.get(layout.placeOf(path).module) as BuildModule,
    isTest: (path) => layout.placeOf(path).test,
  };
}

/** One for each folder with a build file, and always one for the root. */
function declaredModules(workspace: Workspace, problems: Problem[]): DeclaredModule[] {
  const buildFiles = workspace.paths.filter(
    (path) => !path.endsWith('.java') && TOOLS.some(({ files }) => files.test(path)) && !RESOURCES.test(path),
  );
  const found = TOOLS.flatMap((tool) => {
    const files = buildFiles.filter((path) => tool.files.test(path));
    return files.length > 0 ? tool.reader()(workspace, files, problems) : [];
  });
  const byFolder = groupBy(found, ({ folder }) => folder);
  return unique(['', ...byFolder.keys()])
    .sort()
    .map((folder) => {
      const [first = unknownModule(folder), ...others] = byFolder.get(folder) ?? [];
      return agreedModule(first, others);
    });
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
