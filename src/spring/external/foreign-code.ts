import { blank, type Dialect, maskText } from '../../jvm/modules/jvm-text';
import { isModified, isTypePosition } from './type-position';

const DIALECTS: Readonly<Record<string, Dialect>> = { kt: 'kotlin', groovy: 'groovy', scala: 'scala' };
const WORD = /[\p{L}_][\p{L}\p{N}_]*/gu;
const DIRECTIVE = /^[ \t]*(?:package|import)[ \t]+(?:[^{;\r\n]*\.\{[^}]*\}|[^{;\r\n]*)/gm;
/** How much text on either side of a name is looked at. */
const CONTEXT = 300;

interface Parts {
  /** Without comments, imports and the package line. */
  readonly code: string;
  /** Without comments and the contents of strings. */
  readonly skeleton: string;
  /** The package and import lines. */
  readonly header: string;
}

export function dialectOf(path: string): Dialect | undefined {
  return /\.(?:kt|groovy|scala)$/.test(path) ? DIALECTS[path.slice(path.lastIndexOf('.') + 1)] : undefined;
}

/** A Kotlin, Groovy or Scala source. It is searched, not parsed, so what is in doubt counts as a use. */
export class ForeignSource {
  private knownParts?: Parts;

  constructor(
    readonly file: string,
    readonly text: string,
    private readonly dialect: Dialect,
  ) {}

  get words(): ReadonlySet<string> {
    return new Set(this.text.match(WORD));
  }

  uses(annotations: readonly string[]): boolean {
    const pattern = new RegExp(`@(?:[\\w.]+\\.)?(?:${annotations.join('|')})\\b`);
    return pattern.test(this.text) && pattern.test(this.parts.skeleton);
  }

  /** The offsets at which the class may be created, extended or modified. `name` is its full name, with dots only. */
  usesOf(name: string, packageName: string): number[] {
    const { code, skeleton } = this.parts;
    const [topLevel = '', ...nested] = name.slice(packageName ? packageName.length + 1 : 0).split('.');
    const visible = this.sees(packageName, topLevel);
    return [...code.matchAll(this.spellingsOf(nested.at(-1) ?? topLevel))].flatMap(({ 0: word, index }) => {
      const end = index + word.length;
      const before = code.slice(Math.max(end - CONTEXT, 0), end).replace(/\\?\$/g, '.');
      const inFull = packageName !== '' && before.endsWith(name) && !/\w/.test(before.at(-name.length - 1) ?? '');
      const inString = skeleton[index] === ' ';
      if (inString) return inFull || (visible && /^(?:\(|::)/.test(code.slice(end, end + 2))) ? index : [];
      if (!visible && !inFull) return [];
      const lead = skeleton.slice(Math.max(index - CONTEXT, 0), index);
      const tail = skeleton.slice(end, end + CONTEXT);
      return isTypePosition(lead, tail, this.dialect) && !isModified(lead, tail, skeleton) ? [] : index;
    });
  }

  /** The simple name, and any name under which it is imported. */
  private spellingsOf(simple: string): RegExp {
    const renamings = this.parts.header.matchAll(new RegExp(`\\b${simple}\\s*(?:as\\b|=>)\\s*(\\w+)`, 'g'));
    const names = [simple, ...[...renamings].map(([, alias]) => alias)];
    return new RegExp(`(?<![\\p{L}\\p{N}_])(?:${names.join('|')})(?![\\p{L}\\p{N}_])`, 'gu');
  }

  private sees(packageName: string, topLevel: string): boolean {
    const { header } = this.parts;
    // Scala's chained package clauses and relative imports see more than their text says.
    const clauses = [...header.matchAll(/^ ?package ([\w.]+)/gm)].map(([, clause]) => clause);
    const packages = clauses.length === 0 ? [''] : clauses.map((_, last) => clauses.slice(0, last + 1).join('.'));
    const prefix = this.dialect === 'scala' ? packageName.slice(packageName.lastIndexOf('.') + 1) : ` ${packageName}`;
    const imports = (what: string): boolean =>
      new RegExp(`${prefix.replaceAll('.', '\\.')}\\.(?:${what})`).test(header);
    if (imports(`${topLevel}(?!\\w)|\\{[^}]*\\b${topLevel}\\b`)) return true;
    const shadowed = new RegExp(`^import [\\w.]+\\.${topLevel}$`, 'm').test(header);
    return !shadowed && (packages.includes(packageName) || imports('[*_](?!\\w)|\\{[^}]*[*_]\\s*\\}'));
  }

  private get parts(): Parts {
    if (this.knownParts) return this.knownParts;
    const { code, skeleton, unclosed = Infinity } = maskText(this.text, this.dialect);
    // What follows a comment or string that seems never to end may well be code.
    const restored = (masked: string): string => masked.slice(0, unclosed) + this.text.slice(unclosed);
    const directives = (skeleton.match(DIRECTIVE) ?? []).map((line) => line.replace(/\s+/g, ' ').trim());
    return (this.knownParts = {
      code: restored(code).replace(DIRECTIVE, blank),
      skeleton: restored(skeleton),
      header: directives.join('\n').replaceAll('`', ''),
    });
  }
}
