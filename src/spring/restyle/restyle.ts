import type { FileEditor } from '../../jvm/java/edit/file-editor';
import { Rewrite } from '../../jvm/java/edit/rewrite';
import type { Outcome, Skip } from '../../plan/outcome';
import type { PhaseRequest } from '../../plan/project';
import type { Codebase } from '../codebase';
import { type InjectedMember, placesOf, type Point } from '../points/members';
import type { Request } from '../points/request';
import { type Comparison, type Divergence, divergence } from '../resolution/divergence';
import { asking } from '../resolution/lookup';
import { commonObstacle, editableMembers, strayAnnotationSkips } from '../safety/eligibility';
import { obstacle, type Obstacle, skipsOf } from '../safety/obstacle';
import { membersReadBy } from '../safety/setters';
import { injectionsOf, requestIn } from '../wiring/injections';

/** A codemod that gives injected members other annotations and leaves them where they are. */
export interface Restyling {
  /** The annotations that it looks at outside members too. */
  readonly markers: readonly string[];
  isAbout(member: InjectedMember): boolean;
  decide(member: InjectedMember): Obstacle | ((editor: FileEditor) => void);
}

export function restyle(codebase: Codebase, { canEdit }: PhaseRequest, restyling: Restyling): Outcome {
  const rewrite = new Rewrite(codebase.program);
  const skips: Skip[] = strayAnnotationSkips(codebase, restyling.markers, canEdit);
  for (const member of editableMembers(codebase, canEdit).filter((one) => restyling.isAbout(one))) {
    const decision = commonObstacle(codebase, member) ?? orderObstacle(codebase, member) ?? restyling.decide(member);
    if (typeof decision === 'function') {
      rewrite.step(placesOf(member), (editorOf) => decision(editorOf(member.owner.file)));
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
      const found = divergence(lookup, asking(lookup, requestIn(codebase, changed, heir)), comparison);
      if (found) return found;
    }
  }
  return undefined;
}
