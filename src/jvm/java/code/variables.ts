import type { JavaFile } from '../java-file';
import type { Program } from '../model/program';
import { scopeAt } from '../model/source-index';
import type { JavaType } from '../model/types';
import type { Token } from '../syntax/tokens';
import { declaresVariable } from './mentions';

/** The type of every variable called `name` in a file. Undefined stands for one declared with `var` or no type. */
export function declaredTypes(program: Program, file: JavaFile, name: string): (JavaType | undefined)[] {
  const { tokens } = file;
  return tokens.flatMap((token, index) => {
    if (token.text !== name || !declaresVariable(tokens, index)) return [];
    const first = startOfTypeBefore(tokens, index);
    const text = first < index ? file.text.slice(tokens[first]!.start, tokens[index - 1]!.end) : 'var';
    return [text === 'var' || text === 'val' ? undefined : program.type(text, scopeAt(file, token.start))];
  });
}

function startOfTypeBefore(tokens: readonly Token[], name: number): number {
  let index = name - 1;
  for (let depth = 0; index >= 0; index--) {
    const { text, kind } = tokens[index]!;
    if (text === '>' || text === ']') depth++;
    else if (text === '<' || text === '[') depth--;
    else if (depth > 0) continue;
    else if (kind !== 'word' && text !== '.') return name;
    else if (kind === 'word' && tokens[index - 1]?.text !== '.') return index;
  }
  return name;
}
