import { simpleName } from '../../jvm/symbols/names';
import type { SourceFile } from '../../jvm/symbols/program';
import type { TypeSymbol } from '../../jvm/symbols/symbols';
import type { Location } from '../../plan/outcome';
import { append, unique } from '../../support/collections';
import { lineAt } from '../../workspace/lines';
import type { Codebase } from './codebase';

/** A source file that we can only search for words: broken Java, or Kotlin, Groovy or Scala with an annotation. */
export interface OpaqueSource {
  readonly path: string;
  readonly text: string;
  readonly isBrokenJava: boolean;
  /** The project's types whose simple names stand in it. */
  readonly mentioned: ReadonlySet<TypeSymbol>;
}

function filesByTypeName(codebase: Codebase): Map<string, SourceFile[]> {
  const files = new Map<string, SourceFile[]>();
  for (const file of codebase.files) for (const name of file.outline.typeNames) append(files, simpleName(name), file);
  return files;
}

export function typesMentionedIn(codebase: Codebase, text: string): Set<TypeSymbol> {
  const files = codebase.once(filesByTypeName);
  const words = unique(text.match(/[\p{L}_$][\p{L}\p{N}_$]*/gu) ?? []);
  return new Set(
    words.flatMap((word) => codebase.program.typesIn(files.get(word) ?? []).filter(({ name }) => name === word)),
  );
}

export function opaqueSources(codebase: Codebase): OpaqueSource[] {
  const source = (path: string, text: string, isBrokenJava: boolean): OpaqueSource => ({
    path,
    text,
    isBrokenJava,
    mentioned: typesMentionedIn(codebase, text),
  });
  return [
    ...codebase.files.filter((file) => file.isBroken).map(({ path, text }) => source(path, text, true)),
    ...codebase.setup.foreign.annotatedSources().map(({ file, text }) => source(file, text, false)),
  ];
}

export function locateWord({ path, text }: Pick<OpaqueSource, 'path' | 'text'>, word: string): Location {
  const code = text.replace(/^import .*/gm, (line) => ' '.repeat(line.length));
  return { file: path, line: lineAt(text, code.includes(word) ? code.indexOf(word) : text.indexOf(word)) };
}
