import { cached, flatMap } from '../../../support/collections';
import { applyEdits, type Edit } from '../../../workspace/edits';
import { endOfLine, indentAt, lineBreakAt, startOfLine, startOfNextLine, startsLine } from '../../../workspace/lines';
import type { Conventions } from '../../style/conventions';
import type { StyleRules } from '../../style/rules';
import { hasWord, simpleName } from '../../symbols/names';
import type { JvmType, MethodSymbol, Span, TypeName, TypeSymbol } from '../../symbols/symbols';
import { isSameClass, printType } from '../../symbols/types';
import { resolveName, resolveType } from '../symbols/scope';
import { sourceOf } from '../symbols/source-of';
import { Cursor, DOT, SEMICOLON } from '../syntax/cursor';
import type { Annotated, ImportFacts } from '../syntax/facts';
import type { JavaText } from '../syntax/java-text';
import { lex } from '../syntax/lexer';
import { rewriteImports } from './imports';
import { type Style, styleOf } from './style';

/** Collects the edits of one file, and keeps its imports right. */
export class FileEditor {
  private readonly edits: Edit[] = [];
  private readonly removedAnnotations: Span[] = [];
  private readonly addedImports = new Map<string, string>();
  private readonly styles = new Map<TypeSymbol, Style>();
  private rules?: StyleRules;

  constructor(
    readonly file: JavaText,
    private readonly conventions: Conventions,
  ) {}

  styleOf(type: TypeSymbol): Style {
    return cached(this.styles, type, () => styleOf(type, (this.rules ??= this.conventions.styleFor(this.file))));
  }

  /** Line feeds in `text` become the line break that the file has there. */
  replace({ start, end }: Span, text: string): void {
    const local = text.includes('\n') ? text.replace(/\r?\n/g, lineBreakAt(this.file.text, start)) : text;
    this.edits.push({ file: this.file.path, start, end, text: local });
  }

  insert(offset: number, text: string): void {
    this.replace({ start: offset, end: offset }, text);
  }

  /** Removes code together with the space after it, or with its lines if nothing else is on them. */
  remove(span: Span): void {
    const { text } = this.file;
    const isFirst = this.startsLine(span.start);
    const isLast = text.slice(span.end, endOfLine(text, span.end)).trim() === '';
    let { start, end } = span;
    if (isFirst && isLast) [start, end] = [startOfLine(text, start), startOfNextLine(text, end)];
    else if (isLast) while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
    else while (text[end] === ' ' || text[end] === '\t') end++;
    this.replace({ start, end }, '');
  }

  /** Neighbours on a line are removed as one, so that the line goes if they were all of it. */
  removeAnnotation(annotation: Span): void {
    this.removedAnnotations.push(annotation);
  }

  /** Puts `annotations` where `old` is: one to a line if that has a line of its own. */
  replaceAnnotation(old: Span, annotations: readonly string[]): void {
    this.replace(old, annotations.join(this.separatorAfter(old)));
  }

  /** Adds an annotation after those of a type or a member, in their layout. */
  addAnnotation(symbol: TypeSymbol | MethodSymbol, annotation: string): void {
    const node: Annotated = sourceOf(symbol).facts;
    const leading = node.annotations.filter(({ start }) => start < (node.modifiers[0]?.start ?? node.end));
    const last = leading.at(-1);
    const { text } = this.file;
    if (last && !endsLine(text, last.end)) {
      this.insert(last.end, ` ${annotation}`);
    } else if (last) this.insert(startOfNextLine(text, last.end), `${indentAt(text, last.start)}${annotation}\n`);
    else this.insert(node.start, annotation + (this.startsLine(node.start) ? `\n${indentAt(text, node.start)}` : ' '));
  }

  startsLine(offset: number): boolean {
    return startsLine(this.file.text, offset);
  }

