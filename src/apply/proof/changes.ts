import type { Place } from '../../plan/outcome';
import type { ChangeGroup, Plan } from '../../plan/plan';

/** A change group of a plan, or some of its members. */
export interface PlannedChange extends ChangeGroup {
  /** The position of its phase in the plan. */
  readonly phase: number;
}

/** In the order of the phases, so that no change builds on one that comes after it. */
export function changesOf(plan: Plan): PlannedChange[] {
  return plan.phases.flatMap(({ groups }, phase) => groups.map((group) => ({ ...group, phase })));
}

/** The same in every plan of a project, whereas lines move. */
export function memberKey({ file, class: className, member }: Place, phase: number): string {
  return `${phase}\n${file}\n${className}\n${member}`;
}

export function memberKeys(changes: readonly PlannedChange[]): Set<string> {
  return new Set(changes.flatMap(({ members, phase }) => members.map((member) => memberKey(member, phase))));
}

/** The last text of each file that the plan changes. */
export function finalTexts(plan: Plan): Map<string, string> {
  const changes = plan.phases.flatMap(({ files }) => files);
  const originals = new Map(changes.toReversed().map(({ path, before }) => [path, before]));
  const texts = new Map(changes.map(({ path, after }) => [path, after]));
  return new Map([...texts].filter(([path, text]) => text !== originals.get(path)));
}

/** A transform of the user's changes files, and names no class. */
export function isWholeFile(place: Place): boolean {
  return !place.member && place.class.endsWith(place.file.slice(place.file.lastIndexOf('/') + 1));
}

/** Whether a source file is where a class with this binary name would be declared. */
export function declares(file: string, binaryName: string): boolean {
  return `/${file}`.endsWith(`/${binaryName.replace(/\$.*/, '').replaceAll('.', '/')}.java`);
}
