import type { Parser } from 'web-tree-sitter';
import type { Location } from '../../plan/outcome';
import { cached } from '../../support/collections';
import { lineAt } from '../../workspace/lines';
import type { Declarations, Outline, Span, SyntaxFault } from './facts';
import { parseDeclarations } from './syntax/declarations';

import { type Outlined, outlineFile } from './syntax/outline';
import { revisedDeclarations } from './syntax/revision';
import { Skeleton } from './syntax/skeleton';
import { type Token, tokenize } from './syntax/tokens';

export interface FileFacts {
  readonly outline: Outline;
  readonly declarations?: Declarations;
}

/** Reads the outline and, if `matters` says so, the declarations. */
export function readFacts(parser: Parser, text: string, matters: (outline: Outline) => boolean): FileFacts {
  const outlined = outlineFile(text);
  const { outline } = outlined;
  return { outline, declarations: matters(outline) ? declarationsOf(parser, text, outlined) : undefined };
}

function declarationsOf(parser: Parser, text: string, { outline, tokens, members }: Outlined): Declarations {
  if (outline.fault) return { types: [], fault: outline.fault };
  return parseDeclarations(parser, text, new Skeleton(tokens, members));
}

/** A file's tokens take ten times the memory of its text, and are needed only for a moment. */
const MAX_TOKENIZED_FILES = 32;
const recentTokens = new Map<JavaFile, readonly Token[]>();

/** One version of one source file. It is shared by every state of the project in which it is unchanged. */
export class JavaFile {
  readonly outline: Outline;
  private declarations?: Declarations;

  constructor(
    private readonly parser: Parser,
    readonly path: string,
    readonly text: string,
    facts: FileFacts,
  ) {
    this.outline = facts.outline;
    this.declarations = facts.declarations;
  }

  parse(): Declarations {
    return (this.declarations ??= declarationsOf(this.parser, this.text, outlineFile(this.text)));
  }

  /** The syntax error in what has been read of the file so far. */
  get fault(): SyntaxFault | undefined {
    return this.outline.fault ?? this.declarations?.fault;
  }

  get tokens(): readonly Token[] {
    if (recentTokens.size >= MAX_TOKENIZED_FILES && !recentTokens.has(this)) recentTokens.clear();
    return cached(recentTokens, this, () => tokenize(this.text));
  }

  tokensIn(span: Span): Token[] {
    return tokenize(this.text, span);
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  locate(offset: number): Location {
    return { file: this.path, line: lineAt(this.text, offset) };
  }

  /** Frees the declarations of a version that has been replaced. They are parsed again if anything asks. */
  forget(): void {
    if (!this.declarations?.fault) this.declarations = undefined;
  }

  /** The file after an edit. */
  revised(text: string): JavaFile {
    const outlined = outlineFile(text);
    const declarations = revisedDeclarations(
      this.parser,
      { text: this.text, types: this.declarations?.types ?? [] },
      outlined,
    );
    return new JavaFile(this.parser, this.path, text, {
      outline: sharingWith(this.outline, outlined.outline),
      declarations,
    });
  }
}

/** Most edits leave most imports where they are, and a large project has millions. */
function sharingWith(old: Outline, outline: Outline): Outline {
  const imports = outline.imports.map((entry, index) => {
    const twin = old.imports[index];
    return twin?.start === entry.start && twin.end === entry.end && twin.name === entry.name ? twin : entry;
  });
  return { ...outline, imports };
}
