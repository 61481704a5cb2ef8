import { type Files, loadFiles, pomFor, type Recipe, rewrite } from './java-projects';
import type { ProjectOptions } from '../../src/plan/options';

const IMPORTS = [
  'jakarta.annotation',

  'java.util',
  'org.springframework.beans.factory.annotation',
  'org.springframework.context.annotation',
  'org.springframework.stereotype',
]
  .map((name) => `import ${name}.*;`)
  .join(' ');

/** One file of package `app` that sees the common annotations. Its code starts on line 2. */
export function source(code: string, imports = ''): string {
  return `package app; ${IMPORTS} import jakarta.inject.Named; ${imports}\n${code}\n`;
}

/** A Spring 6.2 project whose main code is `code`. */
export function app(code: string, imports = ''): Files {
  return { 'pom.xml': pomFor('6.2'), 'src/main/java/app/App.java': source(code, imports) };
}

/** The names of the beans that `Class.member` may get, one list for each application or subclass. */
export async function beansOf(files: Files, point: string, options: ProjectOptions = {}) {
  const { project } = await loadFiles(files, options);
  const [className, member] = point.split(/\.(?=\w+$)/);
  return project
    .resolve(className!, member!)
    .map(({ candidates }) => candidates.filter(({ chosen }) => chosen).map(({ name }) => name));
}

/** Runs one phase, and gives its skips as `Class.member=code`. */
export async function runPhase(
  files: Files,
  phase: Recipe['phases'][number] = 'field-to-constructor',
  options: Recipe['options'] & ProjectOptions = {},
) {
  const result = await rewrite(files, { phases: [phase], options }, options);
  const { skipped, changed } = result.plan.phases[0]!;
  const label = (place: { class: string; member: string }) => `${place.class.split('.').at(-1)}.${place.member}`;
  return {
    ...result,
    skipped,
    skips: skipped.map((skip) => `${label(skip)}=${skip.code}`),
    moved: changed.map(label),
    text: Object.values(result.changed).join('\n'),
  };
}
