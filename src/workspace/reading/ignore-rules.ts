import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { decode } from '../encoding';
import type { Repository } from '../git';

/** The .gitignore rules in force in one folder. Paths start at the repository's top, and folders end in a slash. */
export class IgnoreRules {
  static readonly NONE = new IgnoreRules([]);
  private matcher: Ignore | undefined;
  /** Matches every name that a rule could match. Few names do, and trying each rule on each path is slow. */
  private readonly suspects: RegExp;

  private constructor(private readonly patterns: readonly string[]) {
    const literals = patterns.filter((pattern) => !pattern.startsWith('!')).map(literalInName);
    this.suspects = new RegExp(literals.join('|') || (literals.length > 0 ? '' : '(?!)'));
  }

  /**
   * The rules that reach a folder from above it and from `files`, which hold for the whole repository, the weakest
   * first. None do if they ignore the folder, since the user asked for it by name.
   */
  static above({ top, prefix }: Repository, files: readonly string[]): IgnoreRules {
    let rules = files.reduce((weaker, file) => weaker.withFile(file, ''), IgnoreRules.NONE);
    let folder = '';
    for (const name of prefix.split('/').slice(0, -1)) {
      rules = rules.withFile(join(top, folder, '.gitignore'), folder);
      if (rules.ignores(folder, name, true)) return IgnoreRules.NONE;
      folder += `${name}/`;
    }
    return rules;
  }

  withFile(file: string, folder: string): IgnoreRules {
    let text: string;
    try {
      text = decode(readFileSync(file)).text;
    } catch {
      // Git too goes on without rules that it cannot read.
      return this;
    }
    const lines = text.split(/\r?\n/).filter((line) => /[^\s/!]/.test(line) && !line.startsWith('#'));
    return new IgnoreRules([...this.patterns, ...lines.map((line) => fromTop(line, folder))]);
  }

  ignores(folder: string, name: string, isFolder: boolean): boolean {
    if (!this.suspects.test(name)) return false;
    this.matcher ??= ignore({ ignorecase: false, allowRelativePaths: true }).add(this.patterns);
    return this.matcher.ignores(folder + name + (isFolder ? '/' : ''));
  }
}

/** One list of patterns lets a deeper file take back what a higher one ignores. */
function fromTop(line: string, folder: string): string {
  if (folder === '') return line;
  const negation = line.startsWith('!') ? '!' : '';
  const pattern = line.slice(negation.length);
  const isAnchored = pattern.trimEnd().slice(0, -1).includes('/');
  const escapedFolder = folder.replace(/[\\*?[\]]/g, '\\$&');
  return `${negation}/${escapedFolder}${isAnchored ? pattern.replace(/^\//, '') : `**/${pattern}`}`;
}

/** A regular expression for a piece of text that any name matched by the pattern contains. */
function literalInName(pattern: string): string {
  const name = pattern
    .replace(/\[.*\]/, '*')
    .trimEnd()
    .replace(/\/$/, '')
    .split('/')
    .at(-1)!;
  const longest = name.split(/[^\w.~-]/).reduce((best, piece) => (piece.length > best.length ? piece : best));
  const literal = longest.replaceAll('.', '\\.');
  return longest === name ? `^${literal}$` : literal;
}
