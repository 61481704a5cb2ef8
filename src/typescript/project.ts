import { autowiredToResource } from '../../transforms/autowired-to-resource/typescript';
import { explicitBeanNames } from '../../transforms/explicit-bean-names/typescript';
import { fieldToConstructor } from '../../transforms/field-to-constructor/typescript';
import { qualifierToResource } from '../../transforms/qualifier-to-resource/typescript';
import { resourceToQualifier } from '../../transforms/resource-to-qualifier/typescript';
import type { PhaseName } from '../plan/options';
import type { Outcome } from '../plan/outcome';
import type { Difference, PhaseRequest, Project, Resolution, Survey } from '../plan/project';
import type { Problem, Workspace } from '../workspace/workspace';
import { compareWiring } from './compare';
import { type DecoratorSource, Recogniser } from './containers/decorator-sources';
import type { Codemod } from './edit/proposal';
import { type EmptyProject, NO_OUTCOME } from './empty-project';
import { Layout } from './modules/layout';
import { Sources } from './sources';
import { resolutionsOf, surveyOf } from './survey';
import { Model } from './wiring/model';

const CODEMODS: Partial<Record<PhaseName, Codemod>> = {
  'explicit-bean-names': explicitBeanNames,
  'field-to-constructor': fieldToConstructor,
  'qualifier-to-resource': qualifierToResource,
  'autowired-to-resource': autowiredToResource,
  'resource-to-qualifier': resourceToQualifier,
};

export function projectOf(
  workspace: Workspace,
  texts: ReadonlyMap<string, string>,
  decoratorSources: readonly DecoratorSource[],
): Project {
  const layout = new Layout(workspace);
  const sources = Sources.of(texts);
  // A damaged tsconfig must be among the problems from the start.
  for (const { path, classes } of sources.files) if (classes.length > 0) layout.settingsOf(path);
  return new TypeScriptProject(new Model(sources, layout, new Recogniser(decoratorSources, layout)), [
    ...layout.problems,
  ]);
}

class TypeScriptProject implements Project {
  readonly problems: readonly Problem[];

  constructor(
    private readonly model: Model,
    private readonly configProblems: readonly Problem[],
  ) {
    this.problems = [...configProblems, ...model.sources.problems];
  }

  textOf(path: string): string {
    return this.model.sources.textOf(path);
  }

  propose(request: PhaseRequest): Outcome {
    return CODEMODS[request.name]?.(this.model, request) ?? NO_OUTCOME;
  }

  revise(texts: ReadonlyMap<string, string>): Project {
    const { sources, layout, recogniser } = this.model;
    return new TypeScriptProject(new Model(sources.with(texts), layout, recogniser), this.configProblems);
  }

  compare(after: Project | EmptyProject): Difference[] {
    const parsed = 'parse' in after ? after.parse() : after;
    return compareWiring(this.model, (parsed as TypeScriptProject).model);
  }

  survey(): Survey {
    return surveyOf(this.model);
  }

  resolve(className: string, member: string): Resolution[] {
    return resolutionsOf(this.model, className, member);
  }
}
