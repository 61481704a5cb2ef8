import type { Place } from '../plan/outcome';
import type { CycleEdge, Difference, Project, Resolution, Survey } from '../plan/project';
import type { Problem, Workspace } from '../workspace/workspace';
import { compareWiring } from './compare';
import { type DecoratorSource, SourceRecogniser } from './containers/decorator-sources';
import type { Model } from './model/model';
import { ProjectModel } from './model/project-model';
import { Layout } from './packages/layout';
import { cyclesOutsideTests, resolutionsOf, surveyOf } from './survey';
import { placeOf } from './symbols/project-class';
import { Sources } from './symbols/sources';

export function projectOf(
  workspace: Workspace,
  texts: ReadonlyMap<string, string>,
  decoratorSources: readonly DecoratorSource[],
): Project {
  const layout = new Layout(workspace);
  const sources = Sources.of(texts);
  // A damaged tsconfig must be among the problems from the start.
  for (const { path, classes } of sources.files) if (classes.length > 0) layout.settingsOf(path);
  return new TypeScriptProject(new ProjectModel(sources, layout, new SourceRecogniser(decoratorSources, layout)), [
    ...layout.problems,
  ]);
}

class TypeScriptProject implements Project {
  readonly language = 'typescript';
  readonly problems: readonly Problem[];

  constructor(
    readonly semanticModel: Model,
    private readonly configProblems: readonly Problem[],
  ) {
    this.problems = [...configProblems, ...semanticModel.sources.problems];
  }

  textOf(path: string): string {
    return this.semanticModel.sources.textOf(path);
  }

  get paths(): string[] {
    return this.semanticModel.sources.paths;
  }

  moduleOf(path: string): string | undefined {
    return this.semanticModel.layout.packages.owning(path)?.folder.replace(/^\.$/, '');
  }

  points(): Place[] {
    return this.semanticModel.classes.flatMap((owner) => this.semanticModel.pointsOf(owner)).map(placeOf);
  }

  cycleEdges(): CycleEdge[][] {
    return cyclesOutsideTests(this.semanticModel).edges();
  }

  revise(texts: ReadonlyMap<string, string>): Project {
    const { sources, layout, recogniser } = this.semanticModel;
    return new TypeScriptProject(new ProjectModel(sources.with(texts), layout, recogniser), this.configProblems);
  }

  compare(after: Project): Difference[] {
    const parsed = after.parseAll?.() ?? after;
    return compareWiring(this.semanticModel, (parsed as TypeScriptProject).semanticModel);
  }

  survey(): Survey {
    return surveyOf(this.semanticModel);
  }

  resolve(className: string, member: string): Resolution[] {
    return resolutionsOf(this.semanticModel, className, member);
  }
}
