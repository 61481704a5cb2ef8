import { groupBy } from '../../support/collections';
import type { Problem, Workspace } from '../../workspace/workspace';
import type { Machine } from '../maven/repository/machine';
import {
  agreedValue,
  BOOT_GROUP,
  isBootBom,
  isExcluded,
  isSpringBoot,
  isSpringFramework,
  JAKARTA_ANNOTATIONS,
  SPRING_BOM,
  springPropertyOfBoot,
  statedVersion,
  type DeclaredModule,
  type Dependency,
} from '../modules/declared';
import { isWithin } from '../modules/folders';
import type { AbsentModule, ParameterNames, Version } from '../modules/model';
import { atLeast, commonVersion, springVersionOfBoot, versionIn } from '../modules/version';
import { gradleRepository } from './cache';
import { GradleClassPath, type LinkedProject } from './class-paths';
import type { CompileTask } from './parameter-names';
import { DEPENDENCY_MANAGEMENT, isHarmless, packs, publishes } from './plugins';
import { ProjectModel } from './project-model';
import { GradleFiles, type GradleBuild } from './projects';
import { stepsOf, stepsOfSettings, UNREADABLE } from './steps';
import { styleChecksOf } from './style';
import { UNKNOWN, Variables } from './variables';

export function readGradle(
  workspace: Workspace,
  paths: readonly string[],
  problems: Problem[],
  machine: Machine | undefined,
): DeclaredModule[] {
  const files = new GradleFiles(workspace, paths, problems);
  const builds = files.builds().map((build) => ({ build, ...modelsOf(build, files) }));
  const byName = groupBy(
    builds.flatMap(({ models }) => models),
    ({ project }) => project.name,
  );
  const repository = machine && gradleRepository(machine, problems);
  const projects = new Map<string, LinkedProject>();
  return builds.flatMap(({ build, settings, models }) => {
    // The plugin may be declared in the settings, in the root script, or by buildSrc.
    const declarers = builds.filter(
      (other) =>
        isWithin(other.build.folder, build.folder) &&
        (other.build === build || /(?:^|\/)(?:buildSrc|build-logic)$/.test(other.build.folder)),
    );
    const declared = [settings, ...declarers.flatMap((other) => other.models)].flatMap(
      (model) => model.bootPluginVersion ?? [],
    );
    const composite = build.settings.some(({ text }) => text.startsWith('includeBuild'));
    return models.map((model) => {
      const versions = model.bootPluginVersion === undefined ? declared : [model.bootPluginVersion];
      const unknownPlugins = [...model.plugins.keys()].filter((id) => !isHarmless(id) && !files.conventionOf(id));
      const bootPlugin = commonVersion(versions.map((version) => versionIn(version) ?? []));
      const module = declaredModule(model, bootPlugin, unknownPlugins.length > 0);
      const substitutes = composite ? module.dependencies.flatMap((library) => substitutesFor(library, byName)) : [];
      const doubts = [...unknownPlugins.map(describePlugin), ...model.unread.map((text) => `\`${text}\``)];
      const project = { model, bootPlugin: agreedValue(versions), doubts };
      projects.set(module.folder, project);
      return {
        ...module,
        dependencies: [...module.dependencies, ...substitutes],
        hasUnreadDependencies:
          doubts.length > 0 ||
          model.requirements.some(({ kind, notation }) => kind === 'unread' || /^[^:]*(?::[^:]*)?\?/.test(notation)),
        absentModules: model.project.path === ':' ? absentProjectsOf(build, workspace) : [],
        style: () => styleChecksOf(model, workspace),
        findLibraries:
          repository &&
          ((isTest) => new GradleClassPath(project, isTest, projects, repository, machine.root).libraries()),
      };
    });
  });
}

function describePlugin(id: string): string {
  return id === UNREADABLE ? 'a script' : id === UNKNOWN ? 'a plugin' : `the plugin ${id}`;
}

/** A project needs no script of its own, so only one without any file is absent. */
function absentProjectsOf({ projects, settingsFile }: GradleBuild, { paths }: Workspace): AbsentModule[] {
  return projects
    .filter(({ folder, script }) => !script && !paths.some((path) => isWithin(path, folder)))
    .flatMap(({ folder }) => (settingsFile ? { folder, listedIn: settingsFile } : []));
}

