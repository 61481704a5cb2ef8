import { groupBy } from '../../support/collections';
import type { Problem, Workspace } from '../../workspace/workspace';
import {
  BOOT_GROUP,
  isBootBom,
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
import type { Version } from '../modules/model';
import { isExcluded } from '../modules/resource-namespaces';
import { atLeast, commonVersion, springVersionOfBoot, versionIn } from '../modules/version';
import { ProjectModel } from './project-model';
import { GradleFiles, type GradleBuild } from './projects';
import { stepsOf, stepsOfSettings } from './steps';
import { Variables } from './variables';

const DEPENDENCY_MANAGEMENT = 'io.spring.dependency-management';

/** Plugins that are known not to pass `-parameters`. */
const PLAIN_PLUGINS = [
  'java',
  'java-library',
  'application',
  'war',
  'maven-publish',
  'idea',
  'eclipse',
  'jacoco',
  DEPENDENCY_MANAGEMENT,
];

export function readGradle(workspace: Workspace, paths: readonly string[], problems: Problem[]): DeclaredModule[] {
  const files = new GradleFiles(workspace, paths, problems);
  const builds = files.builds().map((build) => ({ build, ...modelsOf(build, files) }));
  const byName = groupBy(
    builds.flatMap(({ models }) => models),
    ({ project }) => project.name,
  );
  return builds.flatMap(({ build, settings, models }) => {
    // The plugin may be declared in the settings, in the root script, or by buildSrc.
    const declarers = builds.filter(
      (other) =>
        isWithin(other.build.folder, build.folder) &&
        (other.build === build || /(?:^|\/)(?:buildSrc|build-logic)$/.test(other.build.folder)),
    );
    const sharedPlugin = commonVersion(
      [settings, ...declarers.flatMap((other) => other.models)].map((model) => model.bootPluginVersion),
    );
    const composite = build.settings.some(({ text }) => text.startsWith('includeBuild'));
    return models.map((model) => {
      const module = declaredModule(model, model.bootPluginVersion ?? sharedPlugin);
      const substitutes = composite ? module.dependencies.flatMap((library) => substitutesFor(library, byName)) : [];
      return { ...module, dependencies: [...module.dependencies, ...substitutes] };
    });
  });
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

function declaredModule(model: ProjectModel, bootPlugin: Version | undefined): DeclaredModule {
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
  const bootPassesParameters = plugins.get(BOOT_GROUP) === true && atLeast(bootPlugin, 2) === true;
  const allKnown = [...plugins.keys()].every((id) => PLAIN_PLUGINS.includes(id));
  return {
    folder: model.project.folder,
    dependencies,
    incomplete: model.incomplete,
    bootVersion,
    springVersion: commonVersion([asked((id) => id === SPRING_BOM || isSpringFramework(id)), ofBoot]),
    jakartaAnnotationsVersion:
      override('jakarta-annotation.version') ??
      (plugins.has(DEPENDENCY_MANAGEMENT) ? asked((id) => id === JAKARTA_ANNOTATIONS) : undefined),
    keepsParameterNames:
      bootPassesParameters || model.compiler.parameters || (allKnown ? model.compiler.parameters : undefined),
    disablesLombok: !model.processesLombok,
    ...model.compiler.result(),
  };
}
