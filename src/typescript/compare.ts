import type { Difference } from '../plan/project';
import { cached, groupBy, unique } from '../support/collections';
import { Cycles, namesAlong } from './model/cycles';
import { injectedMembers } from './model/injected-members';
import type { InjectionPoint, Model } from './model/model';
import { placeOf, type ProjectClass } from './symbols/project-class';

/** What a point gets, in words and exactly. */
interface Result {
  readonly label: string;
  readonly id: string;
  /** What the point asks for. */
  readonly key: string;
  /** The files that `id` refers to. */
  readonly files: readonly string[];
}

const NOTHING: Result = { label: 'nothing', id: '', key: '', files: [] };
const results = new WeakMap<InjectionPoint, Result>();

function resultOf(point: InjectionPoint, model: Model): Result {
  return cached(results, point, () => {
    const { wanted, chosen, constraints, isMulti } = model.answer(point);
    const parts = chosen.length > 0 ? chosen : [wanted];
    const list = (labels: string[]): string => (isMulti ? `[${labels.join(', ')}]` : labels.join(' or '));
    const narrowed = constraints.length > 0 ? ` (${constraints.map(({ label }) => label).join(', ')})` : '';
    const homes = chosen.map(({ implementation }) => implementation?.file.path);
    return {
      label: list(parts.map(({ label }) => label).sort()) + narrowed,
      key: wanted.label,
      id: list(parts.map(({ id }) => id).sort()) + constraints.map(({ id }) => id).join(),
      files: [wanted, ...constraints]
        .map(({ file }) => file)
        .concat(homes)
        .filter((file) => file !== undefined),
    };
  });
}

/** Where `after` is wired differently from `before`. */
export function compareWiring(before: Model, after: Model): Difference[] {
  const earlier = counterparts(before, after);
  const differences: Difference[] = [];
  const reported = new Set<InjectionPoint>();
  for (const [now, then] of earlier) {
    const members = injectedMembers(now, after);
    for (const [member, oldPoint] of injectedMembers(then, before)) {
      const point = members.get(member);
      const holder = point ?? declarationOf(member, now, after);
      if (!holder || reported.has(oldPoint)) continue;
      const change = changeBetween(resultOf(oldPoint, before), point ? resultOf(point, after) : NOTHING, after);
      if (!change) continue;
      reported.add(oldPoint);
      differences.push({ ...placeOf(holder), member, kind: 'bean', ...change });
    }
  }
  return [...differences, ...newCycles(before, after, earlier)];
}

function changeBetween(old: Result, now: Result, after: Model): { before: string; after: string } | undefined {
  if (old.id === now.id) return undefined;
  if (old.label !== now.label) return { before: old.label, after: now.label };
  // The same name behind another token or in another file: a difference, unless a file was only moved.
  if (old.files.some((file) => !after.sources.factsOf(file))) return undefined;
  const exactly = ({ label, key, files }: Result): string => `${label} (${unique([key, ...files]).join(', ')})`;
  return { before: exactly(old), after: exactly(now) };
}

function declarationOf(
  member: string,
  subject: ProjectClass,
  model: Model,
): Pick<InjectionPoint, 'owner' | 'variable'> | undefined {
  for (const owner of [subject, ...model.hierarchy.ancestorsOf(subject)]) {
    const variable =
      owner.members.find(({ kind, name }) => kind === 'property' && name === member) ??
      owner.ctor?.parameters.find(({ keptIn }) => keptIn === member);
    if (variable) return { owner, variable };
  }
  return undefined;
}

/** For each class of `after`, what it was: the class in the same place, or the only one of its name. */
function counterparts(before: Model, after: Model): Map<ProjectClass, ProjectClass> {
  const pairs = new Map<ProjectClass, ProjectClass>();
  for (const [name, classes] of groupBy(after.classes, (one) => one.name)) {
    const old = before.classesSpelled([name]);
    const oldByFile = groupBy(old, ({ file }) => file.path);
    for (const now of classes) {
      const then = oldByFile.get(now.file.path)?.shift() ?? (old.length + classes.length === 2 ? old[0] : undefined);
      if (then) pairs.set(now, then);
    }
  }
  return pairs;
}

function newCycles(before: Model, after: Model, earlier: ReadonlyMap<ProjectClass, ProjectClass>): Difference[] {
  const isFatal = ({ style, container }: InjectionPoint): boolean =>
    style === 'constructor' && container.failsOnConstructorCycles === true;
  const cycles = new Cycles(after, isFatal).all();
  if (cycles.length === 0) return [];
  const old = new Cycles(before, isFatal);
  const isNew = (member: ProjectClass): boolean => !earlier.has(member) || !old.includes(earlier.get(member)!);
  return cycles
    .filter((path) => path.some(isNew))
    .map((path) => ({ ...placeOf({ owner: path[0]! }), kind: 'cycle', cycle: namesAlong(path) }));
}
