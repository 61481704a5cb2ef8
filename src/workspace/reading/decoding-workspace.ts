import { firstUnspellable, isAsciiText, isWide, UTF_8 } from '../charsets';
import { decode, encode, type Encoding, Unreadable } from '../encoding';
import type { Problem, Workspace } from '../workspace';

const MEGABYTE = 1024 * 1024;
export const MAX_FILE_BYTES = 20 * MEGABYTE;

export function refuseIfTooLarge(size: number): void {
  if (size <= MAX_FILE_BYTES) return;
  const megabytes = Math.ceil(size / MEGABYTE);
  throw new Unreadable(`It has ${megabytes} MB, and the limit is ${MAX_FILE_BYTES / MEGABYTE} MB.`);
}

/** Turns a source of bytes into a workspace. It keeps each file's encoding, and neither its bytes nor its text. */
export abstract class DecodingWorkspace implements Workspace {
  abstract readonly paths: readonly string[];
  readonly problems: Problem[] = [];
  private readonly reported = new Set<string>();
  private readonly encodings = new Map<string, Encoding>();
  private legacyCharset: string | undefined;

  /** Throws `Unreadable`. The buffer need only last until the next call. */
  protected abstract load(path: string): Buffer;

  read(path: string, declaredEncoding?: string, { quiet } = { quiet: false }): string | undefined {
    try {
      const { text, encoding, warning } = decode(this.load(path), declaredEncoding);
      this.encodings.set(path, encoding);
      if (encoding.charset !== UTF_8 && !isWide(encoding.charset) && !isAsciiText(text)) {
        this.legacyCharset ??= encoding.charset;
      }
      if (warning) this.report(path, warning);
      return text;
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      if (!quiet) this.report(path, error.message);
      return undefined;
    }
  }

  obstacleToWriting(path: string, text: string): string | undefined {
    const encoding = this.encodings.get(path);
    if (!encoding) return 'It was not read.';
    if (encoding.assumed && this.legacyCharset && !isAsciiText(text)) {
      return `It would get its first non-ASCII character, and nothing says whether to write UTF-8 or ${this.legacyCharset}. Declare the encoding in the build.`;
    }
    const character = firstUnspellable(text, encoding.charset);
    return character && `Its encoding, ${encoding.charset}, has no "${character}".`;
  }

  /** The bytes of a file that was read, were its text `text`. */
  bytesOf(path: string, text: string): Buffer {
    const encoding = this.encodings.get(path);
    if (!encoding) throw new Error(`${path} was not read`);
    return encode(text, encoding);
  }

  protected report(file: string, message: string): void {
    if (this.reported.has(file)) return;
    this.reported.add(file);
    this.problems.push({ file, message });
  }
}
