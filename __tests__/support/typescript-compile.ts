import { execFileSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { cached, groupBy } from '../../src/support/collections';
import type { Files } from './java-projects';
import { CONTAINERS } from './typescript';

/** In place of @types/node and the DOM's types, which take the compiler a second to read. */
const GLOBALS =
  'declare const console: { log(...values: unknown[]): void };\ndeclare function setTimeout(run: () => void): void;';
const resolutions = new Map<string, ts.ResolvedModuleWithFailedLookupLocations>();
const libraryFiles = new Map<string, ts.SourceFile | undefined>();

/**
 * Type-checks files as if they lay beside the containers, and gives the JavaScript under the same names. `aliases`
 * gives a library another version, as in `{ inversify: 'inversify6' }`.
 */
export function compile(files: Files, more: ts.CompilerOptions = {}, aliases: Record<string, string> = {}) {
  const folder = join(CONTAINERS, 'in-memory').replaceAll('\\', '/');
  const sources = new Map(
    Object.entries({ ...files, 'globals.d.ts': GLOBALS }).map(([path, text]) => [`${folder}/${path}`, text]),
  );
  const options = {
    target: ts.ScriptTarget.ES2022,
    lib: ['lib.es2022.d.ts'],
    module: ts.ModuleKind.Node16,
    moduleDetection: ts.ModuleDetectionKind.Force,
    strict: true,
    allowJs: true,
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
    skipLibCheck: true,
    types: [],
    rootDir: folder,
    outDir: '/out',
    ...more,
  };
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.readFile = (path) => sources.get(path) ?? ts.sys.readFile(path);
  host.fileExists = (path) => sources.has(path) || ts.sys.fileExists(path);
  host.directoryExists = (path) => path.startsWith(folder) || ts.sys.directoryExists(path);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
  host.getSourceFile = (path, ...rest) =>
    sources.has(path) ? getSourceFile(path, ...rest) : cached(libraryFiles, path, () => getSourceFile(path, ...rest));
  host.resolveModuleNameLiterals = (literals, importer) =>
    literals.map(({ text }) => {
      const resolve = () => ts.resolveModuleName(aliases[text] ?? text, importer, options, host);
      const isOwn = importer.startsWith(folder);
      if (isOwn && text.startsWith('.')) return resolve();
      return cached(resolutions, `${isOwn ? aliases[text] : dirname(importer)} ${text}`, resolve);
    });
  const roots = [...sources.keys()].filter((path) => /\.[jt]sx?$/.test(path));
  const program = ts.createProgram(roots, options, host);
  const scripts: Record<string, string> = {};
  program.emit(undefined, (path, text) => (scripts[path.slice('/out/'.length)] = text));
  const errors = [
    ...program.getOptionsDiagnostics(),
    ...program.getGlobalDiagnostics(),
    ...roots
      .map((path) => program.getSourceFile(path))
      .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]),
  ];
  return { scripts, errors: errors.map((error) => ts.formatDiagnostic(error, host).trim()) };
}

/** Compiles several programs in one go, since the compiler is slow to start. */
export function compileEach(programs: readonly Files[], options: ts.CompilerOptions = {}, aliases = {}) {
  const entries = programs.flatMap((files, at) =>
    Object.entries(files).map(([path, text]) => [`p${at}/${path}`, text]),
  );
  const { scripts, errors } = compile(Object.fromEntries(entries), options, aliases);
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
    const script = join(CONTAINERS, 'boot-container.js');
    const output = execFileSync(process.execPath, [script, container], {
      input,
      maxBuffer: Infinity,
      encoding: 'utf8',
    });
    JSON.parse(output.trim().split('\n').at(-1)!).forEach((wiring, at) => results.set(own[at], wiring));
  }
  return runs.map((run) => results.get(run));
}
