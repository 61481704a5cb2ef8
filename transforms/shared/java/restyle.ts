import type { FileEditor } from '../../../src/jvm/java/edit/file-editor';
import { Rewrite } from '../../../src/jvm/java/edit/rewrite';
import type { Outcome, Skip } from '../../../src/plan/outcome';
import type { PhaseRequest } from '../../../src/plan/project';
import { type InjectedMember, placesOf, type Point } from '../../../src/spring/points/members';
import type { Request } from '../../../src/spring/points/request';
import type { Codebase } from '../../../src/spring/project/codebase';
import { divergenceAnywhere } from '../../../src/spring/test-contexts/divergence';
import { annotationReaderObstacle } from '../../../src/spring/creators/annotation-readers';
import type { Comparison, Divergence } from '../../../src/spring/resolution/divergence';
import { asking } from '../../../src/spring/resolution/lookup';
import { editableMembers, strayAnnotationSkips } from '../../../src/spring/safety/eligibility';
import { obstacle, type Obstacle, skipsOf } from '../../../src/spring/safety/obstacle';
import { membersReadBy } from '../../../src/spring/safety/setters';
import { injectionsOf, requestIn } from '../../../src/spring/wiring/injections';
import { commonObstacle } from './exclusions';
import { heldForOrder } from './filling-order';

/** A codemod that gives injected members other annotations and leaves them where they are. */
export interface Restyling {
  /** The annotations that it looks at outside members too. */
  readonly markers: readonly string[];
  isAbout(member: InjectedMember): boolean;
  decide(member: InjectedMember): Obstacle | ((editor: FileEditor) => void);
}

export function restyle(codebase: Codebase, phase: PhaseRequest, restyling: Restyling): Outcome {
  const { canEdit } = phase;
  const rewrite = new Rewrite(codebase);
  const skips: Skip[] = strayAnnotationSkips(codebase, restyling.markers, canEdit);
  const members = editableMembers(codebase, canEdit).filter((one) => restyling.isAbout(one));
  const decisions = new Map(
    members.map((member) => [
      member,
      commonObstacle(codebase, member, phase) ??
        annotationReaderObstacle(codebase, member) ??
        orderObstacle(codebase, member) ??
        restyling.decide(member),
    ]),
  );
  const converted = members.filter((member) => typeof decisions.get(member) === 'function');
  for (const [member, reason] of heldForOrder(codebase, converted)) decisions.set(member, reason);
  for (const [member, decision] of decisions) {
    if (typeof decision === 'function') {
      rewrite.step(placesOf(member), (editorOf) => decision(editorOf(member.owner)));
    } else skips.push(...skipsOf(placesOf(member), decision));
  }
  return { changes: rewrite.changes(), skips, notes: [] };
}

/** Spring fills all `@Resource` members before any `@Autowired` one. */
function orderObstacle(codebase: Codebase, member: InjectedMember): Obstacle | undefined {
  const [read] = membersReadBy(codebase, member);
  return read && obstacle('injection-order', `It may rely on ${read.points[0]!.member} having been injected first.`);
}

/** How the member could get another bean if each of its points made the request that `change` gives. */
export function divergenceOf(
  codebase: Codebase,
  member: InjectedMember,
  change: (point: Point) => Request,
  comparison: Comparison,
): Divergence | undefined {
  for (const point of member.points) {
    const changed = { ...point, request: change(point) };
    for (const { lookup } of injectionsOf(codebase, point)) {
      const heir = lookup.bean?.classes.length === 1 ? lookup.bean.classes[0]! : point.owner;
      const found = divergenceAnywhere(lookup, asking(lookup, requestIn(codebase, changed, heir)), comparison);
      if (found) return found;
    }
  }
  return undefined;
}
