/** Reads what compilers, test runners and Spring print when they fail. */

export interface CompileError {
  /** As printed, with forward slashes: often absolute. */
  readonly path: string;
  readonly line: number;
  /** From the file's own name on, with the symbol that is missing. */
  readonly text: string;
}

const MOST_LINE_LENGTH = 4000;
const MOST_QUOTED = 300;
const SHOWN_LINES = 30;
const LOG_LEVEL = /^\s*(?:\[(?:ERROR|INFO|WARNING)\]\s*)?/;

/** javac by itself and under Gradle, javac under Maven, and tsc with and without --pretty. */
const COMPILE_ERROR =
  /([^\s/\\:]+\.(?:java|[cm]?tsx?))(?::(\d+): (?!warning)|:\[(\d+),\d+\] |\((\d+),\d+\): error|:(\d+):\d+ - error)/;

/** How a failing test is named, the most telling first: Surefire's summary, its progress, Gradle, jest and node. */
const FAILING_TEST = [
  /^\[ERROR\] {3}[\w$]+[.>:][\w$]/,
  /<<< (?:FAILURE|ERROR)!$/,
  /\S > .* FAILED$/,
  /^\s*(?:● (?!Console)|✖ (?!failing tests)|not ok \d)/,
];
const EXCEPTION = /^(?:Caused by: |Exception in thread )|^\s*[\w.$]*(?:Exception|Error)(?: \[\w+\])?(?::|$)/;
const TROUBLE = /error|exception|fail|caused by|cannot|could not|unable|required a|expected|cycle|circular|[┌↑↓|]\s/i;

/** The lines that the run before any change did not print. Numbers do not count, since times and ports vary. */
export function newLines(output: string, usual: ReadonlySet<string>): string[] {
  return linesOf(output).filter((line) => !usual.has(withoutNumbers(line)));
}

export function usualLines(output: string): Set<string> {
  return new Set(linesOf(output).map(withoutNumbers));
}

export function withoutNumbers(text: string): string {
  return text.replace(/\b(?=[a-f]*\d)[\da-f]{6,}\b|\d+/g, '0');
}

function linesOf(output: string): string[] {
  return output.split(/\r?\n/).flatMap((line) => line.slice(0, MOST_LINE_LENGTH).trimEnd() || []);
}

function isFrame(line: string): boolean {
  return /^\s+(?:at\s|\.\.\. \d+ )/.test(line);
}

/** The last lines, without stack frames, which would crowd out the messages. */
export function endOf(output: string): string {
  const messages = linesOf(output).filter((line) => !isFrame(line));
  return messages.slice(-SHOWN_LINES).join('\n');
}

export function compileErrors(lines: readonly string[]): CompileError[] {
  return lines.flatMap((line, index) => {
    const match = line.startsWith('[WARNING]') ? null : COMPILE_ERROR.exec(line);
    // A log may give its own place in the same form, after a time or a level.
    const folder = match && line.slice(0, match.index).replace(LOG_LEVEL, '');
    if (!match || !/^$|[/\\]$/.test(folder!)) return [];
    const following = lines.slice(index + 1, index + 5);
    const end = following.findIndex((next) => COMPILE_ERROR.test(next) || next.startsWith('[INFO]'));
    const details = following
      .slice(0, end < 0 ? undefined : end)
      .flatMap((next) => /\b(?:symbol|location): .*/.exec(next) ?? []);
    return {
      path: (folder + match[1]!).replaceAll('\\', '/'),
      line: Number(match.slice(2).find(Boolean)),
      text: quote([line.slice(match.index), ...details].join(', ').replace(/ +/g, ' ')),
    };
  });
}

export function failingTest(lines: readonly string[]): string | undefined {
  for (const pattern of FAILING_TEST) {
    const line = lines.find((candidate) => pattern.test(candidate) && !candidate.includes('Tests run:'));
    if (line) return quote(line.replace(/^\s*(?:[●✖]|not ok \d+ -)/, ''));
  }
  return undefined;
}

/** Spring Boot's own analysis of a failed start, else the deepest cause of the first exception. */
export function rootCause(lines: readonly string[]): string | undefined {
  const analysis = lines.indexOf('Description:');
  if (analysis >= 0 && lines[analysis + 1]) return quote(lines[analysis + 1]!);
  let cause: string | undefined;
  for (const line of lines.filter((candidate) => EXCEPTION.test(candidate))) {
    if (cause && !line.startsWith('Caused by')) break;
    cause = line;
  }
  return cause && quote(cause.replace(/^(?:Caused by: |Exception in thread ".*?" )?\s*(?:[a-z]\w*\.)*/, ''));
}

/** For output in no known form. */
export function lastWords(lines: readonly string[]): string | undefined {
  const line = lines.find((candidate) => TROUBLE.test(candidate)) ?? lines.at(-1);
  return line && quote(line);
}

/**
 * The words of the output that may name what is at fault, the likeliest first. An error begins in the innermost bean
 * or frame, and passes through the others.
 */
export function accusedWords(lines: readonly string[]): string[] {
  const messages = lines.filter((line) => !isFrame(line) && TROUBLE.test(line));
  const analysis = lines.includes('Description:') ? lines.slice(lines.indexOf('Description:')).slice(0, 30) : [];
  const beans = messages.flatMap((line) => [...line.matchAll(/creating bean with name '([\w$.]+)'/g)].reverse());
  const rest = lines.filter((line) => !isFrame(line) && !TROUBLE.test(line));
  // The first frames of the last cause say more than those of the exception that wraps it.
  const traces = lines
    .map((line) => (isFrame(line) ? line : '\0'))
    .join('\n')
    .split('\0')
    .reverse();
  const beanClasses = beans.map(([, name]) => name!.replace(/^[a-z]/, (initial) => initial.toUpperCase()));
  // A run that prints the name of every file or class accuses none of them.
  const others = rest.length > 50 ? [] : rest;
  return wordsIn([...analysis, ...beanClasses, ...traces, ...messages, ...others].join('\n'));
}

/** Identifiers and file names. A test's name also stands for the class or file that it is named after. */
export function wordsIn(text: string): string[] {
  const words = text.match(/[\w.-]+\.[cm]?[jt]sx?\b|[\p{L}_][\p{L}\p{N}_]*/gu) ?? [];
  return [...new Set(words.flatMap((word) => [word, word.replace(/(?:Tests?|IT)$|\.(?:test|spec)(?=\.)/, '')]))];
}

function quote(line: string): string {
  const text = line.replace(LOG_LEVEL, '').trim();
  // Spring puts the deepest cause last.
  return text.length > MOST_QUOTED ? `${text.slice(0, MOST_QUOTED / 2)} ... ${text.slice(-MOST_QUOTED / 2)}` : text;
}
