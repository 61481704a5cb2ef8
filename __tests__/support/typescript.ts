import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { PHASE_NAMES, phaseOf } from '../../src/languages/codemods';
import { loadProject } from '../../src/languages/typescript';
import { DEFAULT_CODEMOD_OPTIONS, type PhaseName } from '../../src/plan/options';
import { planPhases } from '../../src/plan/plan';
import { groupBy } from '../../src/support/collections';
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
    project = {},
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

/** Type-checks files as if they lay in this repository, and gives the JavaScript under the same names. */
export function compile(files: Files, more: ts.CompilerOptions = {}) {
  const folder = join(REPOSITORY, 'in-memory').replaceAll('\\', '/');
  const sources = new Map(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));
  const options = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Node16,
    moduleDetection: ts.ModuleDetectionKind.Force,
    strict: true,
    allowJs: true,
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
    skipLibCheck: true,
    types: ['node'],
    rootDir: folder,
    outDir: '/out',
    ...more,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => sources.get(path) ?? ts.sys.readFile(path);
  host.fileExists = (path) => sources.has(path) || ts.sys.fileExists(path);
  host.directoryExists = (path) => path.startsWith(folder) || ts.sys.directoryExists(path);
  const program = ts.createProgram(
    [...sources.keys()].filter((path) => !path.endsWith('.json')),
    options,
    host,
  );
  const scripts: Record<string, string> = {};
  program.emit(undefined, (path, text) => (scripts[path.slice('/out/'.length)] = text));
  const errors = ts.getPreEmitDiagnostics(program).map((error) => ts.formatDiagnostic(error, host).trim());
  return { scripts, errors };
}

/** Compiles several programs in one go, since the compiler is slow to start. */
export function compileEach(programs: readonly Files[], options: ts.CompilerOptions = {}) {
  const entries = programs.flatMap((files, at) =>
    Object.entries(files).map(([path, text]) => [`p${at}/${path}`, text]),
  );
  const { scripts, errors } = compile(Object.fromEntries(entries), options);
  return programs.map((_, at) => ({
    errors: errors.filter((error) => error.includes(`/p${at}/`) || !/\/p\d+\//.test(error)),
    scripts: Object.fromEntries(
      Object.entries(scripts)
        .filter(([path]) => path.startsWith(`p${at}/`))
        .map(([path, text]) => [path.slice(path.indexOf('/') + 1), text]),
    ),
  }));
}

/** What each property received in a real container, or `{ failure }`. */
export function boot(runs: readonly { container: string; scripts: Files }[]): Record<string, string>[] {
  const results = new Map();
  // Two versions of one container cannot share a process.
  for (const [container, own] of groupBy(runs, (run) => run.container)) {
    const input = JSON.stringify(own.map(({ scripts }) => scripts));
    const script = join(__dirname, 'boot-container.js');
    const output = execFileSync(process.execPath, [script, container], {
      input,
      maxBuffer: Infinity,
      encoding: 'utf8',
    });
    JSON.parse(output.trim().split('\n').at(-1)!).forEach((wiring, at) => results.set(own[at], wiring));
  }
  return runs.map((run) => results.get(run));
}
