const NEVER_SOURCE = new Set(
  `.git .hg .svn .beanshift node_modules bower_components .yarn .pnpm-store .gradle .idea
   .next .nuxt .angular .svelte-kit .turbo .nx .parcel-cache __MACOSX`.split(/\s+/),
);
/** Also the names of many a source package. */
const OUTPUT_NAMES = new Set(['target', 'build', 'out', 'dist', 'coverage']);
const JVM_BUILD_FILE = /^(?:pom\.xml|build\.xml|(?:build|settings)\.gradle(?:\.kts)?)$/;
const JS_BUILD_FILE = /^(?:package|tsconfig)\.json$/;

/** The names in a folder of the project; its root is ''. */
export type NamesIn = (folder: string) => readonly string[];

/** Whether the folder `name` in `parent` ('' or ending in a slash) holds tools' files or a build's output. */
export function isBuildOutput(root: string, parent: string, name: string, namesIn: NamesIn): boolean {
  if (NEVER_SOURCE.has(name)) return true;
  // Eclipse copies resources into bin, where other projects keep scripts.
  if (name === 'bin') return namesIn(parent).includes('.classpath');
  if (!OUTPUT_NAMES.has(name) || isModule(`${parent}${name}/`, namesIn)) return false;

  const siblings = namesIn(parent);
  if (siblings.some((sibling) => JVM_BUILD_FILE.test(sibling))) return true;
  if (/(?:^|\/)src\//.test(parent)) return siblings.includes('package.json');
  if (siblings.some((sibling) => sibling === 'src' || JS_BUILD_FILE.test(sibling))) return true;
  return parent === '' && !/[\\/]src(?:[\\/][^\\/]+[\\/]java(?:[\\/].*)?)?$/.test(root);
}

function isModule(folder: string, namesIn: NamesIn): boolean {
  return namesIn(folder).some((name) => JVM_BUILD_FILE.test(name)) || namesIn(`${folder}src/main/`).includes('java');
}
