import { append, groupBy, unique } from '../support/collections';
import { shortName, someOf } from '../support/words';
import type { BeanRecord, HeldBean, RecordedBean, RecordedContext, RecordedField } from './format';

export interface RecordDifference {
  readonly kind: 'context' | 'bean' | 'proxy' | 'field';
  readonly message: string;
  /** The binary names of the classes that could have caused it, the likeliest first. */
  readonly classes: readonly string[];
  /** A field of the first class. */
  readonly field?: string;
}

/** The contexts that declare the same beans. How many there are and their order can differ from run to run. */
interface ContextKind {
  readonly declared: ReadonlySet<string>;
  readonly beans: Map<string, RecordedBean[]>;
  readonly fields: Map<string, Holding[]>;
}

interface Holding {
  readonly owner: string;
  readonly field: RecordedField;
  /** How each of the field's beans is called in a message. */
  readonly labels: readonly string[];
}

/** How the beans of the second run differ from those of the first. What only one of them created is no difference. */
export function compareRecords(before: BeanRecord, after: BeanRecord): RecordDifference[] {
  const [old, now] = [new Run(before, after), new Run(after, before)];
  const unmatched = [...now.kinds].filter(([key]) => !old.kinds.has(key)).map(([, kind]) => kind);
  const differences = [...old.kinds].flatMap(([key, kind]): RecordDifference[] => {
    const counterpart = now.kinds.get(key) ?? takeNearest(kind, unmatched);
    if (!counterpart) return [missingContext(kind)];
    return [...beanDifferences(kind, counterpart), ...fieldDifferences(kind, counterpart, old, now)];
  });
  return [...new Map(differences.map((difference) => [difference.message, difference])).values()];
}

class Run {
  readonly kinds = new Map<string, ContextKind>();
  private readonly byName: ReadonlyMap<string, RecordedBean[]>;
  private readonly namesInOtherRun: ReadonlySet<string>;

  constructor(record: BeanRecord, other: BeanRecord) {
    this.byName = groupBy(beansOf(record), (bean) => bean.name);
    this.namesInOtherRun = new Set(beansOf(other).map((bean) => bean.name));
    for (const context of record.contexts) this.add(context);
  }

