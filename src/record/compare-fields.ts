import { unique } from '../support/collections';
import { shortName, someOf } from '../support/words';
import type { RecordDifference } from './difference';
import type { ContextKind, Element, Holding, Run } from './run';

export function fieldDifferences(
  before: ContextKind,
  after: ContextKind,
  oldRun: Run,
  newRun: Run,
): RecordDifference[] {
  return [...before.fields].flatMap(([key, old]): RecordDifference[] => {
    const now = after.fields.get(key);
    if (!now || [...old, ...now].some(({ field }) => field.holds === 'unknown')) return [];
    const lost = old.filter((one) => !now.some((other) => isAlike(one, other)));
    const gained = now.filter((other) => !old.some((one) => isAlike(one, other)));
    const { owner, field } = old[0]!;
    // Contexts share a static field, so what each one finds there depends on their order.
    if (field.static ? lost.length < old.length : lost.length + gained.length === 0) return [];

    const [held, holds] = [lost[0] ?? old[0]!, gained[0] ?? now[0]!];
    const name = shortName({ class: owner.replaceAll('$', '.'), member: field.name });
    const message = `${name} held ${describe(held, holds)} and now holds ${describe(holds, held)}.`;
    const moved = [...namesOnlyIn(held, holds), ...namesOnlyIn(holds, held)];
    const causes = moved.flatMap((bean) => [...oldRun.classesOf(bean), ...newRun.classesOf(bean)]);
    // When a bean comes or goes, the fields that hold it only follow.
    const follows = moved.some((bean) => before.declared.has(`'${bean}'`) !== after.declared.has(`'${bean}'`));
    if (follows) return [{ kind: 'field', message, classes: causes }];
    return [{ kind: 'field', message, classes: [owner, ...causes], field: field.name }];
  });
}

function isAlike(before: Holding, after: Holding): boolean {
  const [old, now] = [before, after].map(({ elements }) => elements.map(({ label }) => label));
  if (old!.join() === now!.join()) return true;
  if (old!.toSorted().join() !== now!.toSorted().join()) return false;
  return (
    Boolean(before.field.unordered || after.field.unordered) || followsRegistration(before.elements, after.elements)
  );
}

/**
 * Whether beans have changed places only where Spring also registered them the other way round. It scans in the order
 * of a folder or a jar, which can differ from one build to the next. The methods of one class have a fixed order.
 */
function followsRegistration(before: readonly Element[], after: readonly Element[]): boolean {
  const later = new Map(after.map((element, index) => [element.label, { ...element, index }]));
  return before.every((first, index) =>
    before.slice(index + 1).every((second) => {
      const [newFirst, newSecond] = [later.get(first.label)!, later.get(second.label)!];
      if (newFirst.index <= newSecond.index) return true;
      const isFixed = first.declaredIn !== undefined && first.declaredIn === second.declaredIn;
      return !isFixed && first.position < second.position !== newFirst.position < newSecond.position;
    }),
  );
}

function namesOnlyIn({ field }: Holding, other: Holding): string[] {
  const others = new Set(other.field.beans.map(({ name }) => name));
  return unique(field.beans.map(({ name }) => name).filter((name) => !others.has(name)));
}

/** A long list is given from where it starts to differ. */
function describe({ elements }: Holding, other: Holding): string {
  const labels = elements.map(({ label }) => label);
  if (labels.length <= 1) return labels[0] ?? 'no bean';
  const shared = labels.findIndex((label, index) => label !== other.elements[index]?.label);
  const start = shared < 0 ? labels.length - 1 : shared;
  return start > 3 ? `[..., ${someOf(labels.slice(start))}]` : `[${someOf(labels)}]`;
}
