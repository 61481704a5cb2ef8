import { Rewrite } from '../../../src/jvm/java/edit/rewrite';
import type { Declaration } from '../../../src/jvm/java/model/declaration';
import type { CodemodOptions } from '../../../src/plan/options';
import type { Outcome } from '../../../src/plan/outcome';
import type { PhaseRequest } from '../../../src/plan/project';
import type { Codebase } from '../../../src/spring/codebase';
import { type Construction, writeSetUp } from '../../../src/spring/mockito/write-set-up';
import { AUTOWIRED, INJECT, RESOURCE } from '../../../src/spring/names';
import { type InjectedMember, placesOf } from '../../../src/spring/points/members';
import { editableMembers, strayAnnotationSkips } from '../../../src/spring/safety/eligibility';
import { skipsOf } from '../../../src/spring/safety/obstacle';
import { groupBy, unique } from '../../../src/support/collections';
import { Candidates } from './candidates';
import { ClassPlanner } from './class-plan';
import { breakCycles, keepCreationOrder, keepCycles, type LazyMoves } from './cycles';
import { type FamilyPlan, planFamily } from './family';
import { layOut } from './layout';
import { isAbout } from './moves';
import { constructionsOf, writeCallers } from './write-callers';
import { writeConstructor } from './write-constructor';
import { dropRedundantInjection, writeMembers } from './write-members';

interface Settled {
  readonly families: readonly FamilyPlan[];
  readonly lazy: LazyMoves;
}

/** Injected fields and plain setters become constructor parameters. */
export function fieldToConstructor(codebase: Codebase, phase: PhaseRequest): Outcome {
  const { options, canEdit } = phase;
  const members = editableMembers(codebase, canEdit).filter((member) => isAbout(member, options));
  const candidates = new Candidates(codebase, members, options);
  const settled = settle(codebase, candidates, phase);
  const held = [...candidates.held, ...settled.families.flatMap(({ overLimit }) => [...overLimit])];
  return {
    changes: write(codebase, candidates, settled, options).changes(),
    skips: [
      ...held.flatMap(([member, reason]) => skipsOf(placesOf(member), reason)),
      ...strayAnnotationSkips(codebase, [AUTOWIRED, ...INJECT, ...RESOURCE], canEdit),
    ],
    notes: [...settled.lazy].map(
      ([{ member, variable }, cycle]) =>
        `Added @Lazy to ${member.owner.name}.${variable.name.text} to break ${cycle.join(' -> ')}.`,
    ),
  };
}

/** Holding one member back can hold back others, so this goes round until nothing more is held. */
function settle(codebase: Codebase, candidates: Candidates, phase: PhaseRequest): Settled {
  const { options } = phase;
  const planner = new ClassPlanner(codebase, phase);
  const roots = new Map<Declaration, Declaration>();
  const rootOf = ({ owner }: InjectedMember): Declaration =>
    codebase.hierarchy.inherit(owner, roots, (type, above) => above ?? type);
  if (options.cycles === 'keep') keepCycles(codebase, candidates);

  const families = new Map<Declaration, FamilyPlan>();
  for (let stale = unique(candidates.movable.map(rootOf)); ;) {
    for (const root of stale) families.set(root, planFamily(codebase, root, planner, candidates, options));
    const overLimit = new Set([...families.values()].flatMap((family) => [...family.overLimit.keys()]));
    const moves = (member: InjectedMember): boolean => candidates.movesOf(member).length > 0 && !overLimit.has(member);
    const before = candidates.held.size;
    const lazy = options.cycles === 'lazy' ? breakCycles(codebase, candidates, moves) : new Map();
    keepCreationOrder(codebase, candidates, moves);
    if (candidates.held.size === before) return { families: [...families.values()], lazy };
    stale = unique([...candidates.held.keys()].slice(before).map(rootOf));
  }
}

function write(
  codebase: Codebase,
  candidates: Candidates,
  { families, lazy }: Settled,
  options: CodemodOptions,
): Rewrite {
  const rewrite = new Rewrite(codebase.program);
  const constructions: Construction[] = [];
  for (const family of families) {
    const layouts = layOut(codebase, family, lazy, options);
    const moved = unique([...layouts.values()].flatMap(({ own }) => own.map(({ move }) => move.member)));
    rewrite.step(moved.flatMap(placesOf), (editorOf) => {
      for (const layout of layouts.values()) {
        const editor = editorOf(layout.type.file);
        writeMembers(codebase, editor, layout, lazy);
        writeConstructor(codebase, editor, layout, layouts.get(codebase.hierarchy.superclass(layout.type)!), lazy);
        writeCallers(codebase, editorOf, layout, lazy);
        for (const construction of constructionsOf(layout)) {
          editorOf(construction.subject.test.file);
          constructions.push(construction);
        }
      }
    });
  }
  // One test may build classes of several families, and gets one set-up method for them all.
  for (const [test, own] of groupBy(constructions, ({ subject }) => subject.test)) {
    rewrite.step([], (editorOf) => writeSetUp(codebase, editorOf(test.file), own));
  }
  for (const moves of candidates.redundant) {
    const { member } = moves[0]!;
    rewrite.step(placesOf(member), (editorOf) => dropRedundantInjection(codebase, editorOf(member.owner.file), moves));
  }
  return rewrite;
}