  classesOf({ name }: HeldBean): string[] {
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
          const labels = field.beans.map((held) => this.label(held, own.get(held.name) ?? this.byName.get(held.name)));
          append(kind.fields, `${name}\n${owner}.${field.name}`, { owner, field, labels });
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
  private label({ name, proxies }: HeldBean, beans: readonly RecordedBean[] = []): string {
    if (!beans[0]) return name;
    const isAsExposed = !proxies || beans.some((bean) => !bean.created || proxiesOf(bean) === proxiesOf({ proxies }));
    return this.stableName(beans[0]) + (isAsExposed ? '' : ` with ${proxiesOf({ proxies })}`);
  }
}

export function beansOf(record: BeanRecord): RecordedBean[] {
  return record.contexts.flatMap((context) => context.beans);
}

function sourcesOf(bean: RecordedBean): string[] {
  const names = [bean.declaredIn, bean.class, ...(bean.classes ?? []).map(({ name }) => name)];
  return names.filter((name) => name !== undefined);
}

function proxiesOf({ proxies = [] }: Pick<HeldBean, 'proxies'>): string {
  return proxies.length === 0 ? 'no proxy' : `the proxy ${proxies.join(' around ')}`;
}

function takeNearest({ declared }: ContextKind, others: ContextKind[]): ContextKind | undefined {
  const distances = others.map((other) => {
    const shared = [...declared].filter((name) => other.declared.has(name)).length;
    return declared.size + other.declared.size - 2 * shared;
  });
  return others.splice(distances.indexOf(Math.min(...distances)), 1)[0];
}

function missingContext({ beans }: ContextKind): RecordDifference {
  const own = [...beans].filter(([, [bean]]) => bean!.classes?.length).map(([name]) => name);
  const message = `A context no longer starts${own.length > 0 ? `: the one with ${someOf(own)}` : ''}.`;
  return { kind: 'context', message, classes: [] };
}

function beanDifferences(before: ContextKind, after: ContextKind): RecordDifference[] {
  const onlyIn = (kind: ContextKind, other: ContextKind, fate: string): RecordDifference[] =>
    [...kind.declared]
      .filter((name) => !other.beans.has(name))
      .map((name) => ({
        kind: 'bean',
        message: `The bean ${name} ${fate}.`,
        classes: kind.beans.get(name)!.flatMap(sourcesOf),
      }));

  const altered = [...before.beans].flatMap(([name, beans]): RecordDifference[] => {
    const [old, now] = [beans, after.beans.get(name) ?? []].map((all) => all.filter((bean) => bean.created));
    if (!old!.length || !now!.length) return [];
    const classes = [...now!, ...old!].flatMap(sourcesOf);
    const change = (describe: (bean: RecordedBean) => string): [string, string] | undefined =>
      changeOf(old!.map(describe), now!.map(describe));
    const identity = change(({ class: type, aliases }) =>
      [type, ...aliases.map((alias) => `'${alias}'`)].join(' alias '),
    );
    if (identity) return [{ kind: 'bean', message: `The bean ${name} was ${identity.join(' and is now ')}.`, classes }];
    const proxies = change(proxiesOf);
    if (!proxies) return [];
    // A bean also loses its proxy when one that needs it, above all a factory bean, is created too early.
    const dependents = [...after.beans.values()].flat().filter((bean) => bean.dependencies.includes(now![0]!.name));
    const factories = dependents.filter((bean) => bean.name.startsWith('&'));
    const causes = [...factories.flatMap(sourcesOf), ...classes, ...dependents.flatMap(sourcesOf)];
    return [{ kind: 'proxy', message: `The bean ${name} had ${proxies.join(' and now has ')}.`, classes: causes }];
  });
  return [...onlyIn(before, after, 'is gone'), ...onlyIn(after, before, 'is new'), ...altered];
}

function fieldDifferences(before: ContextKind, after: ContextKind, oldRun: Run, newRun: Run): RecordDifference[] {
  return [...before.fields].flatMap(([key, old]): RecordDifference[] => {
    const now = after.fields.get(key);
    const fields = [...old, ...(now ?? [])].map(({ field }) => field);
    if (!now || fields.some(({ holds }) => holds === 'unknown')) return [];
    const isUnordered = fields.some((field) => field.unordered);
    const describe = ({ labels }: Holding): string =>
      labels.length > 1 ? `[${(isUnordered ? labels.toSorted() : labels).join(', ')}]` : (labels[0] ?? 'no bean');
    const [held, holds] = [old.map(describe), now.map(describe)];
    const change = changeOf(held, holds);
    const { owner, field } = old[0]!;
    // Contexts share a static field, so what each one finds there depends on their order.
    if (!change || (field.static && held.some((value) => holds.includes(value)))) return [];

    const [lost, gained] = [old, now].map((holdings) => holdings.flatMap((holding) => holding.field.beans));
    const moved = [...lost!, ...gained!].filter(({ name }) => !namesOf(lost!).has(name) || !namesOf(gained!).has(name));
    const causes = moved.flatMap((bean) => [...oldRun.classesOf(bean), ...newRun.classesOf(bean)]);
    // When a bean comes or goes, the fields that hold it only follow.
    const follows = moved.some(({ name }) => before.declared.has(`'${name}'`) !== after.declared.has(`'${name}'`));
    const name = shortName({ class: owner.replaceAll('$', '.'), member: field.name });
    const message = `${name} held ${change.join(' and now holds ')}.`;
    return [
      {
        kind: 'field',
        message,
        ...(follows ? { classes: causes } : { classes: [owner, ...causes], field: field.name }),
      },
    ];
  });
}

function namesOf(beans: readonly HeldBean[]): Set<string> {
  return new Set(beans.map(({ name }) => name));
}

/** The values before and after, if they are not the same set. */
function changeOf(before: readonly string[], after: readonly string[]): [string, string] | undefined {
  const [old, now] = [before, after].map((values) => unique(values).sort().join(' or '));
  return old === now ? undefined : [old!, now!];
}
