import { applyPlan } from '../apply/apply';
import { describePlan } from './plan';
import type { ApplyResult } from './results';
import { planOf, type Session } from './session';

export interface WriteOptions {
  /** Write although the git working tree has uncommitted changes. */
  readonly allowDirty?: boolean;
  /** Make one git commit for each phase that changes something. */
  readonly commit?: boolean;
  /** A shell command to run after each phase. If it fails, that phase is taken back and the apply stops. */
  readonly run?: string;
}

/** `lines` says whether places are given as the files were, like those of a plan, or as they have become. */
export async function applySession(
  session: Session,
  { allowDirty = false, commit = false, run }: WriteOptions,
  lines: 'before' | 'after' = 'before',
): Promise<ApplyResult> {
  const plan = planOf(session);
  session.progress(undefined);
  const { commits, failed } = await applyPlan(session.workspace, plan, { allowDirty, commit, run });
  const kept = plan.phases.slice(0, failed?.index);
  return {
    ...describePlan(session, { ...plan, phases: kept }, lines === 'after' ? kept.length : 0),
    commits,
    ...(failed && { failed: { phase: failed.phase, message: failed.message } }),
  };
}
