import type { PlanPart } from '../plan/parts';
import type { PhasePlan, Plan } from '../plan/plan';
import type { WritableFolder } from '../workspace/reading/disk-workspace';
import { netReplacements, type Replacement } from './store/replace-files';

/** What is written, checked and committed in one go: a phase, or a part with all its phases. */
export interface Step {
  /** Those that change something. */
  readonly phases: readonly PhasePlan[];
  readonly part?: string;
  /** Its position among the plan's phases or parts. A plan may run one codemod twice. */
  readonly index: number;
  readonly replacements: readonly Replacement[];
}

export function stepsOf(target: WritableFolder, plan: Plan, parts?: readonly PlanPart[]): Step[] {
  const stepOf = (phases: readonly PhasePlan[], index: number): Step => ({
    phases: phases.filter(({ files }) => files.length > 0),
    index,
    replacements: netReplacements(
      phases
        .flatMap(({ files }) => files)
        .map(({ path, before, after }) => ({
          path,
          before: target.bytesOf(path, before),
          after: target.bytesOf(path, after),
        })),
    ),
  });
  const steps =
    parts?.map(({ name, phases }, index) => ({ ...stepOf(phases, index), part: name })) ??
    plan.phases.map((phase, index) => stepOf([phase], index));
  return steps.filter(({ replacements }) => replacements.length > 0);
}
