import { append, cached } from '../../support/collections';
import { BUILD_FILES } from '../build-files';

const NEVER_SOURCE = new Set(
  `.git .hg .svn .beanshift node_modules bower_components .yarn .pnpm-store .gradle .idea
   .next .nuxt .angular .svelte-kit .turbo .nx .parcel-cache __MACOSX`.split(/\s+/),
);
/** Also the names of many a source package. */
const OUTPUT_NAMES = new Set(['target', 'build', 'out', 'dist', 'coverage']);

/** The names in a folder of the project; its root is ''. */
export type NamesIn = (folder: string) => readonly string[];

/** Whether the folder `name` in `parent` ('' or ending in a slash) holds tools' files or a build's output. */
export function isBuildOutput(root: string, parent: string, name: string, namesIn: NamesIn): boolean {
  if (NEVER_SOURCE.has(name)) return true;
  // Eclipse copies resources into bin, where other projects keep scripts.
  if (name === 'bin') return namesIn(parent).includes('.classpath');
  if (!OUTPUT_NAMES.has(name) || isModule(`${parent}${name}/`, namesIn)) return false;

  const siblings = namesIn(parent);
  if (siblings.some((sibling) => BUILD_FILES.jvm.includes(sibling))) return true;
  if (/(?:^|\/)src\//.test(parent)) return siblings.includes('package.json');
  if (siblings.some((sibling) => sibling === 'src' || BUILD_FILES.script.includes(sibling))) return true;
  return parent === '' && !/[\\/]src(?:[\\/][^\\/]+[\\/]java(?:[\\/].*)?)?$/.test(root);
}

function isModule(folder: string, namesIn: NamesIn): boolean {
  return (
    namesIn(folder).some((name) => BUILD_FILES.jvm.includes(name)) || namesIn(`${folder}src/main/`).includes('java')
  );
}

/** The paths that lie in no such folder, for files that are listed by git and not found on the disk. */
export function withoutBuildOutput(root: string, paths: readonly string[]): string[] {
  const names = new Map<string, string[]>();
  for (const path of paths) {
    for (let [folder, name] = split(path); name !== ''; [folder, name] = split(folder)) {
      const isKnown = names.has(folder);
      append(names, folder, name);
      if (isKnown) break;
    }
  }
  const verdicts = new Map([['', false]]);
  const isPassedOver = (folder: string): boolean =>
    cached(verdicts, folder, () => {
      const [parent, name] = split(folder);
      return isPassedOver(parent) || isBuildOutput(root, parent, name, (other) => names.get(other) ?? []);
    });
  return paths.filter((path) => !isPassedOver(split(path)[0]));
}

/** The parent of a file or folder ('' or ending in a slash) and its name. */
function split(path: string): [string, string] {
  const start = path.lastIndexOf('/', path.length - 2) + 1;
  return [path.slice(0, start), path.slice(start).replace(/\/$/, '')];
}
