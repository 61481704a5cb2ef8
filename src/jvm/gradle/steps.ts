import { nearest, resolvePath } from '../modules/folders';
import { findProject, type GradleBuild, type GradleFiles, type GradleProject } from './projects';
import { stringsIn, type Statement } from './script';

/** A statement that configures a project, wherever it is written. */
export interface Step extends Statement {
  /** The heads of the blocks around it, each followed by a dot, such as `java.toolchain.`. */
  readonly within: string;
  /** False under a condition or in a loop. */
  readonly certain: boolean;
}

/** Stands for a script that could not be read. */
export const UNREADABLE = '<unreadable>';

const CONDITION =
  /^(?:if|else|when|switch|case|default|for|while|try|catch|def|fun|void|static|private)\b|->$|\.(?:each|forEach)\b|=$/;
const PLUGIN_GUARD = /\b(?:plugins|pluginManager)\.with\w+/;
const JAVA_GUARD = /["']java(?:-base)?["']|\bJava(?:Base)?Plugin\b/;
const BRACELESS =
  /^(?:(?:else\s+)?if\s*\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)|else\b|case\b[^:]*:|[^"'(){}]*->|"[^"]*"\s*->)\s*/;

/** For each project of a build, what its own script, its ancestors' scripts and the scripts they apply say to it. */
export function stepsOf(build: GradleBuild, files: GradleFiles): Map<GradleProject, Step[]> {
  const steps = new Map(build.projects.map((project): [GradleProject, Step[]] => [project, []]));
  const applied = new Set<string>();

  const apply = (file: string, project: GradleProject, certain: boolean): void => {
    if (applied.has(`${project.path} ${file} ${certain}`)) return;
    applied.add(`${project.path} ${file} ${certain}`);
    walk(files.statementsOf(file) ?? [{ text: UNREADABLE }], project, '', certain);
  };

  const walk = (statements: readonly Statement[], project: GradleProject, within: string, sure: boolean): void => {
    for (const { text: written, block } of statements) {
      const text = block ? written : written.replace(BRACELESS, '');
      const certain = sure && text === written;
      const targets = block && targetsOf(text, project, build);
      if (block && targets) {
        for (const target of targets.projects) walk(block, target, '', certain && targets.certain);
        continue;
      }
      steps.get(project)?.push({ text, block, within, certain });
      const guarded = CONDITION.test(text) || (PLUGIN_GUARD.test(text) && !JAVA_GUARD.test(text));
      if (block) walk(block, project, guarded ? within : `${within}${text}.`, certain && !guarded);
      else for (const file of scriptsAppliedBy(text, within, project, build, files)) apply(file, project, certain);
    }
  };

  for (const project of build.projects) if (project.script) apply(project.script, project, true);
  return steps;
}

/** The projects that a block such as `subprojects { }` configures; undefined for any other block. */
function targetsOf(
  head: string,
  project: GradleProject,
  build: GradleBuild,
): { projects: readonly GradleProject[]; certain: boolean } | undefined {
  if (!/^(?:(?:rootProject|project)\.)?(?:allprojects|subprojects|configure\s*\(|project\s*\()/.test(head)) {
    return undefined;
  }
  const below = build.projects.filter(
    ({ path }) => path !== project.path && path.startsWith(`${project.path.replace(/:$/, '')}:`),
  );
  const whole = /^(?:configure\s*\(\s*)?(all|sub)projects(?:\s*\)|\.(?:each|forEach))?$/.exec(head)?.[1];
  if (whole) return { projects: whole === 'all' ? [project, ...below] : below, certain: true };
  const named = /^(?:configure|listOf|project|"[^"$]*"|'[^']*'|[\s,()[\]])+$/.test(head);
  if (!named) {
    return { projects: /^\W*(?:configure\W+)?subprojects/.test(head) ? below : [project, ...below], certain: false };
  }
  return {
    projects: stringsIn(head).flatMap((path) => findProject(build, project, path.slice(1, -1)) ?? []),
    certain: true,
  };
}

function scriptsAppliedBy(
  text: string,
  within: string,
  project: GradleProject,
  build: GradleBuild,
  files: GradleFiles,
): string[] {
  if (/^apply\W+from\b/.test(text)) {
    const path = stringsIn(text).at(-1)?.slice(1, -1) ?? '';
    const fromRoot = /\brootDir\b|\brootProject\b/.test(text);
    return [resolvePath(fromRoot ? build.folder : project.folder, path.replace(/^\$(?:\{[^}]*\}|[\w.]+)/, '.'))];
  }
  const id = pluginIn(text, within);
  const scripts = id === undefined ? undefined : files.conventionOf(id);
  const script = scripts && !isOnlyDeclared(text) ? nearest(project.folder, scripts, (file) => file) : undefined;
  return script ? [script] : [];
}

/** The id in `id 'x'`, `` `x` `` or a bare `x` within `plugins { }`, or in `apply plugin: 'x'`. */
export function pluginIn(text: string, within: string): string | undefined {
  if (within.endsWith('plugins.')) {
    return /^(?:id\s*\(?\s*["']([\w.-]+)["']|`([\w.-]+)`|(\w+)$)/.exec(text)?.slice(1).find(Boolean);
  }
  return (
    /^(?:\w+\.)?(?:apply\W+plugin|(?:plugins|pluginManager)\.apply)\W+?["']([\w.-]+)["']/.exec(text)?.[1] ??
    (within.endsWith('apply.') ? /^plugin\W+?["']([\w.-]+)["']/.exec(text)?.[1] : undefined)
  );
}

export function isOnlyDeclared(text: string): boolean {
  return /\bapply\W+false\b/.test(text);
}

/** The statements of a settings file, which declares plugin versions and variables for every project. */
export function stepsOfSettings(statements: readonly Statement[], within = ''): Step[] {
  return statements.flatMap(({ text, block = [] }) => [
    { text, within, certain: true },
    ...(CONDITION.test(text) ? [] : stepsOfSettings(block, `${within}${text}.`)),
  ]);
}
