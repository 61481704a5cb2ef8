import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { PHASE_NAMES, phaseOf } from '../../src/languages/codemods';
import { loadProject } from '../../src/languages/typescript';
import { DEFAULT_CODEMOD_OPTIONS, type PhaseName } from '../../src/plan/options';
import { planPhases } from '../../src/plan/plan';
import { workspaceOf } from '../../src/workspace/workspace';
import { type Files, readTree } from './java-projects';

const REPOSITORY = join(__dirname, '../..');
const FIXTURES = join(REPOSITORY, '__testfixtures__');

const filesOf = (source: string | Files): Files => (typeof source === 'string' ? { 'app.ts': source } : source);

export function projectOf(source: string | Files, options = {}) {
  return loadProject(workspaceOf(filesOf(source)), options);
}

/** Runs one codemod on a text, which is then app.ts, or on several files. */
export async function migrate(
  source: string | Files,
  {
    phase = 'field-to-constructor' as PhaseName,
    options = {},
    project = { decoratorSources: ['spring-style=.'] } as object,
    canEdit = (path: string) => !!path,
    withheld = undefined,
  } = {},
) {
  const files = filesOf(source);
  const workspace = workspaceOf(files);
  const spec = phaseOf(phase, { options: { ...DEFAULT_CODEMOD_OPTIONS, ...options }, canEdit, withheld });
  const { phases, problems } = await planPhases(workspace, [await loadProject(workspace, project)], [spec]);
  const { changed, skipped, notes, files: changes } = phases[0];
  const after = { ...files, ...Object.fromEntries(changes.map(({ path, after }) => [path, after])) };
  const nameOf = (place) => [place.class, place.member].filter(Boolean).join('.');
  return {
    files: after,
    text: after['app.ts'],
    changed: changed.map(nameOf),
    skips: skipped.map((skip) => `${nameOf(skip)}=${skip.code}`),
    skipped,
    notes,
    problems,
  };
}

/** Each `<case>.input.ts`, and each folder `<case>/input` whose name does not start with `java-`. */
export function typescriptFixtures() {
  return PHASE_NAMES.filter((codemod) => existsSync(join(FIXTURES, codemod))).flatMap((codemod) =>
    readdirSync(join(FIXTURES, codemod)).flatMap((entry) => {
      const isFile = entry.endsWith('.input.ts');
      if (!isFile && (entry.includes('.') || entry.startsWith('java-'))) return [];
      const name = entry.replace('.input.ts', '');
      const [input, output] = ['input', 'output'].map((side) =>
        isFile
          ? filesOf(readFileSync(join(FIXTURES, codemod, `${name}.${side}.ts`), 'utf8'))
          : readTree(join(FIXTURES, codemod, name, side)),
      );
      return [{ codemod, name, isFile, input, output }];
    }),
  );
}

/** The real containers and Babel's plug-ins resolve from this folder only. */
export const CONTAINERS = join(REPOSITORY, '__tests__/containers');
export const requireContainer = createRequire(join(CONTAINERS, 'package.json'));
