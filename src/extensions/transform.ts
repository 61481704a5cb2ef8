import { basename, dirname, join, parse, resolve } from 'node:path';
import type { API, FileInfo } from 'jscodeshift';
import { validate } from '../config/validate';
import type { RegisteredCodemod, Rewrite } from '../plan/codemod';
import type { Change } from '../plan/outcome';
import type { LanguageName, Project } from '../plan/project';
import { UserError } from '../support/user-error';
import { lineAt } from '../workspace/lines';
import { withLineEndsOf } from './line-ends';
import { type Exports, loadModule } from './load-module';
import { jscodeshiftFor, PARSER_NAMES, type ParserChoice } from './parsers';
import { describeThrown, placeOfFile } from './user-code';

interface Transform {
  /** The path as the user gave it. */
  readonly given: string;
  readonly run: (file: FileInfo, api: API, options: object) => unknown;
  readonly parser?: ParserChoice;
  readonly options: object;
}

export interface TransformContext {
  /** The folder that the project's paths start from. */
  readonly root: string;
  /** Those that the project has sources in. */
  readonly languages: ReadonlySet<LanguageName | undefined>;
  readonly options: Readonly<Record<string, unknown>>;
  /** The names of other codemods. */
  readonly taken: readonly string[];
}

/** A jscodeshift transform as a codemod, whose changes are one file each. */
export async function loadTransform(
  given: string,
  { root, languages, options, taken }: TransformContext,
): Promise<RegisteredCodemod> {
  const exported = await loadModule(given, 'transform');
  const { run, parser = options.parser, extensions } = partsOf(exported);
  if (!run) throw new UserError(`The transform ${given} must export a function, as its default or as module.exports.`);
  if (typeof (parser as { parse?: unknown } | undefined)?.parse !== 'function' && parser !== undefined) {
    validate(parser, { type: 'string', enum: PARSER_NAMES }, given, 'parser');
  }
  if (extensions !== undefined) validate(extensions, { type: 'array', items: { type: 'string' } }, given, 'extensions');
  const endings = (extensions as string[] | undefined)?.map((ending) => ending.replace(/^\.?/, '.'));
  const transform = { given, run, parser: parser as ParserChoice | undefined, options };
  const rewrite = rewriteWith(transform, root, (path) => endings?.some((ending) => path.endsWith(ending)) ?? true);
  const wantsScripts = endings?.some((ending) => ending !== '.java') ?? true;
  // Where there are no scripts, a transform that names no endings must be meant for Java.
  const wantsJava = endings?.includes('.java') ?? !languages.has('typescript');
  const passesOverJava = !endings && languages.has('java');
  const name = nameOf(given, taken);
  return {
    name,
    alias: given,
    appended: 'always',
    title: `Run the transform ${name}`,
    demand: 'would be changed by the transform',
    scope: "It leaves this point's file as it is.",
    typescript: wantsScripts ? (passesOverJava ? hintingAtJava(rewrite) : rewrite) : undefined,
    java: wantsJava ? rewrite : undefined,
  };
}

/** Node wraps a CommonJS module's exports in a `default` of its own when it is imported. */
function partsOf(exported: Exports): { run?: Transform['run']; parser?: unknown; extensions?: unknown } {
  const inner = Object(exported.default) as Exports;
  const run = [exported.default, inner.default, exported].find((value) => typeof value === 'function');
  return {
    run: run as Transform['run'] | undefined,
    parser: exported.parser ?? inner.parser,
    extensions: exported.extensions ?? inner.extensions,
  };
}

/** The name goes into the names of patches too. */
function nameOf(given: string, taken: readonly string[]): string {
  const { name: stem } = parse(given);
  const name = (stem === 'index' ? basename(dirname(resolve(given))) : stem).replace(/[^\w.-]+/g, '-');
  let free = name;
  for (let number = 2; taken.includes(free); number++) free = `${name}-${number}`;
  return free;
}

function rewriteWith(transform: Transform, root: string, wants: (path: string) => boolean): Rewrite {
  return async (project, { canEdit }) => {
    // These have a warning already, and the self-check could not judge a change to them.
    const broken = new Set((project as Project).problems.map(({ file }) => file));
    const changes: Change[] = [];
    const notes: string[] = [];
    const stats = new Map<string, number>();
    for (const path of project.paths.filter((one) => wants(one) && canEdit(one) && !broken.has(one))) {
      const before = project.textOf(path);
      const jscodeshift = jscodeshiftFor(path, path.endsWith('.java') ? NO_JAVA_PARSER : transform.parser);
      const after = await call(
        transform,
        path,
        { path: join(root, path), source: before },
        {
          j: jscodeshift,
          jscodeshift,
          report: (message) => notes.push(`${path}: ${message}`),
          stats: (name, quantity = 1) => stats.set(name, (stats.get(name) ?? 0) + quantity),
        },
      );
      if (after !== before) changes.push(changeOf(path, before, after));
    }
    return { changes, notes: [...notes, ...[...stats].map(([name, total]) => `${name}: ${total}`)] };
  };
}

function hintingAtJava(rewrite: Rewrite): Rewrite {
  return async (project, phase) => {
    const outcome = await rewrite(project, phase);
    const hint = "It was given the scripts only. For Java, a transform exports extensions = ['java'].";
    return outcome.changes?.length ? outcome : { notes: [...(outcome.notes ?? []), hint] };
  };
}

const NO_JAVA_PARSER = {
  parse(): never {
    throw new Error('jscodeshift cannot parse Java; a transform can only work on the text of file.source');
  },
};

/** The file's new text. As under jscodeshift, a transform that returns nothing leaves it. */
async function call({ given, run, options }: Transform, path: string, file: FileInfo, api: API): Promise<string> {
  const { source } = file;
  const fail = (cause: string): never => {
    throw new UserError(`The transform ${given} failed on ${path}: ${cause}`);
  };
  let output: unknown;
  try {
    output = await run(file, api, options);
  } catch (error) {
    fail(describeThrown(error, resolve(given)));
  }
  if (!output || output === source) return source;
  if (typeof output !== 'string') return fail('it must return the new text, as toSource() does, or nothing.');
  return withLineEndsOf(source, output);
}

function changeOf(file: string, before: string, after: string): Change {
  let start = 0;
  while (start < before.length && before[start] === after[start]) start++;
  return {
    members: [placeOfFile(file, lineAt(before, start))],
    edits: [{ file, start, end: before.length, text: after.slice(start) }],
  };
}
