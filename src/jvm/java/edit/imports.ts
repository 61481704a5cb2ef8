import { lineBreakAt, startOfLine, startOfNextLine } from '../../../workspace/lines';
import { FAMILY_DEPTH, type ImportOrder } from '../../style/import-order';
import type { Span } from '../../symbols/symbols';
import type { ImportFacts } from '../syntax/facts';
import type { JavaText } from '../syntax/java-text';

/** An import statement with its line, or the text between two of them. */
interface Piece {
  readonly text: string;
  readonly name?: string;
  readonly isStatic?: boolean;
  readonly isRemoved?: boolean;
}

/** The replacement of the import block that adds and removes these imports, keeping the file's own order. */
export function rewriteImports(
  file: JavaText,
  added: readonly string[],
  removed: ReadonlySet<ImportFacts>,
  order: ImportOrder,
): Span & { readonly text: string } {
  const { text, outline } = file;
  const lineBreak = lineBreakAt(text, outline.imports[0]?.start ?? outline.packageEnd);
  const line = (name: string): Piece => ({ text: `import ${name};${lineBreak}`, name });
  if (outline.imports.length === 0) {
    const pieces: Piece[] = [];
    for (const name of added.toSorted()) insert(pieces, line(name), lineBreak, order);
    const block = pieces.map((piece) => piece.text).join('');
    const at = outline.packageEnd && endOfStatementLine(text, outline.packageEnd);
    return { start: at, end: at, text: at === 0 ? block + lineBreak : lineBreak + block };
  }

  const start = outline.imports[0]!.start;
  const pieces: Piece[] = [];
  let end = start;
  for (const entry of outline.imports) {
    if (entry.start > end) pieces.push({ text: text.slice(end, entry.start) });
    end = endOfStatementLine(text, entry.end);
    // An import with a comment behind it stays, so that the comment keeps its subject.
    const isRemoved = removed.has(entry) && text.slice(entry.end, end).trim() === '';
    pieces.push({ text: text.slice(entry.start, end), name: entry.name, isStatic: entry.isStatic, isRemoved });
  }
  for (const name of added.toSorted()) insert(pieces, line(name), lineBreak, order);

  const kept = withoutEmptyGroups(pieces);
  const followsBlankLine =
    start === 0 || text.slice(startOfLine(text, Math.max(0, start - lineBreak.length)), start).trim() === '';
  if (kept.length === 0 && followsBlankLine && text.slice(end, startOfNextLine(text, end)).trim() === '') {
    end = startOfNextLine(text, end);
  }
  return { start, end, text: kept.map((piece) => piece.text).join('') };
}

/** The start of the next line, unless more code follows on this one. */
function endOfStatementLine(text: string, end: number): number {
  const next = startOfNextLine(text, end);
  return /^\s*(?:\/\/|$)/.test(text.slice(end, next)) ? next : end;
}

function insert(pieces: Piece[], piece: Piece, lineBreak: string, order: ImportOrder): void {
  const name = piece.name!;
  const plain = pieces.filter((other) => other.name && !other.isStatic);
  if (plain.length === 0) {
    pieces.push(...(pieces.length > 0 ? [{ text: lineBreak }] : []), piece);
    return;
  }
  const isSorted = plain.every((other, index) => index === 0 || plain[index - 1]!.name! <= other.name!);
  const closest = Math.max(...plain.map((other) => kinship(name, other.name!)));
  if (closest < 2 * FAMILY_DEPTH && insertAsOthersDo(pieces, piece, lineBreak, order)) return;
  const peers = plain.filter((other) => kinship(name, other.name!) === closest);
  const lower = (isSorted ? plain : peers).findLast((other) => other.name! < name);
  const higher = (isSorted ? plain : peers).find((other) => other.name! > name);
  // Most styles that are not plainly sorted put javax before java, and both after the rest.
  const precedesJava = !isSorted && name.startsWith('javax.') && peers[0]!.name!.startsWith('java.');
  const joinsLower = lower && !precedesJava && (!higher || kinship(name, lower.name!) >= kinship(name, higher.name!));
  pieces.splice(joinsLower ? pieces.indexOf(lower) + 1 : pieces.indexOf(precedesJava ? peers[0]! : higher!), 0, piece);
}

/** Puts it where the project's other files have such an import, if they show that and this file agrees with them. */
function insertAsOthersDo(pieces: Piece[], piece: Piece, lineBreak: string, order: ImportOrder): boolean {
  const plain = pieces.filter((other) => other.name && !other.isStatic);
  const relations = plain.map((other) => order.relation(piece.name!, other.name!));
  const at = relations.findLastIndex((relation) => relation?.comesFirst === false) + 1;
  const [lower, higher] = [plain[at - 1], plain[at]];
  if ((higher && !relations[at]) || relations.slice(0, at).some((relation) => relation?.comesFirst)) return false;

  const blank = { text: lineBreak };
  if (lower && !relations[at - 1]!.isApart) pieces.splice(pieces.indexOf(lower) + 1, 0, piece);
  else if (higher && !relations[at]!.isApart) pieces.splice(pieces.indexOf(higher), 0, piece);
  else if (!lower) pieces.splice(pieces.indexOf(higher!), 0, piece, blank);
  else if (pieces[pieces.indexOf(lower) + 1]?.name) return false;
  else pieces.splice(pieces.indexOf(lower) + 1, 0, blank, piece);
  return true;
}

/** How closely two imports belong together: by their shared packages, then by being the JDK's or not. */
function kinship(left: string, right: string): number {
  const [leftParts, rightParts] = [left.split('.'), right.split('.')];
  const shared = leftParts.findIndex((part, index) => part !== rightParts[index]);
  const isJdk = (name: string): boolean => /^javax?\./.test(name);
  return shared * 2 + (isJdk(left) === isJdk(right) ? 1 : 0);
}

function withoutEmptyGroups(pieces: readonly Piece[]): Piece[] {
  const isBlank = (piece: Piece | undefined): boolean => !!piece && /^\s*[\r\n]$/.test(piece.text);
  const kept: Piece[] = [];
  for (const piece of pieces) {
    if (!piece.isRemoved && !(isBlank(piece) && (kept.length === 0 || isBlank(kept.at(-1))))) kept.push(piece);
  }
  return isBlank(kept.at(-1)) ? kept.slice(0, -1) : kept;
}
