import { cached } from '../../support/collections';
import type { Workspace } from '../../workspace/workspace';
import { folderOf, foldersUpFrom, resolvePath } from '../build/folders';
import type { LombokConfig } from './model';

interface Instruction {
  /** In lower case. */
  readonly key: string;
  readonly operator: string;
  readonly value: string;
}

const COPYABLE = 'lombok.copyableannotations';
const STOP = 'config.stopbubbling';

/** Gives the Lombok configuration in force for a Java file. Files above the project's root are not seen. */
export function lombokConfigs(workspace: Workspace): (javaPath: string) => LombokConfig {
  let present: ReadonlySet<string> | undefined;
  const byFolder = new Map<string, LombokConfig>();
  const byFile = new Map<string, Instruction[]>();

  const instructionsIn = (file: string, seen: Set<string>): Instruction[] => {
    present ??= new Set(workspace.paths.filter((path) => !path.endsWith('.java')));
    if (!present.has(file) || seen.has(file)) return [];
    seen.add(file);
    return (workspace.read(file) ?? '').split(/[\r\n]+/).flatMap((written) => {
      const line = written.trim();
      const imported = /^import\s+(.+)$/.exec(line)?.[1];
      if (imported) return instructionsIn(resolvePath(folderOf(file), imported), seen);
      const cleared = /^clear\s+([^\s=]+)$/.exec(line)?.[1];
      if (cleared) return { key: cleared.toLowerCase(), operator: 'clear', value: '' };
      const [, key, operator = '', value = ''] = /^([\w.]+)\s*([-+]?=)\s*(.*)$/.exec(line) ?? [];
      return key ? { key: key.toLowerCase(), operator, value } : [];
    });
  };

  const configOf = (folder: string): LombokConfig => {
    const files: Instruction[][] = [];
    for (const above of foldersUpFrom(folder)) {
      const instructions = cached(byFile, above, () => instructionsIn(resolvePath(above, 'lombok.config'), new Set()));
      files.unshift(instructions);
      if (instructions.findLast(({ key }) => key === STOP)?.value.toLowerCase() === 'true') break;
    }
    return carryOut(files.flat());
  };

  return (javaPath) => cached(byFolder, folderOf(javaPath), () => configOf(folderOf(javaPath)));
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
