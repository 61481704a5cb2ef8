import { autowiredToResource } from '../../transforms/autowired-to-resource/java';
import { explicitBeanNames, unnamedBeans } from '../../transforms/explicit-bean-names/java';
import { fieldToConstructor } from '../../transforms/field-to-constructor/java';
import { mocksToConstructor } from '../../transforms/mocks-to-constructor/java';
import { isQualified, qualifierToResource } from '../../transforms/qualifier-to-resource/java';
import { resourceToQualifier } from '../../transforms/resource-to-qualifier/java';
import type { JavaFile } from '../jvm/java/java-file';
import { forgetDeclarations } from '../jvm/java/model/source-index';
import type { CodemodOptions, PhaseName } from '../plan/options';
import type { Outcome } from '../plan/outcome';
import type { Difference, LoadProject, PhaseRequest, Project, Resolution, Survey } from '../plan/project';
import { Codebase } from '../spring/codebase';
import { mockitoSubjects } from '../spring/mockito/subjects';
import { injectedMembers, isLive } from '../spring/points/members';
import { readSources } from '../spring/read-sources';
import { resolutionsOf } from '../spring/reports/explain';
import { surveyOf } from '../spring/reports/survey';
import { Surroundings } from '../spring/surroundings';
import { compareWiring } from '../spring/wiring/compare';
import type { Problem } from '../workspace/workspace';

const CODEMODS: Readonly<Record<PhaseName, (codebase: Codebase, phase: PhaseRequest) => Outcome>> = {
  'explicit-bean-names': explicitBeanNames,
  'field-to-constructor': fieldToConstructor,
  'qualifier-to-resource': qualifierToResource,
  'autowired-to-resource': autowiredToResource,
  'resource-to-qualifier': resourceToQualifier,
  'mocks-to-constructor': mocksToConstructor,
};

export const loadProject: LoadProject = async (workspace, options) => {
  const surroundings = new Surroundings(workspace, options);
  const files = await readSources(surroundings, options.workers);
  surroundings.learnFromImports(files);
  return new JavaProject(files, surroundings);
};

class JavaProject implements Project {
  private readonly byPath: ReadonlyMap<string, JavaFile>;
  private analysis?: Codebase;

  constructor(
    private readonly files: readonly JavaFile[],
    private readonly surroundings: Surroundings,
  ) {
    this.byPath = new Map(files.map((file) => [file.path, file]));
  }

  private get codebase(): Codebase {
    return (this.analysis ??= new Codebase(this.files, this.surroundings));
  }

  release(replaced: Iterable<string>): void {
    this.analysis = undefined;
    for (const path of replaced) forgetDeclarations(this.byPath.get(path)!);
  }

  get problems(): Problem[] {
    const { files, surroundings } = this;
    const faults = files.flatMap((file) =>
      file.fault ? { ...file.locate(file.fault.offset), message: file.fault.message } : [],
    );
    return [...surroundings.problems, ...faults];
  }

  textOf(path: string): string {
    return this.byPath.get(path)!.text;
  }

  propose(request: PhaseRequest): Outcome {
    return CODEMODS[request.name](this.codebase, request);
  }

  revise(texts: ReadonlyMap<string, string>): Project {
    const { files, surroundings } = this;
    const revised = files.map((file) => (texts.has(file.path) ? file.revised(texts.get(file.path)!) : file));
    return new JavaProject(revised, surroundings);
  }

  compare(after: Project, options: CodemodOptions): Difference[] {
    return compareWiring(this.codebase, (after as JavaProject).codebase, options);
  }

  survey(): Survey {
    const { codebase } = this;
    const members = [...codebase.once(injectedMembers).values()]
      .flat()
      .filter((member) => isLive(codebase, member) && !codebase.isTest(member.owner));
    const next: Survey['next'] = [
      {
        phase: 'field-to-constructor',
        members: members.flatMap(({ points }) => points).filter(({ request }) => request.mode !== 'value').length,
      },
      { phase: 'qualifier-to-resource', members: members.filter(isQualified).length },
      {
        phase: 'explicit-bean-names',
        members: unnamedBeans(codebase).filter(({ owner, target }) => !('code' in target) && !codebase.isTest(owner))
          .length,
      },
      {
        phase: 'mocks-to-constructor',
        members: codebase.once(mockitoSubjects).filter(({ injectMocks }) => injectMocks).length,
      },
    ];
    return { ...surveyOf(codebase), next: next.filter(({ members: count }) => count > 0) };
  }

  resolve(className: string, member: string): Resolution[] {
    return resolutionsOf(this.codebase, className, member);
  }
}
