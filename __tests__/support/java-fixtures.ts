import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PHASE_NAMES } from '../../src/languages/codemods';
import { DEFAULT_CODEMOD_OPTIONS } from '../../src/plan/options';
import { type Files, oneOf, readTree, type Recipe, SPRING_LINES, type SpringLine, writeTree } from './java-projects';

const ROOT = join(__dirname, '../../__testfixtures__');
const SETTINGS = ['options', 'phases', 'boot', 'profiles', 'spring', 'skips'] as const;

/** One case under __testfixtures__. docs/testing.md describes the layout and the settings. */
export interface JavaFixture extends Recipe {
  readonly name: string;
  readonly input: Files;
  /** Only the files that change. */
  readonly output: Files;
  readonly boot?: string;
  readonly profiles: readonly string[];
  readonly spring: readonly SpringLine[];
  /** Each as `Class.member=code`. */
  readonly skips: readonly string[];
  saveOutput(changed: Files): void;
}

export function javaFixtures(): JavaFixture[] {
  return readdirSync(ROOT, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .flatMap(({ name: codemod }) =>
      readdirSync(join(ROOT, codemod)).flatMap((entry) => {
        if (entry.endsWith('.input.java')) return [fileFixture(codemod, entry.slice(0, -'.input.java'.length))];
        return entry.startsWith('java-') ? [folderFixture(codemod, entry)] : [];
      }),
    );
}

function fileFixture(codemod: string, name: string): JavaFixture {
  const text = readFileSync(join(ROOT, codemod, `${name}.input.java`), 'utf8');
  const outputFile = join(ROOT, codemod, `${name}.output.java`);
  // javac wants a public type in a file of its own name.
  const publicType = /^public (?:\w+ )*?(?:class|@?interface|enum|record) ([^\s<({]+)/m.exec(text)?.[1];
  const path = `src/main/java/app/${publicType ?? 'Fixture'}.java`;
  const header = /^(?:\/\/.*\r?\n)*/.exec(text)![0];
  return {
    ...settingsOf(codemod, name, header),
    input: { [path]: text },
    output: existsSync(outputFile) ? { [path]: readFileSync(outputFile, 'utf8') } : {},
    saveOutput: (changed) =>
      path in changed ? writeFileSync(outputFile, changed[path]!) : rmSync(outputFile, { force: true }),
  };
}

function folderFixture(codemod: string, name: string): JavaFixture {
  const folder = join(ROOT, codemod, name);
  const caseFile = join(folder, 'case.txt');
  return {
    ...settingsOf(codemod, name, existsSync(caseFile) ? readFileSync(caseFile, 'utf8') : ''),
    input: readTree(join(folder, 'input')),
    output: readTree(join(folder, 'output')),
    saveOutput(changed) {
      rmSync(join(folder, 'output'), { recursive: true, force: true });
      writeTree(join(folder, 'output'), changed);
    },
  };
}

function settingsOf(codemod: string, caseName: string, header: string) {
  const name = `${codemod}/${caseName}`;
  const values = new Map<string, string>();
  for (const [, word, value] of header.matchAll(/^(?:\/\/ *)?([a-z]+):(.*)/gm)) {
    const key = oneOf(word!, SETTINGS, name);
    values.set(key, `${values.get(key) ?? ''} ${value}`.trim());
  }
  const words = (key: string, fallback: readonly string[] = []) => values.get(key)?.match(/[^\s,]+/g) ?? fallback;
  const options = JSON.parse(values.get('options') ?? '{}');
  for (const key of Object.keys(options)) oneOf(key, Object.keys(DEFAULT_CODEMOD_OPTIONS), name);
  return {
    name,
    options,
    phases: words('phases', [codemod]).map((phase) => oneOf(phase, PHASE_NAMES, name)),
    boot: values.get('boot'),
    profiles: words('profiles'),
    spring: words('spring', SPRING_LINES).map((line) => oneOf(line, SPRING_LINES, name)),
    skips: words('skips'),
  };
}
