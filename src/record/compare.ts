import { unique } from '../support/collections';
import { someOf } from '../support/words';
import { fieldDifferences } from './compare-fields';
import type { RecordDifference } from './difference';
import type { BeanRecord, RecordedBean } from './format';
import { type ContextKind, proxiesOf, Run, sourcesOf } from './run';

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

/** The values before and after, if they are not the same set. */
function changeOf(before: readonly string[], after: readonly string[]): [string, string] | undefined {
  const [old, now] = [before, after].map((values) => unique(values).sort().join(' or '));
  return old === now ? undefined : [old!, now!];
}
