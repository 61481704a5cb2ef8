import type ts from 'typescript';
import type { Files } from './java-projects';
import { migrate } from './typescript';
import { boot, compileEach } from './typescript-compile';

/** A program with a line that ends in `// subject`: the injected property `dep`. main.ts exports `result`. */
export type Case = readonly [title: string, outcome: 'moved' | string, files: string | Files];

/** Moves the subject without asking whether that is safe. */
export function forced(files: Files): Files {
  const move = (_, decorators: string, rest: string) =>
    `constructor(${decorators} public dep${rest.replace('!', '')}) {}`;
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path, text.replace(/(@.*) dep(\W.*); \/\/ subject/, move)]),
  );
}

/**
 * A property that moves must get the same from the real container. One that stays must have the expected code, and
 * moving it by force must fail to compile or give something else: so each skip is shown to be needed.
 */
export function judgeCases(cases: readonly Case[], options: ts.CompilerOptions = {}, aliases = {}) {
  const outcomes = [];
  let runs;
  beforeAll(async () => {
    const programs = [];
    for (const [, expected, source] of cases) {
      const files = typeof source === 'string' ? { 'main.ts': source } : source;
      const { changed, skipped, files: after } = await migrate(files, { project: {} });
      outcomes.push([
        ...changed.filter((name) => name.endsWith('.dep')).map(() => 'moved'),
        ...skipped.filter(({ member }) => member === 'dep').map(({ code }) => code),
      ]);
      programs.push(files, expected === 'moved' ? after : forced(files));
    }
    const compiled = compileEach(programs, options, { inversify: 'inversify6', ...aliases });
    const wirings = boot(compiled.map(({ scripts }) => ({ container: 'program', scripts })));
    runs = compiled.map(({ errors }, at) => ({ errors, wiring: wirings[at] }));
  });

  test.each(cases.map(([title, expected], at) => ({ title, expected, at })))(
    '$title: $expected',
    ({ expected, at }) => {
      const [before, after] = runs.slice(2 * at);
      expect(before.errors).toEqual([]);
      expect(before.wiring).not.toHaveProperty('failure');
      expect(outcomes[at]).toEqual([expected]);
      if (expected === 'moved') expect(after).toEqual(before);
      else expect(after).not.toEqual(before);
    },
  );
}
