import { append, groupBy } from '../support/collections';
import {
  type BeanRecord,
  beansOf,
  type HeldBean,
  type RecordedBean,
  type RecordedContext,
  type RecordedField,
} from './format';

/** The contexts that declare the same beans. How many there are and their order can differ from run to run. */
export interface ContextKind {
  readonly declared: ReadonlySet<string>;
  readonly beans: Map<string, RecordedBean[]>;
  readonly fields: Map<string, Holding[]>;
}

export interface Holding {
  readonly owner: string;
  readonly field: RecordedField;
  readonly elements: readonly Element[];
}

/** One of the beans in a field. */
export interface Element {
  /** What it is called in a message, and compared by. */
  readonly label: string;
  /** In the order in which its context registered the beans. */
  readonly position: number;
  readonly declaredIn?: string;
}

/** A record, arranged for comparing it with another. */
export class Run {
  readonly kinds = new Map<string, ContextKind>();
  private readonly byName: ReadonlyMap<string, RecordedBean[]>;
  private readonly positions: ReadonlyMap<RecordedBean, number>;
  private readonly namesInOtherRun: ReadonlySet<string>;

  constructor(record: BeanRecord, other: BeanRecord) {
    this.byName = groupBy(beansOf(record), (bean) => bean.name);
    this.positions = new Map(
      record.contexts.flatMap(({ beans }) => beans.map((bean, index) => [bean, index] as const)),
    );
    this.namesInOtherRun = new Set(beansOf(other).map((bean) => bean.name));
    for (const context of record.contexts) this.add(context);
  }

  classesOf(name: string): string[] {
    return (this.byName.get(name) ?? []).flatMap(sourcesOf);
  }

  private add({ beans }: RecordedContext): void {
    // A factory bean is listed only once it is created, and its product always.
    const named = beans.filter((bean) => !bean.registered && !bean.name.startsWith('&'));
    const declared = new Set(named.map((bean) => this.stableName(bean)).sort());
    const key = [...declared].join('\n');
    const kind = this.kinds.get(key) ?? { declared, beans: new Map(), fields: new Map() };
    this.kinds.set(key, kind);
    const own = groupBy(beans, (bean) => bean.name);
    for (const bean of beans) {
      const name = this.stableName(bean);
      append(kind.beans, name, bean);
      for (const { name: owner, fields } of bean.classes ?? []) {
        for (const field of fields) {
          const elements = field.beans.map((held) =>
            this.elementOf(held, own.get(held.name) ?? this.byName.get(held.name)),
          );
          append(kind.fields, `${name}\n${owner}.${field.name}`, { owner, field, elements });
        }
      }
    }
  }

  /** A bean whose name was generated goes by its class. */
  private stableName(bean: RecordedBean): string {
    const isGenerated = /#\w+$/.test(bean.name) || (bean.registered && !this.namesInOtherRun.has(bean.name));
    return isGenerated ? `an unnamed ${bean.class ?? 'bean'}` : `'${bean.name}'`;
  }

  /** Proxies are mentioned only where the field does not get the bean as others do. */
  private elementOf({ name, proxies }: HeldBean, beans: readonly RecordedBean[] = []): Element {
    const [first] = beans;
    if (!first) return { label: name, position: 0 };
    const isAsExposed = !proxies || beans.some((bean) => !bean.created || proxiesOf(bean) === proxiesOf({ proxies }));
    const label = this.stableName(first) + (isAsExposed ? '' : ` with ${proxiesOf({ proxies })}`);
    return { label, position: this.positions.get(first)!, declaredIn: first.declaredIn };
  }
}

/** The classes whose source defines the bean. */
export function sourcesOf(bean: RecordedBean): string[] {
  const names = [bean.declaredIn, bean.class, ...(bean.classes ?? []).map(({ name }) => name)];
  return names.filter((name) => name !== undefined);
}

export function proxiesOf({ proxies = [] }: Pick<HeldBean, 'proxies'>): string {
  return proxies.length === 0 ? 'no proxy' : `the proxy ${proxies.join(' around ')}`;
}
