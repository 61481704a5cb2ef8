import { blank, type Dialect, maskText } from '../../jvm/modules/jvm-text';
import type { Place } from '../../plan/outcome';
import { lineAt } from '../../workspace/lines';
import { isModified, isTypePosition } from './type-position';

const DIALECTS: Readonly<Record<string, Dialect>> = { kt: 'kotlin', groovy: 'groovy', scala: 'scala' };
const WORD = /[\p{L}_][\p{L}\p{N}_]*/gu;
const DIRECTIVE = /^[ \t]*(?:package|import)[ \t]+(?:[^{;\r\n]*\.\{[^}]*\}|[^{;\r\n]*)/gm;
const ANNOTATION = /(?<!\w)@(?:\w+:)?[\w.]*\p{Lu}/u;
/** After `var`, `val`, `fun` or `def`, or else in Groovy the last word of the declaration. */
const MEMBER_NAME = /^[\w\s]*?\b(?:va[lr]|fun|def)\s+([\w$]+)|([\w$]+)[ \t]*(?:[;=(}\r\n]|$)/;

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

  get isAnnotated(): boolean {
    return ANNOTATION.test(this.text) && ANNOTATION.test(this.parts.skeleton);
  }

  /** The fields and methods that carry an annotation with one of these simple names. Parameters do not count. */
  membersAnnotated(annotations: readonly string[]): Place[] {
    const pattern = new RegExp(`@(?:\\w+:)?(?:[\\w.]+\\.)?(?:${annotations.join('|')})\\b`, 'g');
    const { skeleton, header } = this.parts;
    const packageName = /^ ?package ([\w.]+)/m.exec(header)?.[1];
    return [...skeleton.matchAll(pattern)].flatMap(({ index }) => {
      const before = skeleton.slice(0, index);
      const owner = [...before.matchAll(/\b(?:class|object|trait)\s+([\w$]+)/g)].at(-1)?.[1];
      const rest = skeleton.slice(index, index + CONTEXT).replace(/@[\w:.]+(?:\([^)]*\))?\s*/g, '');
      const member = MEMBER_NAME.exec(rest)?.slice(1).find(Boolean);
      const isParameter = before.split('(').length > before.split(')').length;
      if (!owner || !member || isParameter || member === owner || rest.startsWith('constructor') || member === 'this') {
        return [];
      }
      return {
        file: this.file,
        line: lineAt(this.text, index),
        class: packageName ? `${packageName}.${owner}` : owner,
        member,
      };
    });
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
