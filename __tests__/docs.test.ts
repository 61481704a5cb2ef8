import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { PHASE_NAMES } from '../src/languages/codemods';
import { reasonsIn } from '../src/commands/results/words';

const ROOT = join(__dirname, '..');
const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');

test.each(PHASE_NAMES)('%s has its source, fixtures and doc page', (name) => {
  const parts = [`transforms/${name}`, `__testfixtures__/${name}`, `docs/codemods/${name}.md`];
  expect(parts.filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
});

test.each(PHASE_NAMES)('no source outside its own folder and entry names %s', (name) => {
  const sources = ['bin', 'src', 'transforms'].flatMap((top) =>
    readdirSync(join(ROOT, top), { recursive: true, encoding: 'utf8' }).map(
      (path) => `${top}/${path.replaceAll(sep, '/')}`,
    ),
  );
  const others = sources.filter((path) => path.endsWith('.ts') && !path.startsWith(`transforms/${name}`));
  // The path in an import is no use of the name.
  expect(others.filter((path) => read(path).replaceAll(`/${name}/`, '').includes(name))).toEqual([]);
});

test('each skip code has one entry, with an example and a way out', () => {
  const text = read('docs/skip-codes.md') + read('docs/typescript-skip-codes.md');
  const entries = [...text.matchAll(/^#+ `([a-z-]+)`\n\n```\w+\n[^]+?```\n\n[^#\n]/gm)];
  expect(entries.map(([, code]) => code).sort()).toEqual(Object.keys(reasonsIn({})).sort());
});

test('each link between pages leads to a file', () => {
  const pages = readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' }).map((path) => `docs/${path}`);
  const dead = ['README.md', ...pages.filter((path) => path.endsWith('.md'))].flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)]
      .filter(([, target]) => !existsSync(join(ROOT, dirname(page), target!)))
      .map(([, target]) => `${page}: ${target}`),
  );
  expect(dead).toEqual([]);
});

test('the architecture page names every source folder', () => {
  const page = read('docs/architecture.md');
  const folders = ['bin', 'src', 'transforms'].flatMap((top) =>
    readdirSync(join(ROOT, top), { recursive: true, withFileTypes: true }).filter((entry) => entry.isDirectory()),
  );
  const names = folders.map(({ name }) => name).filter((name) => !PHASE_NAMES.some((phase) => phase === name));
  expect(names.filter((name) => !new RegExp(`[\`/]${name}/`).test(page))).toEqual([]);
});
