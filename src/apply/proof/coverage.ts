import type { Place } from '../../plan/outcome';
import { type BeanRecord, beansOf, type RecordedBean, type RecordedClass } from '../../record/format';
import { groupBy } from '../../support/collections';
import { declares, isWholeFile } from './changes';
import type { UnseenReason } from './public-types';

/** Gives a function that says why a changed place was not seen in both runs, and undefined if it was. */
export function coverageOf(before: BeanRecord, after: BeanRecord): (place: Place) => UnseenReason | undefined {
  const sides = [before, after].map((record) => {
    const beans = beansOf(record).filter((bean) => bean.created);
    const classes = beans.flatMap((bean) => bean.classes ?? []);
    return { beans, classes: groupBy(classes, ({ name }) => name.replaceAll('$', '.')) };
  });
  return (place) => {
    const [old, now] = sides.map(
      ({ classes }) => classes.get(place.class) ?? (isWholeFile(place) ? classesIn(place.file, classes) : []),
    );
    if (!old!.length || !now!.length) return 'not-created';
    const checksums = new Set(old!.map(({ checksum }) => checksum));
    if (now!.every(({ checksum }) => checksums.has(checksum))) return 'not-rebuilt';
    if (!place.member) return undefined;
    if ([old!, now!].every((classes) => holdsBeans(classes, place.member))) return undefined;
    return sides.every(({ beans }) => beans.some((bean) => isMadeBy(bean, place))) ? undefined : 'no-bean';
  };
}

function classesIn(file: string, classes: ReadonlyMap<string, RecordedClass[]>): RecordedClass[] {
  return [...classes.values()].filter(([type]) => declares(file, type!.name)).flat();
}

function holdsBeans(classes: readonly RecordedClass[], member: string): boolean {
  const names = [member, member.replace(/^set(\p{Lu})/u, (_, initial: string) => initial.toLowerCase())];
  const fields = classes.flatMap((type) => type.fields).filter(({ name }) => names.includes(name));
  return fields.some(({ holds }) => !['null', 'other', 'unknown'].includes(holds));
}

function isMadeBy({ name, declaredIn }: RecordedBean, place: Place): boolean {
  return name === place.member && declaredIn?.replaceAll('$', '.') === place.class;
}
