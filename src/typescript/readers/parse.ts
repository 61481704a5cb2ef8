import type { ParserPlugin } from '@babel/parser';
import type { File } from '@babel/types';
import type { Problem } from '../../workspace/workspace';
import type { FileFacts } from '../syntax/facts';
import { isJavaScript } from '../syntax/file-kinds';
import { loadParser } from '../syntax/lazy-libraries';
import { spanOf } from '../syntax/tree';
import { readBody } from './read-body';
import { readModule } from './read-module';

/** Babel objects to these, but the tree is whole and the compiler in use may well accept them. */
const HARMLESS = new Set([
  'UnsupportedParameterDecorator',
  'DecoratorAbstractMethod',
  'VarRedeclaration',
  'DuplicateExport',
  'DeclarationMissingInitializer',
  'StrictNumericEscape',
  'StrictOctalLiteral',
  'StrictWith',
  'UnsupportedSignatureParameterKind',
]);

/** TypeScript allows a decorator on a rest parameter and Babel does not, so Babel is not shown the dots. */
const DECORATED_REST = /([(,]\s*@[\w$.]+(?:\([^()]*\))?\s+)\.\.\./g;

export function readFile(path: string, text: string): FileFacts | Problem {
  try {
    const { program, comments } = parseFile(path, text);
    const module = readModule(program, text);
    return { path, text, comments: (comments ?? []).map(spanOf), ...module, ...readBody(program, text, module) };
  } catch (error) {
    if ((error as Error).name === 'RangeError') return { file: path, message: 'It is nested too deeply to be read.' };
    const line = (error as { loc?: { line: number } }).loc?.line;
    if (line === undefined) throw error;
    const marker = /^<{7} /m.test(text) ? 'It has merge markers' : 'Syntax error';
    return { file: path, line, message: `${marker}: ${(error as Error).message.replace(/\.? \(\d+:\d+\)$/, '')}.` };
  }
}

export function parseFile(path: string, source: string): File {
  const text = source.replace(DECORATED_REST, '$1   ');
  let furthest: { pos?: number } | undefined;
  for (const dialect of dialectsOf(path)) {
    // Only the newer plugin reads `export @Dec class`, and only the older one reads `@a().b`.
    for (const decorators of ['decorators-legacy', 'decorators'] as const) {
      try {
        return parseAs(text, [...dialect, decorators, 'decoratorAutoAccessors', 'deprecatedImportAssert']);
      } catch (error) {
        const failure = error as { pos?: number };
        if (failure.pos === undefined) throw error;
        if (failure.pos > (furthest?.pos ?? -1)) furthest = failure;
      }
    }
  }
  throw furthest;
}

function dialectsOf(path: string): ParserPlugin[][] {
  if (isJavaScript(path)) return [['jsx'], ['jsx', 'flow']];
  const typescript: ParserPlugin = ['typescript', { dts: /\.d\.[cm]?ts$/.test(path) }];
  // Source text that comes without a file name may be either.
  return path.endsWith('x') ? [[typescript, 'jsx'], [typescript]] : [[typescript]];
}

function parseAs(text: string, plugins: ParserPlugin[]): File {
  const file = loadParser().parse(text, {
    sourceType: 'module',
    plugins,
    errorRecovery: true,
    attachComment: false,
    allowReturnOutsideFunction: true,
    allowUndeclaredExports: true,
  });
  const fault = file.errors?.find((error) => !HARMLESS.has(error.reasonCode));
  if (fault) throw fault;
  return file;
}

/** Whether a class, member or parameter has a decorator of this spelling. A file that does not parse may have one. */
export function isDecoratedWith(path: string, text: string, decorator: RegExp): boolean {
  const facts = readFile(path, text);
  if (!('path' in facts)) return true;
  return facts.classes
    .flatMap((one) => [one, ...one.members, ...(one.ctor?.parameters ?? [])])
    .some(({ decorators }) => decorators.some((one) => decorator.test(one.text)));
}
