import { blank, maskText, type Dialect } from '../build/jvm-text';

const DIALECTS: Readonly<Record<string, Dialect>> = { kt: 'kotlin', groovy: 'groovy', scala: 'scala' };
const WORD = /[\p{L}_$][\p{L}\p{N}_]*/gu;
const BEAN_ANNOTATION =
  /@(?:[\w.]+\.)?(?:Component|Service|Repository|(?:Rest)?Controller(?:Advice)?|(?:Auto|Test|SpringBoot)?Configuration|SpringBootApplication|Bean|Named)\b/;

export function dialectOf(path: string): Dialect | undefined {
  return /\.(?:kt|groovy|scala)$/.test(path) ? DIALECTS[path.slice(path.lastIndexOf('.') + 1)] : undefined;
}

/** A Kotlin, Groovy or Scala source. It is searched, not parsed, so what is in doubt counts as a use. */
export class ForeignSource {
  private masked?: { code: string; skeleton: string; header: string };

  constructor(
    readonly file: string,
    readonly text: string,
    private readonly dialect: Dialect,
  ) {}

  get words(): ReadonlySet<string> {
    return new Set(this.text.replaceAll('$', ' ').match(WORD));
  }

  get declaresBeans(): boolean {
    return BEAN_ANNOTATION.test(this.text) && BEAN_ANNOTATION.test(this.parts().skeleton);
  }

  /** The offsets at which the class may be created or extended. `name` is its full name, with dots only. */
  usesOf(name: string, packageName: string): number[] {
    const { code, skeleton, header } = this.parts();
    const simple = name.slice(name.lastIndexOf('.') + 1);
    const topLevel = name.slice(packageName ? packageName.length + 1 : 0).replace(/\..*/, '');
    const visible = this.sees(packageName, topLevel);
    const aliases = [...header.matchAll(new RegExp(`\\b${simple}\\s*(?:as\\b|=>)\\s*(\\w+)`, 'g'))].map(
      (match) => match[1],
    );
    const spelling = new RegExp(`(?<![\\p{L}\\p{N}_])(?:${[simple, ...aliases].join('|')})(?![\\p{L}\\p{N}_])`, 'gu');
    return [...code.matchAll(spelling)].flatMap(({ 0: word, index }) => {
      const end = index + word.length;
      const inFull =
        code
          .slice(Math.max(end - name.length - 1, 0), end)
          .replace(/\\?\$/g, '.')
          .endsWith(name) && packageName !== '';
      const inString = skeleton[index] === ' ';
      if (inString) return inFull || (visible && /^(?:\(|::)/.test(code.slice(end, end + 2))) ? index : [];
      const before = skeleton.slice(Math.max(index - 2000, 0), index).replace(/(?:\w{1,99}\.){1,30}$/, '');
      return (visible || inFull) && !this.isTypePosition(before, skeleton.slice(end, end + 200)) ? index : [];
    });
  }

  private sees(packageName: string, topLevel: string): boolean {
    const { header } = this.parts();
    const clauses = [...header.matchAll(/^\s*package\s+([\w.]+)/gm)].map((match) => match[1]);
    // Scala's chained package clauses and relative imports see more than their text says.
    const samePackage =
      clauses.length === 0
        ? packageName === ''
        : clauses.some((_, last) => clauses.slice(0, last + 1).join('.') === packageName);
    const prefix = this.dialect === 'scala' ? packageName.slice(packageName.lastIndexOf('.') + 1) : ` ${packageName}`;
    const imports = (pattern: string): boolean =>
      new RegExp(`${prefix.replaceAll('.', '\\.')}\\.${pattern}`).test(header);
    if (imports(`(?:${topLevel}(?![\\w$])|\\{[^}]*\\b${topLevel}\\b)`)) return true;
    const shadowed = new RegExp(`^\\s*import [\\w.]+\\.${topLevel};?$`, 'm').test(header);
    return !shadowed && (samePackage || imports('(?:[*_](?!\\w)|\\{[^}]*[*_]\\s*\\})'));
  }

  /** Whether the name only declares the type of something, or reads a static member. */
  private isTypePosition(before: string, after: string): boolean {
    if (
      /^[ \t]*(?:<[^()=]*>|\[[^()=]*\])?[ \t]*\(|^\s*::|^\.(?:class\b|&|new|metaClass\b|get\w*Constructor|\w*[cC]onstructors)/.test(
        after,
      )
    )
      return false;
    const lead = before.trimEnd();
    if (/\b(?:new|extends|with|typealias\s+\w+\s*=|type\s+\w+\s*=)$/.test(lead.slice(-120))) return false;
    if (/^\.[\p{L}_]/u.test(after) || /\b(?:is|instanceof)$/.test(lead.slice(-12))) return true;
    if (this.dialect === 'groovy') {
      // `Orders orders = [stock: stock]` calls a constructor.
      return (
        /^(?:>+|\[\])?[ \t]+(?!as\b|in\b)\w+(?![\w \t]*=\s*\[)\b/.test(after) ||
        /\w<(?:\w+,\s*)?$/.test(lead.slice(-120))
      );
    }
    if (/\bas\??$/.test(lead.slice(-4))) return true;
    // The type of a property or parameter, or a type argument in one. After a class header, a colon starts the supertypes.
    const declared =
      /(?:\b(?:va[lr]|def)\s+|[(,]\s*(?:@[\w:.]+(?:\([^()]*\))?\s+)*)\w+\s*:\s*(?:[\w.]+[<[][\w\s.,?<[]*)?$/;
    const returned = /\b(?:fun|def)\s[^(){}=]*\([^()]*\)\s*:\s*(?:[\w.]+[<[][\w\s.,?<[]*)?$/;
    return declared.test(lead.slice(-300)) || returned.test(lead.slice(-300));
  }

  /** The text without comments and imports, and the package and import lines on their own. */
  private parts(): NonNullable<ForeignSource['masked']> {
    if (this.masked) return this.masked;
    const { code, skeleton, unclosed } = maskText(this.text, this.dialect);
    const directive = /^[ \t]*(?:package|import)[ \t]+(?:[^{;\r\n]*\.\{[^}]*\}|[^{;\r\n]*)/gm;
    const header = (skeleton.match(directive) ?? [])
      .join('\n')
      .replaceAll('`', '')
      .replace(/[ \t]+/g, ' ')
      .replace(/ $/gm, '');
    // What follows a comment or string that seems never to end may well be code.
    const restored = (masked: string): string =>
      unclosed === undefined ? masked : masked.slice(0, unclosed) + this.text.slice(unclosed);
    return (this.masked = { code: restored(code).replace(directive, blank), skeleton: restored(skeleton), header });
  }
}
