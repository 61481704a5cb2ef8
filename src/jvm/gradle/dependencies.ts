import { BOOT_GROUP, type Dependency, type Scope } from '../modules/declared';
import { isTestSourceSet } from '../modules/source-layout';
import { versionIn } from '../modules/version';
import { splitOutside, stringsIn, withoutParentheses } from './script';
import type { Step } from './steps';
import { UNKNOWN, type Variables } from './variables';

const CONFIGURATIONS = new Map<string, readonly [scope: Scope, passedOn: boolean]>([
  ['api', ['api', true]],
  ['compile', ['api', true]],
  ['compileOnlyApi', ['api', true]],
  ['implementation', ['implementation', true]],
  ['compileOnly', ['api', false]],
  ['provided', ['api', false]],
  ['providedCompile', ['api', false]],
  ['optional', ['api', false]],
  ['runtime', ['runtime', true]],
  ['runtimeOnly', ['runtime', true]],
  ['providedRuntime', ['runtime', false]],
  ['developmentOnly', ['runtime', false]],
]);

/** Configurations that hold the tools of the build. */
const OF_TOOLS =
  /^(?:classpath|kapt|ksp|checkstyle|pmd|spotbugs(?:Plugins)?|errorprone|jacocoA\w+|asciidoctorExt)$|[aA]nnotationProcessor$/;

/** Without a version, it has that of Boot's plugin. */
export const BOOT_BOM = `${BOOT_GROUP}:spring-boot-dependencies`;

/** One thing named in a `dependencies { }` block. */
export interface Declaration {
  readonly configuration: string;
  /** `group:artifact:version`, the path of a project, a jar or a folder of jars, or else the text as written. */
  readonly notation: string;
  readonly kind: 'library' | 'project' | 'platform' | 'enforcedPlatform' | 'file' | 'folder' | 'unread';
}

export function declarationsIn(text: string, variables: Variables): Declaration[] {
  const call = text.replace(/^(?:project\.)?dependencies\./, '').replace(/^add\s*(\(?)\s*["'](\w+)["']\s*,/, '$2 $1');
  const [, configuration, rest = ''] = /^["']?(\w+)["']?(?=[\s(])([^]+)$/.exec(call) ?? [];
  if (!configuration || /^(?:def|val|var|exclude|println|if|else|for|when|switch|case)$/.test(configuration)) return [];
  const written = withoutParentheses(rest);
  const notations = /^(?:group|name)\s*[:=]/.test(written)
    ? [written]
    : splitOutside(written.replace(/^\[([^]*)\]$/, '$1'), ',');
  return notations.flatMap((notation) =>
    targetsIn(notation, variables).map((target) => ({ configuration, ...target })),
  );
}

function targetsIn(written: string, variables: Variables): Omit<Declaration, 'configuration'>[] {
  const [, wrapper, inner = ''] = /^(platform|enforcedPlatform|testFixtures)\s*\(([^]*)\)$/.exec(written) ?? [];
  const notation = wrapper ? inner.trim() : written;
  const library = wrapper === 'platform' || wrapper === 'enforcedPlatform' ? wrapper : 'library';
  const project = /^(?:rootProject\.)?project\s*\(\s*(?:path\s*[:=])?([^,)]*)/.exec(notation)?.[1];
  if (project !== undefined) return [{ kind: 'project', notation: variables.evaluate(project) }];
  if (/^projects\.[\w.]+$/.test(notation)) {
    return [{ kind: 'project', notation: notation.slice('projects'.length).replaceAll('.', ':') }];
  }
  if (notation === 'rootProject') return [{ kind: 'project', notation: ':' }];
  if (/^(?:it|subprojects\b[^]*|\w*[pP]roject)$/.test(notation)) return [{ kind: 'project', notation: UNKNOWN }];
  if (notation.endsWith('SpringBootPlugin.BOM_COORDINATES')) return [{ kind: library, notation: BOOT_BOM }];
  if (/^(?:files|fileTree)\b/.test(notation)) return filesIn(notation);
  const notations = variables.fromCatalog(notation) ?? [
    mapNotation(notation, variables) ?? variables.evaluate(notation),
  ];
  return notations.map((text) =>
    text.includes(':') ? { kind: library, notation: text } : { kind: 'unread', notation },
  );
}

/** Only plain paths are read, and a file tree only if it takes every jar. */
function filesIn(notation: string): Omit<Declaration, 'configuration'>[] {
  const paths = stringsIn(notation)
    .map((string) => string.slice(1, -1).replace(/^\$\{?projectDir\}?/, '.'))
    .filter((path) => !/^(?:dir|includes?|(?:\*\*\/)?\*\.jar)$/.test(path));
  const rest = notation.replace(/"[^"]*"|'[^']*'|\b(?:files|fileTree|dir|includes?|mapOf|listOf|to)\b/g, '');
  if (/\w/.test(rest) || paths.some((path) => /[$*]|^excludes?$/.test(path))) return [{ kind: 'unread', notation }];
  return paths.map((path) => ({ kind: notation.startsWith('files') ? 'file' : 'folder', notation: path }));
}

function namedArguments(text: string, variables: Variables): Map<string, string> {
  const pairs = splitOutside(text, ',').map((part) => /^(\w+)\s*[:=]([^]+)$/.exec(part) ?? []);
  return new Map(pairs.map(([, name = '', value = '']) => [name, variables.evaluate(value)]));
}

function mapNotation(text: string, variables: Variables): string | undefined {
  if (!/^(?:group|name)\s*[:=]/.test(text)) return undefined;
  const named = namedArguments(text, variables);
  return ['group', 'name', 'version', 'classifier'].flatMap((key) => named.get(key) ?? []).join(':');
}

/** `group:artifact` for an `exclude` statement, with `*` for the part that it leaves open. */
export function exclusionIn(text: string, variables: Variables): string | undefined {
  if (/^(?:isT|t)ransitive\W+false/.test(text)) return '*:*';
  const written = /(?:^|\.)exclude\b([^]+)$/.exec(text)?.[1];
  if (written === undefined) return undefined;
  const named = namedArguments(withoutParentheses(written), variables);
  const [group = '*', module = '*'] = named.has('')
    ? stringsIn(written).map((string) => string.slice(1, -1))
    : [named.get('group'), named.get('module')];
  return group === '*' && module === '*' ? undefined : `${group}:${module}`;
}

/** The id and the version of `group:artifact:version`. */
export function coordinatesOf(notation: string): Pick<Dependency, 'id' | 'version'> {
  const [group, artifact, version] = notation.replace(/@\w+$|!!$/, '').split(':');
  return { id: `${group}:${artifact}`, version: version ? (versionIn(version) ?? []) : undefined };
}

export function sourceSetOf(configuration: string): string {
  return configuration.replace(/(?:Api|Implementation|Compile(?:Only)?|Runtime(?:Only)?)$/, '');
}

/** Undefined for a configuration that is on no class path of the module, such as `annotationProcessor`. */
export function usageOf(configuration: string, step: Step, variables: Variables): Omit<Dependency, 'id'> | undefined {
  const exclusions = (step.block ?? []).flatMap(({ text }) => exclusionIn(text, variables) ?? []);
  const known = CONFIGURATIONS.get(configuration);
  if (known) return { scope: known[0], passedOn: known[1], certain: step.certain, exclusions };
  if (OF_TOOLS.test(configuration)) return undefined;
  if (isTestSourceSet(sourceSetOf(configuration))) {
    return { scope: 'test', passedOn: false, certain: step.certain, exclusions };
  }
  // The build's own configuration may feed any class path.
  return { scope: 'api', passedOn: true, certain: false, exclusions };
}