/** In a composite build, a project of an included build stands in for the library of its name. */
function substitutesFor(library: Dependency, byName: ReadonlyMap<string, readonly ProjectModel[]>): Dependency[] {
  const models = library.module === undefined ? byName.get(library.id.split(':')[1] ?? '') : undefined;
  return (models ?? []).map(({ project }) => ({ ...library, module: project.folder, certain: false }));
}

function modelsOf(build: GradleBuild, files: GradleFiles): { settings: ProjectModel; models: ProjectModel[] } {
  const variablesFrom = (...sources: Iterable<readonly [string, string]>[]): Variables =>
    new Variables(
      sources.flatMap((source) => [...source]),
      build.catalogs,
    );
  const root = { path: ':', name: '', folder: build.folder };
  const settings = new ProjectModel(
    root,
    build,
    variablesFrom(files.propertiesIn(build.folder)),
    stepsOfSettings(build.settings),
  );
  const models: ProjectModel[] = [];
  for (const [project, steps] of stepsOf(build, files)) {
    const parent = models.findLast(
      (model) => model.project.path === ':' || project.path.startsWith(`${model.project.path}:`),
    );
    const variables = variablesFrom((parent ?? settings).variables.entries, files.propertiesIn(project.folder));
    models.push(new ProjectModel(project, build, variables, steps));
  }
  return { settings, models };
}

function declaredModule(
  model: ProjectModel,
  bootPlugin: Version | undefined,
  hasUnknownPlugin: boolean,
): DeclaredModule {
  const { plugins, exclusions } = model;
  const dependencies = model.dependencies
    .filter(({ id, module }) => module !== undefined || !isExcluded(id, exclusions))
    .map((dependency) => ({ ...dependency, exclusions: [...dependency.exclusions, ...exclusions] }));
  // Gradle takes the highest of the versions asked for and Spring's plugin the stated one, so they must agree.
  const asked = (matches: (id: string) => boolean): Version | undefined =>
    commonVersion([
      statedVersion(dependencies, matches),
      ...model.managed.map(({ id, version }) => (matches(id) ? version : undefined)),
    ]);
  const override = (property: string): Version | undefined => {
    const value = plugins.has(DEPENDENCY_MANAGEMENT) ? model.variables.entries.get(property) : undefined;
    return value === undefined ? undefined : (versionIn(value) ?? []);
  };
  const followsPlugin = plugins.has(BOOT_GROUP) || model.usesBootCoordinates;
  const bootVersion = commonVersion([
    asked((id) => isBootBom(id) || isSpringBoot(id)),
    followsPlugin ? bootPlugin : undefined,
  ]);
  const ofBoot = bootVersion && (override(springPropertyOfBoot(bootVersion)) ?? springVersionOfBoot(bootVersion));
  const namesOf = (task: CompileTask): ParameterNames => {
    const names = hasUnknownPlugin ? {} : task.parameterNames();
    // Boot's plugin passes the flag from 2.0 on.
    return plugins.has(BOOT_GROUP) && !atLeast(bootPlugin, 2) ? { ...names, byFlag: undefined } : names;
  };
  const applied = [...plugins.keys()];
  // A configuration of the build's own, which is never certain, is how Gradle copies other projects into an archive.
  const copies = dependencies.some(({ module, certain }) => module !== undefined && !certain);
  return {
    folder: model.project.folder,
    dependencies,
    incomplete: model.incomplete,
    bootVersion,
    springVersion: commonVersion([asked((id) => id === SPRING_BOM || isSpringFramework(id)), ofBoot]),
    jakartaAnnotationsVersion:
      override('jakarta-annotation.version') ??
      (plugins.has(DEPENDENCY_MANAGEMENT) ? asked((id) => id === JAKARTA_ANNOTATIONS) : undefined),
    parameterNames: { main: namesOf(model.tasks.main), test: namesOf(model.tasks.test) },
    packaging: ['ear', 'war'].find((id) => plugins.has(id)) ?? (plugins.has('java-platform') ? 'pom' : 'jar'),
    packs: copies || applied.some(packs) ? [] : undefined,
    isPublished: applied.some(publishes) && !applied.some(packs),
    disablesLombok: !model.processesLombok,
    ...model.compiler.result(),
  };
}
