import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { loadProjects } from '../../src/languages';
import { type CodemodOptions, DEFAULT_CODEMOD_OPTIONS, type PhaseName } from '../../src/plan/options';
import type { ProjectOptions } from '../../src/plan/options';
import { phaseOf } from '../../src/languages/codemods';
import { planPhases } from '../../src/plan/plan';
import { workspaceOf } from '../../src/workspace/workspace';

/** A project's texts by relative path. */
export type Files = Readonly<Record<string, string>>;

/** Each Spring line under test, with the Spring Boot release that picks the libraries beside it. */
export const SPRING = {
  '5.3': { framework: '5.3.31', boot: '2.7.18', annotationApi: '1.3.5', injectApi: '1.0.5' },
  '6.2': { framework: '6.2.19', boot: '3.5.16', annotationApi: '2.1.1', injectApi: '2.0.1' },
  '7': { framework: '7.0.9', boot: '4.0.10', annotationApi: '3.0.0', injectApi: '2.0.1' },
};

export type SpringLine = keyof typeof SPRING;

export const SPRING_LINES: readonly SpringLine[] = ['5.3', '6.2', '7'];

export interface Recipe {
  readonly phases: readonly PhaseName[];
  readonly options: Partial<CodemodOptions>;
}

export function oneOf<Word extends string>(word: string, valid: readonly Word[], what: string): Word {
  if (!valid.includes(word as Word)) throw new Error(`${what}: "${word}" is not one of ${valid.join(', ')}`);
  return word as Word;
}

/** A pom that keeps no parameter names, unless `properties` asks for them. */
export function pomFor(line: SpringLine, properties = '', moreDependencies: readonly string[] = []): string {
  const { framework, annotationApi, injectApi } = SPRING[line];
  const dependencies = [
    `org.springframework:spring-context:${framework}`,
    `org.springframework:spring-test:${framework}`,
    `jakarta.annotation:jakarta.annotation-api:${annotationApi}`,
    `jakarta.inject:jakarta.inject-api:${injectApi}`,
    'org.projectlombok:lombok:1.18.46',
    ...moreDependencies,
  ];
  return `<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>app</groupId>
  <artifactId>app</artifactId>
  <version>1</version>
  <properties>
    <maven.compiler.release>17</maven.compiler.release>${properties}
  </properties>
  <dependencies>
${dependencies.map(dependencyElement).join('\n')}
  </dependencies>
</project>
`;
}

function dependencyElement(coordinates: string): string {
  const [group, artifact, version] = coordinates.split(':');
  const pinned = version ? `<version>${version}</version>` : '';
  return `    <dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId>${pinned}</dependency>`;
}

/** Sources written with jakarta.* as a project on this line would have them, with a pom unless they bring one. */
export function projectOn(line: SpringLine, files: Files): Files {
  const translated = Object.entries(files).map(([path, text]) => [
    path,
    line === '5.3' && path.endsWith('.java') ? text.replaceAll('jakarta.', 'javax.') : text,
  ]);
  return { 'pom.xml': pomFor(line), ...Object.fromEntries(translated) };
}

export async function loadFiles(files: Files, options: ProjectOptions = {}) {
  const workspace = workspaceOf(files);
  return { workspace, project: (await loadProjects(workspace, options)).get('java')! };
}

/** Plans in this process. `changed` has the last text of each file that a phase edited. */
export async function rewrite(files: Files, recipe: Recipe, projectOptions: ProjectOptions = {}) {
  const { workspace, project } = await loadFiles(files, projectOptions);
  const options = { ...DEFAULT_CODEMOD_OPTIONS, ...recipe.options };
  const specs = recipe.phases.map((name) => phaseOf(name, { options }));
  const plan = await planPhases(workspace, [project], specs);
  const latest = new Map(plan.phases.flatMap((phase) => phase.files.map((file) => [file.path, file.after])));
  const changed: Files = Object.fromEntries([...latest].filter(([path, text]) => text !== files[path]));
  return { plan, project, changed, after: { ...files, ...changed } };
}

export function readTree(folder: string): Files {
  if (!existsSync(folder)) return {};
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(
    paths.map((path) => [relative(folder, path).replaceAll(sep, '/'), readFileSync(path, 'utf8')]),
  );
}

export function writeTree(folder: string, files: Files): void {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}
