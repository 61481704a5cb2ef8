import { lazily } from '../../support/lazily';
import type { Problem } from '../../workspace/workspace';
import { withoutStrayBytes } from '../modules/characters';

/**
 * A version catalogue by accessor, such as `spring.web`, `versions.boot`, `bundles.web` or `plugins.boot`.
 * A library is `group:artifact:version` and a plugin `id:version`, each perhaps without its version.
 */
export type Catalog = ReadonlyMap<string, readonly string[]>;

type Table = Readonly<Record<string, unknown>>;

export function parseCatalog(file: string, text: string, problems: Problem[]): Catalog {
  const toml = lazily.toml() as { parse(text: string): Table };
  let document: Table = {};
  try {
    document = toml.parse(withoutStrayBytes(text));
  } catch (error) {
    const { line, message } = error as Error & { line?: number };
    problems.push({
      file,
      line,
      message: message.replace(/^Invalid TOML document/, 'not valid TOML').replace(/\n[^]*/, ''),
    });
  }
  const entries = (name: string): [string, unknown][] =>
    Object.entries(tableOf(document[name])).map(([alias, value]) => [accessorOf(alias), value]);
  const versions = new Map(entries('versions'));
  const versionOf = (version: unknown): string | undefined => {
    const { ref } = tableOf(version);
    const stated = typeof ref === 'string' ? versions.get(accessorOf(ref)) : version;
    const { strictly, require, prefer } = tableOf(stated);
    return [stated, strictly, require, prefer].find((candidate) => typeof candidate === 'string');
  };
  const notationOf = (value: unknown): string => {
    const { module, id, group, name, version } = tableOf(value);
    return [value, module, id, group, name, versionOf(version)].filter((part) => typeof part === 'string').join(':');
  };

  const catalog = new Map<string, string[]>();
  for (const [alias, value] of entries('libraries')) catalog.set(alias, [notationOf(value)]);
  for (const [alias, value] of entries('plugins')) catalog.set(`plugins.${alias}`, [notationOf(value)]);
  for (const [alias, value] of versions) catalog.set(`versions.${alias}`, [versionOf(value) ?? '?']);
  for (const [alias, value] of entries('bundles')) {
    const members: unknown[] = Array.isArray(value) ? value : [];
    catalog.set(
      `bundles.${alias}`,
      members.flatMap((member) => catalog.get(accessorOf(String(member))) ?? []),
    );
  }
  return catalog;
}

export function accessorOf(alias: string): string {
  return alias.replace(/[-_]/g, '.');
}

function tableOf(value: unknown): Table {
  return typeof value === 'object' && value !== null ? (value as Table) : {};
}