  /** How to write a class's name in the body or the header of a type. It is imported unless its simple name means something else here. */
  spell(type: TypeName | string, within: TypeSymbol, place: 'body' | 'header' = 'body'): string {
    const scope = place === 'body' ? sourceOf(within) : sourceOf(within).enclosing;
    const wanted = typeof type === 'string' ? { name: type } : type;
    const simple = simpleName(wanted.name);
    if (resolveType(simple, scope).kind === 'variable') return wanted.name;
    const added = this.addedImports.get(simple);
    if (added) return added === wanted.name ? simple : wanted.name;
    const present = resolveName(simple, scope);
    if (isSameClass(present, wanted) && (!present.isGuess || wanted.isGuess)) return simple;
    if (wanted.declaration?.file === this.file) return wanted.declaration.shortName;
    const isTaken = present.declaration?.outer && !this.isImportedByName(present.name);
    if (isTaken || (hasWord(this.file.text, simple) && usesName(this.file.text, simple))) return wanted.name;
    this.addedImports.set(simple, wanted.name);
    return simple;
  }

  spellType(type: JvmType, scope: TypeSymbol): string {
    return printType(type, (name) => this.spell(name, scope));
  }

  /** The edits, with the offsets of the file as it is stored. */
  finish(): Edit[] {
    const { toSource } = this.file;
    const edits = this.withImports();
    return toSource ? edits.map((edit) => ({ ...edit, start: toSource(edit.start), end: toSource(edit.end) })) : edits;
  }

  private withImports(): Edit[] {
    this.flushAnnotations();
    const unused = this.importsMadeUnused();
    if (unused.size + this.addedImports.size === 0) return this.edits;
    return [
      {
        file: this.file.path,
        ...rewriteImports(this.file, [...this.addedImports.values()], unused, this.conventions.importOrder),
      },
      ...this.edits,
    ];
  }

  private isImportedByName(name: string): boolean {
    return this.file.outline.imports.some((entry) => entry.name === name);
  }

  private separatorAfter(annotation: Span): string {
    const { text } = this.file;

    return endsLine(text, annotation.end) && this.startsLine(annotation.start)
      ? `\n${indentAt(text, annotation.start)}`
      : ' ';
  }

  private flushAnnotations(): void {
    const runs: { start: number; end: number }[] = [];
    for (const { start, end } of this.removedAnnotations.splice(0).sort((left, right) => left.start - right.start)) {
      const last = runs.at(-1);
      if (last && /^[ \t]*$/.test(this.file.text.slice(last.end, start))) last.end = end;
      else runs.push({ start, end });
    }
    for (const run of runs) this.remove(run);
  }

  private importsMadeUnused(): Set<ImportFacts> {
    const { text, outline } = this.file;
    const words = new Set(
      flatMap(this.edits, ({ start, end }) => text.slice(start, end).match(/[\w$\u0080-\uffff]+/g) ?? []),
    );
    const suspects = outline.imports.filter((entry) => words.has(entry.simpleName));
    if (suspects.length === 0) return new Set();
    const bodyStart = outline.imports.at(-1)!.end;
    const body = applyEdits(text, this.edits).slice(bodyStart);
    return new Set(
      suspects.filter(({ name }) => {
        const simple = simpleName(name);
        return !hasWord(body, simple) || !(usesName(body, simple) || isLinkedInJavadoc(body, simple));
      }),
    );
  }
}

/** Whether code, as opposed to a comment or a string, has `name` other than as part of a longer name. */
function usesName(text: string, name: string): boolean {
  const tokens = new Cursor(text, lex(text));
  const endsImport = (index: number): boolean =>
    tokens.kind(index + 1) === SEMICOLON &&
    /^\s*import\s/.test(text.slice(startOfLine(text, tokens.start(index)), tokens.start(index)));
  for (let index = 0; index < tokens.lexed.count; index++) {
    if (tokens.is(index, name) && (tokens.kind(index - 1) !== DOT || endsImport(index))) return true;
  }
  return false;
}

function isLinkedInJavadoc(text: string, name: string): boolean {
  return [...text.matchAll(/@(?:link(?:plain)?|see|value|throws)\s+([^}\n]*)/g)].some(([, target]) =>
    hasWord(target!, name),
  );
}

/** Whether at most a comment follows on the line. */
function endsLine(text: string, offset: number): boolean {
  return /^\s*(?:\/\/|$)/.test(text.slice(offset, endOfLine(text, offset)));
}
