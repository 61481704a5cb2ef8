import type { CodemodOptions } from '../config/options';
import type { JavaFile } from '../jvm/java/java-file';
import { readSources } from '../jvm/java/read-sources';
import { simpleName } from '../jvm/symbols/names';
import { BEAN } from '../libraries/spring/framework';
import { MAPPER } from '../libraries/third-party/mybatis';
import type { Place } from '../plan/outcome';
import type { CycleEdge, Difference, Extent, Gap, Project, Resolution, Survey } from '../plan/project';
import { injectedMembers, MARKERS, placeOfPoint, placesOf } from '../spring/points/members';
import { Codebase } from '../spring/project/codebase';
import { type JvmOptions, ProjectSetup } from '../spring/project/setup';
import { cycleEdgesOf } from '../spring/reports/cycles';
import { resolutionsOf } from '../spring/reports/explain';
import { surveyOf } from '../spring/reports/survey';
import { compareWiring } from '../spring/wiring/compare';
import { injectionsByPoint } from '../spring/wiring/injections';
import type { Problem, Workspace } from '../workspace/workspace';

export async function loadProject(workspace: Workspace, options: JvmOptions): Promise<Project> {
  const setup = new ProjectSetup(workspace, options);
  const eagerAnnotations = new Set([...setup.libraries.stereotypes.keys(), ...MARKERS, BEAN, MAPPER].map(simpleName));
  const files = await readSources({ workspace, build: setup.build, eagerAnnotations, threads: options.workers });
  setup.learnFromImports(files);
  return new JavaProject(files, setup);
}

class JavaProject implements Project {
  readonly language = 'java';
  private readonly byPath: ReadonlyMap<string, JavaFile>;
  private codebase?: Codebase;

  constructor(
    private readonly files: readonly JavaFile[],
    private readonly setup: ProjectSetup,
  ) {
    this.byPath = new Map(files.map((file) => [file.path, file]));
  }

  get semanticModel(): Codebase {
    return (this.codebase ??= new Codebase(this.files, this.setup));
  }

  get paths(): string[] {
    return [...this.byPath.keys()];
  }

  get problems(): Problem[] {
    const faults = this.files
      .filter((file) => file.isBroken)
      .map((file) => ({ ...file.locate(file.fault!.offset), message: file.fault!.message }));
    return [...this.setup.problems, ...faults];
  }

  get evidence(): string[] {
    const { text, nextStep } = this.setup.build.classPathSummary();
    return [nextStep ? `${text} ${nextStep}` : text];
  }

  get gaps(): readonly Gap[] {
    return this.setup.build.classPathSummary().gaps;
  }

  release(replaced: Iterable<string>): void {
    this.codebase = undefined;
    for (const path of replaced) this.byPath.get(path)!.forget();
  }

  textOf(path: string): string {
    return this.byPath.get(path)!.source;
  }

  moduleOf(path: string): string {
    return this.setup.build.moduleOf(path).folder;
  }

  revise(texts: ReadonlyMap<string, string>): Project {
    const revised = this.files.map((file) => (texts.has(file.path) ? file.revised(texts.get(file.path)!) : file));
    return new JavaProject(revised, this.setup);
  }

  compare(after: Project, options: CodemodOptions, extent?: Extent): Difference[] {
    return compareWiring(this.semanticModel, (after as JavaProject).semanticModel, options, extent);
  }

  survey(): Survey {
    return surveyOf(this.semanticModel);
  }

  cycleEdges(): CycleEdge[][] {
    return cycleEdgesOf(this.semanticModel);
  }

  points(): Place[] {
    const { semanticModel: codebase } = this;
    const parameters = [...codebase.once(injectionsByPoint).keys()].filter(({ style }) => style === 'constructor');
    return [...[...codebase.once(injectedMembers).values()].flat().flatMap(placesOf), ...parameters.map(placeOfPoint)];
  }

  resolve(className: string, member: string): Resolution[] {
    return resolutionsOf(this.semanticModel, className, member);
  }
}
