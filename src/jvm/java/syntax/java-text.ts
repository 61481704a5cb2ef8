import type { Location } from '../../../plan/outcome';
import { lineAt } from '../../../workspace/lines';
import { hasWord } from '../../symbols/names';
import type { CodeFile, Span } from '../../symbols/symbols';
import { mayHaveWord, type WordFilter } from '../../symbols/word-filter';
import type { SyntaxNode } from '../grammar/syntax-node';
import type { CodeForm, SyntaxTrees } from '../grammar/syntax-tree';
import { parseDeclarations } from './declarations';
import type { Declarations, JavaOutline, SyntaxFault } from './facts';
import { outlineAgain, outlineFile } from './outline';
import { revisedDeclarations } from './revision';
import { type Token, tokenize } from './tokens';
import { unescape } from './unicode-escapes';

export interface FileFacts {
  readonly outline: JavaOutline;
  readonly declarations?: Declarations;
}

/** Reads the outline and, if the file has one of `annotations`, the declarations. */
export function readFacts(source: string, annotations: ReadonlySet<string>): FileFacts {
  const { text } = unescape(source);
  const outlined = outlineFile(text);
  const { outline } = outlined;
  const matters = outline.annotationNames.some((name) => annotations.has(name));
  return { outline, declarations: matters ? parseDeclarations(outlined) : undefined };
}

/** One version of one Java file, and its syntax. Nothing here depends on another file. */
export class JavaText implements CodeFile {
  readonly outline: JavaOutline;
  /** With Unicode escapes replaced. All offsets are into this, until `toSource` turns them into those of `source`. */
  readonly text: string;
  readonly toSource?: (offset: number) => number;
  private declarations?: Declarations;

  constructor(
    readonly path: string,
    readonly source: string,
    facts: FileFacts,
    protected readonly trees: SyntaxTrees,
  ) {
    ({ text: this.text, toSource: this.toSource } = unescape(source));
    this.outline = facts.outline;
    this.declarations = facts.declarations;
  }

  parse(): Declarations {
    return (this.declarations ??= parseDeclarations(outlineAgain(this.text, this.outline)));
  }

  parseCode(span: Span, form: CodeForm): readonly SyntaxNode[] | undefined {
    return this.trees.of(this.text, span, form);
  }

  /** The syntax error in what has been read of the file so far. */
  get fault(): SyntaxFault | undefined {
    return this.outline.fault ?? this.declarations?.fault;
  }

  get isBroken(): boolean {
    return !!this.fault;
  }

  get words(): WordFilter {
    return this.outline.words;
  }

  mentions(word: string): boolean {
    return mayHaveWord(this.words, word) && hasWord(this.text, word);
  }

  tokensIn(span: Span): Token[] {
    return tokenize(this.text, span);
  }

  /** `span` must not start inside a comment or a string. */
  commentsIn(span: Span): Span[] {
    const tokens = this.tokensIn(span);
    return [span.start, ...tokens.map(({ end }) => end)].flatMap((start, at) => {
      const gap = this.text.slice(start, tokens[at]?.start ?? span.end);
      return [...gap.matchAll(/\/\*[^]*?\*\/|\/\/.*/g)].map(({ 0: comment, index }) => ({
        start: start + index,
        end: start + index + comment.length,
      }));
    });
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  locate(offset: number): Location {
    return { file: this.path, line: lineAt(this.source, this.toSource?.(offset) ?? offset) };
  }

  /** Frees the declarations of a version that has been replaced. They are parsed again if anything asks. */
  forget(): void {
    if (!this.declarations?.fault) this.declarations = undefined;
  }

  protected factsAfterEdit(source: string): FileFacts {
    const outlined = outlineFile(unescape(source).text);
    const declarations = revisedDeclarations(this.trees, this.text, outlined);
    return { outline: sharingWith(this.outline, outlined.outline), declarations };
  }
}

/** Most edits leave most imports where they are, and a large project has millions. */
function sharingWith(old: JavaOutline, outline: JavaOutline): JavaOutline {
  const imports = outline.imports.map((entry, index) => {
    const earlier = old.imports[index];
    return earlier?.start === entry.start && earlier.end === entry.end && earlier.name === entry.name ? earlier : entry;
  });
  return { ...outline, imports };
}
