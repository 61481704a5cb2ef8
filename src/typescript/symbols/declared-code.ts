import { unique } from '../../support/collections';
import { type Nullness, nullnessAt } from '../flows/read-nullness';
import type { FileFacts, Span } from '../syntax/facts';
import type { Origin } from './origins';
import type { Symbols } from './symbols';

/** Source text and the file in which its names are to be understood. */
export interface Code {
  readonly file: FileFacts;
  readonly text: string;
}

const DOTTED_NAME = /(?<![\w$.])[\p{L}_$][\p{L}\p{N}_$]*(?:\.[\p{L}_$][\p{L}\p{N}_$]*)*/gu;
const DEEPEST = 4;

/** What the top-level names in a piece of code stand for. */
export function originsIn({ file, text }: Code, { origins }: Symbols): Origin[] {
  const names = unique(text.match(DOTTED_NAME) ?? []).map((name) => name.split('.'));
  return names
    .filter(([head]) => file.imports.has(head!) || file.declarations.has(head!))
    .map((name) => origins.of(file, name));
}

/** A piece of code, with the project's functions and constants that it names, and those that they name. */
export function reachableCode(start: Code, symbols: Symbols): Code[] {
  const found = [{ ...start, depth: 0 }];
  const seen = new Set<Span>();
  for (const user of found) {
    for (const origin of user.depth < DEEPEST ? originsIn(user, symbols) : []) {
      const declared = declaredCode(origin, symbols);
      // Naming a class runs none of its code.
      const isClass = origin.name.length === 1 && declared?.file.classNames.has(origin.name[0]!);
      if (!declared || isClass || seen.has(declared.span)) continue;
      seen.add(declared.span);
      const { file, span } = declared;
      found.push({ file, text: file.text.slice(span.start, span.end), depth: user.depth + 1 });
    }
  }
  return found;
}

/** Whether the expression at `span` or, if `isCalled`, its result can be null. */
export function nullnessOf(file: FileFacts, span: Span, isCalled: boolean, symbols: Symbols, depth = 0): Nullness {
  return nullnessAt(file, span, isCalled, (name, isNameCalled) => {
    const origin = symbols.origins.of(file, name);
    const declared = declaredCode(origin, symbols);
    const { mayChange, isPart } = symbols.origins.declarationOf(origin) ?? {};
    const isConstant = origin.name.length === 1 && !mayChange && !isPart;
    if (!declared || !isConstant || depth === DEEPEST) return 'unknown';
    return nullnessOf(declared.file, declared.span, isNameCalled, symbols, depth + 1);
  });
}

function declaredCode(
  { kind, module, name }: Origin,
  { sources }: Symbols,
): { file: FileFacts; span: Span } | undefined {
  const file = kind === 'project' ? sources.factsOf(module) : undefined;
  const span = file?.declarations.get(name[0]!)?.code;
  return span && { file: file!, span };
}
