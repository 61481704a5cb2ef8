import { groupBy, unique } from '../support/collections';
import { UserError } from '../support/user-error';
import { asRecord, beansOf } from './format';

interface ObservedBean {
  /** The name, then the aliases. */
  readonly names: readonly string[];
  readonly type?: string;
  readonly dependencies: readonly string[];
}

/** The beans of all contexts of a record, each once, for `--beans`. Undefined if the document is no record. */
export function beansOfRecord(document: unknown, path: string): ObservedBean[] | undefined {
  const record = asRecord(document, path);
  if (!record) return undefined;
  const beans = beansOf(record);
  if (beans.length === 0) throw new UserError(`The record ${path} has no beans. Record a command that starts Spring.`);
  return [...groupBy(beans, (bean) => `${bean.name} ${bean.class}`).values()].map((sightings) => ({
    names: unique(sightings.flatMap(({ name, aliases }) => [name, ...aliases])),
    type: sightings[0]!.class,
    dependencies: unique(sightings.flatMap((bean) => bean.dependencies)),
  }));
}
