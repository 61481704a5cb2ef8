import type * as Yaml from 'js-yaml';
import { withoutStrayBytes } from '../../jvm/modules/characters';
import { folderOf } from '../../jvm/modules/folders';
import { parseProperties } from '../../jvm/modules/properties';
import { isTestFolder } from '../../jvm/modules/source-layout';
import { cached, unique } from '../../support/collections';
import { lazily } from '../../support/lazily';
import type { Problem, Workspace } from '../../workspace/workspace';

interface SettingsFile {
  readonly path: string;
  readonly text: string;
  /** The text as `relaxed` spells it, to tell cheaply whether a key can be in it. */
  readonly words: string;
  isDamaged?: boolean;
  entries?: readonly (readonly [key: string, value: string])[];
}

/** The value of a key that a damaged file may set. It matches no package, and is neither true nor false. */
const NOT_KNOWN = '?';
const SETTINGS_FILE = /(?:^|\/)(?:application|bootstrap)[^/]*\.(?:properties|ya?ml)$/;

/**
 * Gives every value that the project's Spring Boot settings give a key, under any profile and outside tests.
 * Placeholders within a value are left as they are, and a list gives its items joined by commas.
 */
export function settingValues(workspace: Workspace, problems: Problem[] = []): (key: string) => string[] {
  let files: SettingsFile[] | undefined;
  const answers = new Map<string, string[]>();
  return (written) => {
    const key = relaxed(written);
    files ??= settingsFiles(workspace, problems);
    const candidates = files.filter(({ words }) =>
      key.split(/[.[\]]/).every((step) => /^\d+$/.test(step) || words.includes(step)),
    );
    return cached(answers, key, () => unique(candidates.flatMap((file) => valuesIn(file, key, problems))));
  };
}

function settingsFiles(workspace: Workspace, problems: Problem[]): SettingsFile[] {
  const files = workspace.paths
    .filter((path) => !path.endsWith('.java') && SETTINGS_FILE.test(path) && !isTestFolder(folderOf(path)))
    .map((path) => {
      const text = workspace.read(path) ?? '';
      return { path, text, words: relaxed(text) };
    });
  // Spring would not start with a damaged resource, so the user hears of it whatever the key.
  for (const file of files) if (/src\/main\/resources\/.*ml$/.test(file.path)) valuesIn(file, '', problems);
  return files;
}

function valuesIn(file: SettingsFile, key: string, problems: Problem[]): string[] {
  if (!file.entries && !file.isDamaged) {
    file.entries = file.path.endsWith('.properties')
      ? parseProperties(file.text).map(({ key, value }) => [relaxed(key), value.trim()])
      : yamlEntries(file, problems);
    file.isDamaged = !file.entries;
  }
  return file.entries?.filter(([own]) => own === key).map(([, value]) => value) ?? [NOT_KNOWN];
}

/** Spring Boot reads `basePackage`, `base-package` and `base_package` as one name. */
function relaxed(text: string): string {
  return text.toLowerCase().replace(/[-_]/g, '');
}

/** Undefined for a damaged file. A build may yet fill in its placeholders. */
function yamlEntries({ path, text }: SettingsFile, problems: Problem[]): [string, string][] | undefined {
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
  } catch (error) {
    const { reason = 'it nests too deeply', mark } = error as Partial<Yaml.YAMLException>;
    problems.push({ file: path, line: (mark?.line ?? 0) + 1, message: `it is not valid YAML: ${reason}` });
    return undefined;
  }
  return entries;
}
