export interface Property {
  readonly key: string;
  readonly value: string;
  /** Where the entry lies in the text, with the lines that continue it. */
  readonly start: number;
  readonly end: number;
}

const ESCAPES: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r', f: '\f' };

/** The entries of a Java properties file, in order and with repeated keys kept. */
export function parseProperties(text: string): Property[] {
  const properties: Property[] = [];
  let entry = '';
  let start = 0;
  for (const match of `${text}\n`.matchAll(/([^\r\n]*)(?:\r\n?|\n)/g)) {
    const written = match[1] ?? '';
    const line = written.trimStart();
    if (entry === '') {
      if (line === '' || line.startsWith('#') || line.startsWith('!')) continue;
      start = match.index;
    }
    const continues = line.endsWith('\\') && line.replaceAll('\\\\', '').endsWith('\\');
    entry += continues ? line.slice(0, -1) : line;
    if (continues) continue;
    const keyEnd = `${entry.replace(/\\./g, '__')} `.search(/[\s:=]/);
    const value = entry.slice(keyEnd).replace(/^\s*[:=]?\s*/, '');
    properties.push({
      key: unescape(entry.slice(0, keyEnd)),
      value: unescape(value),
      start,
      end: match.index + written.length,
    });
    entry = '';
  }
  return properties;
}

function unescape(text: string): string {
  return text.replace(/\\(?:u([\da-fA-F]{4})|(.))/g, (_, code: string | undefined, character: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES[character] ?? character),
  );
}
