import { Rewrite } from '../../../src/jvm/java/edit/rewrite';
import type { TypeSymbol } from '../../../src/jvm/symbols/symbols';
import { AUTOWIRED } from '../../../src/libraries/spring/framework';
import { INJECT, RESOURCE } from '../../../src/libraries/standard/injection';
import type { Outcome } from '../../../src/plan/outcome';
import type { PhaseRequest } from '../../../src/plan/project';
import { type InjectedMember, liveMembers, placesOf } from '../../../src/spring/points/members';
import type { Codebase } from '../../../src/spring/project/codebase';
import { editableMembers, strayAnnotationSkips } from '../../../src/spring/safety/eligibility';
import { skipsOf } from '../../../src/spring/safety/obstacle';
import { groupBy, unique } from '../../../src/support/collections';
import { type Construction, writeSetUp } from '../../shared/java/write-set-up';
import { constructionsOf, writeCallers } from './edits/write-callers';
import { writeConstructor } from './edits/write-constructor';
import { dropRedundantInjection, writeMembers } from './edits/write-members';
import { Candidates } from './members/candidates';
import { keepCreationOrder } from './members/creation-order';
import { breakCycles, keepCycles, type LazyMoves } from './members/cycles';
import { isAbout } from './members/moves';
import { notesOn } from './notes/notes';
import { ClassPlanner } from './plans/class-plan';
import { type FamilyPlan, planFamily } from './plans/family';
import { layOut, type Layout } from './plans/layout';

interface Settled {
  readonly families: readonly FamilyPlan[];
  readonly lazy: LazyMoves;
}

/** Injected fields and plain setters become constructor parameters. */
export function fieldToConstructor(codebase: Codebase, phase: PhaseRequest): Outcome {
  const { options, canEdit } = phase;
  const members = editableMembers(codebase, canEdit).filter((member) => isAbout(member, options));
  const candidates = new Candidates(codebase, members, phase);
  const settled = settle(codebase, candidates, phase);
  const held = [...candidates.held, ...settled.families.flatMap(({ overLimit }) => [...overLimit])];
  const families = settled.families.map((family) => layOut(codebase, family, settled.lazy, options));
  return {
    changes: write(codebase, candidates, families, settled.lazy).changes(),
    skips: [
      ...held.flatMap(([member, reason]) => skipsOf(placesOf(member), reason)),
      ...strayAnnotationSkips(codebase, [AUTOWIRED, ...INJECT, ...RESOURCE], canEdit),
    ],
    notes: notesOn(
      codebase,
      families.flatMap((layouts) => [...layouts.values()]),
      settled.lazy,
    ),
  };
}

export function pending(codebase: Codebase): number {
  return liveMembers(codebase)
    .flatMap(({ points }) => points)
    .filter(({ request }) => request.mode !== 'value').length;
}

/** Holding one member back can hold back others, so this goes round until nothing more is held. */
function settle(codebase: Codebase, candidates: Candidates, phase: PhaseRequest): Settled {
  const { options } = phase;
  const planner = new ClassPlanner(codebase, phase);
  const roots = new Map<TypeSymbol, TypeSymbol>();
  const rootOf = ({ owner }: InjectedMember): TypeSymbol =>
    codebase.hierarchy.inherit(owner, roots, (type, above) => above ?? type);
  if (options.cycles === 'keep') keepCycles(codebase, candidates);

  const families = new Map<TypeSymbol, FamilyPlan>();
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
  families: readonly ReadonlyMap<TypeSymbol, Layout>[],
  lazy: LazyMoves,
): Rewrite {
  const rewrite = new Rewrite(codebase);
  const constructions: Construction[] = [];
  for (const layouts of families) {
    const moved = unique([...layouts.values()].flatMap(({ own }) => own.map(({ move }) => move.member)));
    rewrite.step(moved.flatMap(placesOf), (editorOf) => {
      for (const layout of layouts.values()) {
        const editor = editorOf(layout.type);
        writeMembers(codebase, editor, layout, lazy);
        writeConstructor(editor, layout, layouts.get(codebase.hierarchy.superclass(layout.type)!), lazy);
        writeCallers(editorOf, layout, lazy);
        for (const construction of constructionsOf(layout)) {
          editorOf(construction.subject.test);
          constructions.push(construction);
        }
      }
    });
  }
  // One test may build classes of several families, and gets one set-up method for them all.
  for (const [test, own] of groupBy(constructions, ({ subject }) => subject.test)) {
    rewrite.step([], (editorOf) => writeSetUp(codebase, editorOf(test), own));
  }
  for (const moves of candidates.redundant) {
    const { member } = moves[0]!;
    rewrite.step(placesOf(member), (editorOf) => dropRedundantInjection(codebase, editorOf(member.owner), moves));
  }
  return rewrite;
}
