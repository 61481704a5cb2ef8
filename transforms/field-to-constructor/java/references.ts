import {
  declaresVariable,
  hasWord,
  isAssignedAt,
  isCallAt,
  isLocalVariable,
  isOwnMember,
} from '../../../src/jvm/java/code/mentions';
import { declaredTypes } from '../../../src/jvm/java/code/variables';
import { contains, hasModifier, type Span } from '../../../src/jvm/java/facts';
import type { JavaFile } from '../../../src/jvm/java/java-file';
import type { Declaration } from '../../../src/jvm/java/model/declaration';
import { declarationsIn, scopeAt } from '../../../src/jvm/java/model/source-index';
import { erase } from '../../../src/jvm/java/model/types';
import { indexAt } from '../../../src/jvm/java/syntax/tokens';
import type { Codebase } from '../../../src/spring/codebase';
import type { Variable } from '../../../src/spring/points/lombok';
import { append, unique } from '../../../src/support/collections';

export interface Reference {
  readonly file: JavaFile;
  readonly offset: number;
}

const SETTER_NAME = /\bset[A-Z][\w$]*/g;
const QUALIFIED_WRITE = /\.(?<!this\.)\s*([\w$]+)\s*(?:[-+*/%&|^]?=(?!=)|\+\+|--)/g;
const MAY_WRITE = /[\s)]*(?:[-+*/%&|^]?=(?!=)|\+\+|--|\/[*/])/y;

function indexOf(codebase: Codebase, pattern: RegExp): Map<string, JavaFile[]> {
  const files = new Map<string, JavaFile[]>();
  for (const file of codebase.files) {
    for (const match of file.text.matchAll(pattern)) {
      const name = match[1] ?? match[0];
      if (files.get(name)?.at(-1) !== file) append(files, name, file);
    }
  }
  return files;
}

const filesBySetter = (codebase: Codebase): Map<string, JavaFile[]> => indexOf(codebase, SETTER_NAME);
const filesByWrittenField = (codebase: Codebase): Map<string, JavaFile[]> => indexOf(codebase, QUALIFIED_WRITE);

/** Every call or method reference that may mean the method `name` of `owner`. */
export function callsOf(codebase: Codebase, owner: Declaration, name: string): Reference[] {
  const files = /^set[A-Z]/.test(name)
    ? (codebase.once(filesBySetter).get(name) ?? [])
    : codebase.files.filter(({ text }) => hasWord(text, name));
  return files.flatMap((file) => {
    const declarations = new Set(
      declarationsIn(file).flatMap(({ facts }) => facts.methods.map((method) => method.name.start)),
    );
    return file.tokens.flatMap((token, index) => {
      const isCall = token.text === name && isCallAt(file.tokens, index) && !declarations.has(token.start);
      return isCall && mayBeOn(codebase, owner, file, index) ? [{ file, offset: token.start }] : [];
    });
  });
}

/** Every assignment that may be to the field, its own initializer aside. */
export function writesOf(
  codebase: Codebase,
  owner: Declaration,
  { field, variable }: Variable,
  except?: Span,
): Reference[] {
  const name = variable.name.text;
  const others = hasModifier(field, 'private')
    ? []
    : [
        ...[...codebase.hierarchy.descendants(owner)].map(({ file }) => file),
        ...(codebase.once(filesByWrittenField).get(name) ?? []),
      ];
  return unique([owner.file, ...others])
    .filter(({ text }) => mayWrite(text, name))
    .flatMap((file) =>
      file.tokens.flatMap((token, index) => {
        const isWrite =
          token.text === name &&
          isAssignedAt(file.tokens, index) &&
          !declaresVariable(file.tokens, index) &&
          !isShadowed(file, index);
        const isExcepted =
          file === owner.file && (token.start === variable.name.start || (!!except && contains(except, token.start)));
        return isWrite && !isExcepted && mayBeOn(codebase, owner, file, index) ? [{ file, offset: token.start }] : [];
      }),
    );
}

function isShadowed(file: JavaFile, index: number): boolean {
  const { tokens } = file;
  const { text, start } = tokens[index]!;
  const type = scopeAt(file, start).type;
  const method = type?.methodAt(start) ?? type?.facts.constructors.find((constructor) => contains(constructor, start));
  if (!method?.body || tokens[index - 1]!.text === '.') return false;
  return (
    method.parameters.some(({ name }) => name.text === text) ||
    isLocalVariable(tokens, index, indexAt(tokens, method.body.start))
  );
}

/** Spares tokenizing the many files that plainly never assign the name. */
function mayWrite(text: string, name: string): boolean {
  for (let at = text.indexOf(name); at !== -1; at = text.indexOf(name, at + 1)) {
    MAY_WRITE.lastIndex = at + name.length;
    if (MAY_WRITE.test(text) || /(?:\+\+|--)\s*(?:\w+\.)?$/.test(text.slice(Math.max(0, at - 24), at))) return true;
  }
  return false;
}

/** False only where the receiver of the member at `index` is plainly of an unrelated class. */
function mayBeOn(codebase: Codebase, owner: Declaration, file: JavaFile, index: number): boolean {
  const { tokens } = file;
  const { hierarchy, program } = codebase;
  const isRelated = (type: Declaration): boolean =>
    [...hierarchy.ancestry(type)].includes(owner) || [...hierarchy.ancestry(owner)].includes(type);
  if (isOwnMember(tokens, index)) {
    const scope = scopeAt(file, tokens[index]!.start);
    for (let type = scope.type; type; type = type.outer) if (isRelated(type)) return true;
    // An anonymous subclass or a static import can reach it too.
    return (
      file.outline.uses.some(({ name }) => name.endsWith(owner.name)) ||
      file.outline.imports.some(({ name, isStatic }) => isStatic && name.startsWith(owner.fullName))
    );
  }
  const receiver = tokens[index - 2];
  const isVariable = receiver?.kind === 'word' && isOwnMember(tokens, index - 2);
  const types = isVariable ? declaredTypes(program, file, receiver.text) : [];
  return (
    types.length === 0 ||
    types.some((declared) => {
      const type = declared && erase(declared);
      return !type || (type.kind === 'class' && !!type.declaration && isRelated(type.declaration));
    })
  );
}
