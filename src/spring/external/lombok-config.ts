import { Memo } from '../../support/memo';
import type { Workspace } from '../../workspace/workspace';
import { closestFolder, folderOf, foldersUpFrom, resolvePath } from '../../jvm/modules/folders';
import type { LombokConfig } from './model';

interface Instruction {
  /** In lower case. */
  readonly key: string;
  readonly operator: string;
  readonly value: string;
}

const FILE_NAME = 'lombok.config';
const COPYABLE = 'lombok.copyableannotations';
const STOP = 'config.stopbubbling';

/** Gives the Lombok configuration in force for a Java file. Files above the project's root are not seen. */
export function lombokConfigs(workspace: Workspace): (javaPath: string) => LombokConfig {
  const configured = new Set(
    workspace.paths
      .filter((path) => path.endsWith(FILE_NAME) && resolvePath(folderOf(path), FILE_NAME) === path)
      .map(folderOf),
  );
  const configOf = (folder: string): LombokConfig => {
    const files: Instruction[][] = [];
    for (const above of foldersUpFrom(folder).filter((above) => configured.has(above))) {
      const instructions = instructionsIn(workspace, resolvePath(above, FILE_NAME), new Set());
      files.unshift(instructions);
      if (instructions.findLast(({ key }) => key === STOP)?.value.toLowerCase() === 'true') break;
    }
    return carryOut(files.flat());
  };
  const byFolder = new Memo(configOf);
  const byFile = new Memo((path: string) => byFolder.get(closestFolder(folderOf(path), configured)));
  return (javaPath) => byFile.get(javaPath);
}

function instructionsIn(workspace: Workspace, file: string, seen: Set<string>): Instruction[] {
  if (seen.has(file)) return [];
  seen.add(file);
  return (workspace.read(file) ?? '').split(/[\r\n]+/).flatMap((written) => {
    const line = written.trim();
    const imported = /^import\s+(.+)$/.exec(line)?.[1];
    if (imported) {
      const path = resolvePath(folderOf(file), imported);
      return workspace.paths.includes(path) ? instructionsIn(workspace, path, seen) : [];
    }
    const cleared = /^clear\s+([^\s=]+)$/.exec(line)?.[1];
    if (cleared) return { key: cleared.toLowerCase(), operator: 'clear', value: '' };
    const [, key, operator = '', value = ''] = /^([\w.]+)\s*([-+]?=)\s*(.*)$/.exec(line) ?? [];
    return key ? { key: key.toLowerCase(), operator, value } : [];
  });
}

function carryOut(instructions: readonly Instruction[]): LombokConfig {
  const values = new Map<string, string[]>();
  for (const { key, operator, value } of instructions) {
    const others = values.get(key)?.filter((item) => item !== value) ?? [];
    if (operator === 'clear') values.delete(key);
    else if (operator !== '=') values.set(key, operator === '+=' ? [...others, value] : others);
    // Lombok rejects `=` on a list.
    else if (key !== COPYABLE) values.set(key, [value]);
  }
  const settings = [...values].filter(([key, items]) => key !== COPYABLE && items.length > 0);
  return {
    copyableAnnotations: new Set(values.get(COPYABLE)),
    settings: new Map(settings.map(([key, items]) => [key, items.join(',')])),
  };
}
