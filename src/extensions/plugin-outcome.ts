import type { Schema } from '../config/schema';
import { validate } from '../config/validate';
import type { Change, Outcome, Skip } from '../plan/outcome';
import type { PhaseRequest, ProjectView } from '../plan/project';
import { append, unique } from '../support/collections';
import { stronglyConnected } from '../support/graph';
import { UserError } from '../support/user-error';
import type { Edit } from '../workspace/edits';
import { lineAt, lineBreakAt } from '../workspace/lines';
import { placeOfFile } from './user-code';

const STRING: Schema = { type: 'string' };
const OFFSET: Schema = { type: 'integer', minimum: 0 };
const listOf = (items: Schema): Schema => ({ type: 'array', items });
/** Other keys may be there, as when a place is spread from a resolution. */
const having = (properties: Record<string, Schema>): Schema => ({
  type: 'object',
  required: Object.keys(properties),
  properties,
  additionalProperties: true,
});
const PLACE = { file: STRING, line: { type: 'integer', minimum: 1 }, class: STRING, member: STRING };
const CHANGE = having({
  members: listOf(having(PLACE)),
  edits: listOf(having({ file: STRING, start: OFFSET, end: OFFSET, text: STRING })),
});

/** Checks what a plug-in's codemod returned, and makes it keep the rules that the planner counts on. */
export function tidyOutcome(
  returned: unknown,
  project: ProjectView,
  { name, canEdit }: PhaseRequest,
  codes: readonly string[],
): Outcome<string> {
  const source = `The result of the codemod ${name}`;
  const skip = having({ ...PLACE, code: { type: 'string', enum: codes }, message: STRING });
  validate(
    returned,
    { type: 'object', properties: { changes: listOf(CHANGE), skips: listOf(skip), notes: listOf(STRING) } },
    source,
  );
  const { changes = [], skips = [], notes = [] } = returned as Partial<Outcome<string>>;

  const paths = new Set(project.paths);
  for (const { file, start, end } of changes.flatMap(({ edits }) => edits)) {
    if (!paths.has(file)) throw new UserError(`${source}: it edits ${file}, which is not among project.paths.`);
    if (start > end || end > project.textOf(file).length) {
      throw new UserError(`${source}: the edit from ${start} to ${end} does not lie in ${file}.`);
    }
  }

  const allowed: Change[] = [];
  const allSkips: Skip<string>[] = [...skips];
  for (const change of changes.flatMap((one) => completed(one, project))) {
    const barred = change.edits.find(({ file }) => !canEdit(file));
    if (!barred) allowed.push(change);
    else {
      allSkips.push(
        ...change.members.map((member) => ({
          ...member,
          code: 'excluded-file',
          message: `It needs an edit in ${barred.file}.`,
        })),
      );
    }
  }
  return { changes: joinedByFile(allowed), skips: allSkips.filter(({ file }) => canEdit(file)), notes };
}

/** With the file's own line breaks and a member to report, or nothing if it changes nothing. */
function completed(change: Change, project: ProjectView): Change[] {
  const edits = change.edits
    .map((edit): Edit => ({
      ...edit,
      text: edit.text.replace(/\r?\n/g, lineBreakAt(project.textOf(edit.file), edit.start)),
    }))
    .filter(({ file, start, end, text }) => project.textOf(file).slice(start, end) !== text);
  const [first] = edits;
  if (!first) return [];
  const members =
    change.members.length > 0
      ? change.members
      : [placeOfFile(first.file, lineAt(project.textOf(first.file), first.start))];
  return [{ members, edits }];
}

/** No two changes of a phase may touch the same file, so those that do become one. */
function joinedByFile(changes: readonly Change[]): Change[] {
  const links = new Map<Change | string, (Change | string)[]>();
  for (const change of changes) {
    for (const file of unique(change.edits.map((edit) => edit.file))) {
      append(links, change, file);
      append(links, file, change);
    }
  }
  const order = new Map(changes.map((change, index) => [change, index]));
  return stronglyConnected<Change | string>(changes, (node) => links.get(node)!).map((nodes) => {
    const own = nodes
      .filter((node) => typeof node !== 'string')
      .sort((left, right) => order.get(left)! - order.get(right)!);
    // Two members may well ask for the same import.
    const edits = new Map(
      own
        .flatMap(({ edits: some }) => some)
        .map((edit) => [[edit.file, edit.start, edit.end, edit.text].join('\0'), edit]),
    );
    return { members: own.flatMap(({ members }) => members), edits: [...edits.values()] };
  });
}
