import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { decode } from '../encoding';
import type { Repository } from '../git';

/** The .gitignore rules in force in one folder. Paths start at the repository's top, and folders end in a slash. */
export class IgnoreRules {
  static readonly NONE = new IgnoreRules([]);
  private matcher: Ignore | undefined;
  /** A rule can match only such a name, or one in such a folder. Few do, and trying each rule on each path is slow. */
  private readonly suspects: { readonly names: RegExp; readonly folders: RegExp };

  private constructor(private readonly patterns: readonly string[]) {
    const rules = patterns.filter((pattern) => !pattern.startsWith('!')).map(segmentsOf);
    // As in `build/*`.
    const isByFolder = (segments: readonly string[]): boolean =>
      segments.length > 1 && literalIn(segments.at(-1)!) === '';
    const anyOf = (literals: readonly string[]): RegExp =>
      new RegExp(literals.length > 0 ? literals.join('|') : '(?!)');
    this.suspects = {
      names: anyOf(rules.filter((rule) => !isByFolder(rule)).map((rule) => wholeOrPart(rule.at(-1)!))),
      folders: anyOf(rules.filter(isByFolder).map((rule) => literalIn(rule.at(-2)!))),
    };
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
    if (!this.suspects.names.test(name) && !this.suspects.folders.test(folder + name)) return false;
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

function segmentsOf(pattern: string): string[] {
  return pattern
    .replace(/\[.*\]/, '*')
    .trimEnd()
    .replace(/\/$/, '')
    .split('/');
}

/** A regular expression for a piece of text that any name matched by the segment contains. */
function literalIn(segment: string): string {
  const longest = segment.split(/[^\w.~-]/).reduce((best, piece) => (piece.length > best.length ? piece : best));
  return longest.replaceAll('.', '\\.');
}

function wholeOrPart(segment: string): string {
  return /^[\w.~-]+$/.test(segment) ? `^${literalIn(segment)}$` : literalIn(segment);
}
