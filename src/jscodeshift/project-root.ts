import { existsSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { repositoryOf } from '../workspace/git';

const BUILD_FILES = ['package.json', 'tsconfig.json', 'pom.xml'].concat(
  ['settings', 'build'].flatMap((name) => [`${name}.gradle`, `${name}.gradle.kts`]),
);

/**
 * The folder that holds the whole project around a file: its git repository, or else the outermost folder with a
 * build file. Without either, it is the working folder or the one that holds `src`.
 */
export function projectRootOf(file: string): string {
  const folder = dirname(file);
  const above = [folder];
  while (dirname(above.at(-1)!) !== above.at(-1)) above.push(dirname(above.at(-1)!));
  return (
    repositoryOf(folder)?.top ??
    above.findLast((one) => BUILD_FILES.some((name) => existsSync(join(one, name)))) ??
    above.slice(0, -1).find((one) => one === process.cwd()) ??
    above.find((one) => file.startsWith(join(one, 'src') + sep)) ??
    folder
  );
}
