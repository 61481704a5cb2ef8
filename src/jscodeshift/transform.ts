import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, relative, resolve, sep } from 'node:path';
import { resolveSettings } from '../plan/settings';
import { languageOf } from '../languages';
import { type BuiltInName, CODEMODS } from '../languages/codemods';
import type { Skip } from '../plan/outcome';
import { cached } from '../support/collections';
import { UserError } from '../support/user-error';
import { openWorkspace, realFolder } from '../workspace/reading/disk-workspace';
import { type Workspace, workspaceOf } from '../workspace/workspace';
import { type Flags, optionsFrom } from './flags';
import { projectRootOf } from './project-root';
import { Snapshot } from './snapshot';

type Report = (message: string) => void;

/** jscodeshift's calling convention. Its test utilities pass no `report`, and may pass no path. */
export type Transform = (
  file: { readonly path?: string; readonly source: string },
  api?: { readonly report?: Report },
  flags?: Flags,
) => Promise<string | undefined>;

const BYTE_ORDER_MARK = '\ufeff';
const LOOKS_LIKE_JAVA =
  /^\s*(?:package|import)\s+(?:static\s+)?[\w.]+(?:\.\*)?;|^\s*public\s+(?:\w+\s+)*class\s|@(?:Autowired|Resource|Inject)\b(?:\([^)]*\))?\s+(?:@\w+(?:\([^)]*\))?\s+)*(?:(?:private|protected|public|final)\s+)*[A-Z][\w.<>, ?[\]]*\s\w+\s*;/m;

/** A codemod as a stock jscodeshift transform. */
export function transformFor(name: BuiltInName): Transform {
  const runs = new WeakMap<object, Map<string, Promise<Snapshot>>>();

  const read = (workspace: Workspace, path: string, root: string | undefined, flags: Flags): Promise<Snapshot> => {
    const options = { ...optionsFrom(flags), phases: [name], ...(root === undefined && { config: false as const }) };
    const { project, phases } = resolveSettings(root ?? '.', options, CODEMODS);
    const canEdit = (file: string): boolean => phases.some((phase) => phase.canEdit(file));
    return Snapshot.of(workspace, languageOf(path)!, project, { ...phases[0]!, canEdit });
  };

  const onDisk = async (given: string, source: string, report: Report, flags: Flags): Promise<string | undefined> => {
    const file = resolve(realpathSync.native(dirname(given)), basename(given));
    const language = languageOf(file);
    if (!language) return leave('it is neither Java nor TypeScript', report);
    if (!isUtf8(readFileSync(file))) {
      return leave('it is not UTF-8, and jscodeshift would garble it. The beanshift command can migrate it', report);
    }
    const root = flags.root === undefined ? projectRootOf(file) : realFolder(String(flags.root));
    const path = relative(root, file).replaceAll(sep, '/');
    // A worker process serves one run. In band, one process may serve many, each with its own flags.
    const snapshots = cached(runs, flags.runInBand ? flags : process, () => new Map());
    const snapshot = await cached(snapshots, `${language} ${root}`, () => read(openWorkspace(root), path, root, flags));
    if (snapshot.has(path)) return rewrite(snapshot, path, source, report);
    return leave(`it is ignored, build output or outside the project in ${root}. Name the project with --root`, report);
  };

  return async ({ path: given, source }, { report } = {}, flags = {}) => {
    try {
      if (report && given && existsSync(given)) return await onDisk(given, source, report, flags);
      const path =
        given && languageOf(given) ? basename(given) : LOOKS_LIKE_JAVA.test(source) ? 'Source.java' : 'source.tsx';
      const snapshot = await read(workspaceOf({ [path]: withoutMark(source) }), path, undefined, flags);
      return await rewrite(snapshot, path, source, report ?? (() => {}));
    } catch (error) {
      // jscodeshift prints the stack of whatever is thrown.
      if (error instanceof UserError) error.stack = '';
      throw error;
    }
  };
}

function leave(why: string, report: Report): undefined {
  report(`left alone: ${why}.`);
  return undefined;
}

function withoutMark(source: string): string {
  return source.startsWith(BYTE_ORDER_MARK) ? source.slice(1) : source;
}

async function rewrite(snapshot: Snapshot, path: string, source: string, report: Report): Promise<string> {
  const problem = snapshot.problemWith(path);
  if (problem) throw new UserError(`${problem.line ? `line ${problem.line}: ` : ''}${problem.message}`);
  const { change, skipped, notes } = await snapshot.resultFor(path);
  for (const message of [...notes.map((note) => `note: ${note}`), ...skipped.map(describe)]) report(message);
  if (!change) return source;
  const text = withoutMark(source);
  if (text !== change.before) {
    throw new UserError('It changed during the run, or its build declares another encoding than UTF-8.');
  }
  return source.slice(0, source.length - text.length) + change.after;
}

function describe({ line, class: owner, member, code, message, culprit }: Skip): string {
  const where = culprit ? ` (${culprit.file}:${culprit.line})` : '';
  return `line ${line}: skipped ${owner}${member && `.${member}`} [${code}]: ${message}${where}`;
}
