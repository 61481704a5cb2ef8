import { cached, unique } from '../../support/collections';
import type { Workspace } from '../../workspace/workspace';
import { withoutStrayBytes } from '../../jvm/modules/characters';
import { folderOf } from '../../jvm/modules/folders';
import { parseProperties } from '../../jvm/modules/properties';
import { isTestFolder } from '../../jvm/modules/source-layout';
import { lazily } from '../../support/lazily';

interface SettingsFile {
  readonly path: string;
  readonly text: string;
  /** The text as `relaxed` spells it, to tell cheaply whether a key can be in it. */
  readonly words: string;
  entries?: readonly (readonly [key: string, value: string])[];
}

const SETTINGS_FILE = /(?:^|\/)(?:application|bootstrap)[^/]*\.(?:properties|ya?ml)$/;

/**
 * Gives every value that the project's Spring Boot settings give a key, under any profile and outside tests.
 * Placeholders within a value are left as they are, and a list gives its items joined by commas.
 */
export function settingValues(workspace: Workspace): (key: string) => string[] {
  let files: SettingsFile[] | undefined;
  const answers = new Map<string, string[]>();
  return (written) => {
    const key = relaxed(written);
    files ??= workspace.paths
      .filter((path) => !path.endsWith('.java') && SETTINGS_FILE.test(path) && !isTestFolder(folderOf(path)))
      .map((path) => {
        const text = workspace.read(path) ?? '';
        return { path, text, words: relaxed(text) };
      });
    const candidates = files.filter(({ words }) =>
      key.split(/[.[\]]/).every((step) => /^\d+$/.test(step) || words.includes(step)),
    );
    return cached(answers, key, () => unique(candidates.flatMap((file) => valuesIn(file, key))));
  };
}

function valuesIn(file: SettingsFile, key: string): string[] {
  file.entries ??= file.path.endsWith('.properties')
    ? parseProperties(file.text).map(({ key, value }) => [relaxed(key), value.trim()])
    : yamlEntries(file.text);
  return file.entries.filter(([own]) => own === key).map(([, value]) => value);
}

/** Spring Boot reads `basePackage`, `base-package` and `base_package` as one name. */
function relaxed(text: string): string {
  return text.toLowerCase().replace(/[-_]/g, '');
}

/** A damaged file gives no values, as it gives Spring none. */
function yamlEntries(text: string): [string, string][] {
  const yaml = lazily.yaml();
  const entries: [string, string][] = [];
  // Aliases can repeat a node without end, so a file gives no more entries than it has characters.
  let budget = text.length;
  const flatten = (node: unknown, key: string): void => {
    if (budget-- < 0) return;
    if (typeof node !== 'object' || node === null) entries.push([key, String(node ?? '')]);
    else if (Array.isArray(node)) {
      if (node.every((item) => typeof item === 'string')) entries.push([key, node.join(',')]);
      node.forEach((item, index) => flatten(item, `${key}[${index}]`));
    } else {
      for (const [name, value] of Object.entries(node)) {
        flatten(value, name === '<<' ? key : key ? `${key}.${relaxed(name)}` : relaxed(name));
      }
    }
  };
  try {
    // Maven fills in @name@ before Spring sees it; as it stands it is not YAML.
    const quoted = text.replace(/(?<=[:-][ \t]{1,80})@[\w.-]+@[^\s#]*/g, "'$&'");
    for (const document of yaml.loadAll(withoutStrayBytes(quoted), null, {
      schema: yaml.FAILSAFE_SCHEMA,
      json: true,
    })) {
      flatten(document, '');
    }
  } catch {
    return [];
  }
  return entries;
}
