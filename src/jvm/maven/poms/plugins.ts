import { groupBy, unique } from '../../../support/collections';
import { childText, select, type XmlElement } from '../../modules/xml';
import type { EffectivePom } from './effective-pom';

export interface Execution {
  readonly id: string;
  readonly goals: readonly string[];
  /** False if its phase is `none` or empty, which is how a build switches it off. */
  readonly runs: boolean;
  /** Merged with the plugin's own. */
  readonly configuration?: XmlElement;
}

/** A plugin as a POM, its ancestors and their `<pluginManagement>` declare it together. */
export class Plugin {
  /** False if it is only managed, or not mentioned. */
  readonly isApplied: boolean;
  /** The strongest first. */
  private readonly declarations: readonly XmlElement[];
  private readonly own: ReadonlySet<XmlElement>;

  constructor(
    private readonly pom: EffectivePom,
    artifact: string,
  ) {
    const ownSections = pom.layers[0] ?? [];
    const [applied = [], managed = []] = (['plugins', 'managedPlugins'] as const).map((kind) =>
      pom.sections.flatMap((section) => {
        const plugin = section[kind].get(artifact);
        return plugin && (ownSections.includes(section) || isInherited(plugin)) ? plugin : [];
      }),
    );
    this.isApplied = applied.length > 0;
    this.declarations = [...applied, ...managed];
    this.own = new Set(
      ownSections.flatMap(({ plugins, managedPlugins }) =>
        [plugins, managedPlugins].flatMap((of) => of.get(artifact) ?? []),
      ),
    );
  }

  /** As written. */
  get version(): string | undefined {
    return firstText(this.declarations, 'version');
  }

  get configuration(): XmlElement | undefined {
    return mergedConfiguration(this.declarations);
  }

  /** `implied` are the ids of those that the packaging adds, which need not be written. */
  executions(...implied: string[]): Execution[] {
    const written = this.declarations.flatMap((plugin) =>
      select(plugin, 'executions', 'execution').filter((execution) => this.own.has(plugin) || isInherited(execution)),
    );
    const byId = groupBy(written, (execution) => childText(execution, 'id') ?? 'default');
    return unique([...implied, ...byId.keys()]).map((id) => {
      const parts = byId.get(id) ?? [];
      const phase = this.pom.expand(firstText(parts, 'phase'));
      return {
        id,
        goals: parts.flatMap((part) => select(part, 'goals', 'goal').map(({ text }) => text)),
        runs: phase !== 'none' && phase !== '',
        configuration: mergedConfiguration([...parts, ...this.declarations]),
      };
    });
  }
}

function isInherited(element: XmlElement): boolean {
  return childText(element, 'inherited') !== 'false';
}

function firstText(elements: readonly XmlElement[], name: string): string | undefined {
  return elements.map((element) => childText(element, name)).find((text) => text !== undefined);
}

function mergedConfiguration(holders: readonly XmlElement[]): XmlElement | undefined {
  const configurations = holders.flatMap((holder) => select(holder, 'configuration'));
  return configurations.length > 0 ? configurations.reduceRight((weak, strong) => merge(strong, weak)) : undefined;
}

/** Maven's rule: children of one name are merged in pairs, and the weaker side adds only names that are new. */
function merge(strong: XmlElement, weak: XmlElement): XmlElement {
  if (strong.attributes['combine.self'] === 'override') return strong;
  const attributes = { ...weak.attributes, ...strong.attributes };
  const merged = { ...strong, attributes, text: strong.text || weak.text };
  if (attributes['combine.children'] === 'append') {
    return { ...merged, children: [...weak.children, ...strong.children] };
  }
  const partners = groupBy(weak.children, ({ name }) => name);
  const paired = strong.children.map((child) => {
    const partner = partners.get(child.name)?.shift();
    return partner ? merge(child, partner) : child;
  });
  const added = weak.children.filter(({ name }) => !strong.children.some((child) => child.name === name));
  const kept = paired.filter((child) => child.attributes['combine.self'] !== 'remove');
  return { ...merged, children: [...kept, ...added] };
}
