import { chmodSync } from 'node:fs';
import { type ApplyOptions, applyPlan } from '../../src/apply/apply';
import { openWorkspace } from '../../src/workspace/reading/disk-workspace';
import type { TempProject } from '../support/cli';
import { textPlan, THREE_PHASES } from '../support/text-plan';

/** The first phase changes A and B, and the last one B and C. */
export const BEFORE = {
  'A.java': '@Service class A {}\n',
  'b [1]/B.java': '@Service class B { @Autowired A a; }\r\n',
  'c/C.java': 'class C { @Autowired B b; }',
  'notes.txt': 'notes\n',
};
export const HALFWAY = {
  ...BEFORE,
  'A.java': '@Service("named") class A {}\n',
  'b [1]/B.java': '@Service("named") class B { @Autowired A a; }\r\n',
};
export const AFTER = {
  ...HALFWAY,
  'b [1]/B.java': '@Service("named") class B { private final A a; }\r\n',
  'c/C.java': 'class C { private final B b; }',
};
export const CHANGED = ['A.java', 'b [1]/B.java', 'c/C.java'];

/** Succeeds until the last phase is written. */
export const FAILS_AT_LAST_PHASE = '! grep -q final c/C.java';

/** Plans now, and gives the function that writes the plan. */
export function planned(root: string, phases = THREE_PHASES) {
  const workspace = openWorkspace(root);
  const plan = textPlan(workspace, phases);
  return (options: Partial<ApplyOptions> = {}) =>
    applyPlan(workspace, plan, { allowDirty: false, commit: false, ...options });
}

export function apply(project: TempProject, options: Partial<ApplyOptions> = {}) {
  return planned(project.root)(options);
}

export function addHook(project: TempProject, name: string, script: string) {
  project.write({ [`.git/hooks/${name}`]: `#!/bin/sh\n${script}\n` });
  chmodSync(project.path(`.git/hooks/${name}`), 0o755);
  project.git('config', 'core.hooksPath', project.path('.git/hooks'));
  return project;
}

export const subjects = (project: TempProject) => project.git('log', '--reverse', '--format=%s').split('\n');
