import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { constants, crc32, inflateRawSync } from 'node:zlib';
import { append, cached } from '../../support/collections';
import { checkEntrySize, DamagedError, splitPath, type Archive } from './archive';

/** The most that is inflated from one jar in a run, and the most that its table of contents may hold. */
const MAX_JAR_BYTES = 256 * 1024 * 1024;

const LOCAL_HEADER = { signature: 0x04034b50, size: 30 };
const DIRECTORY_HEADER = { signature: 0x02014b50, size: 46 };
const END = { signature: 0x06054b50, size: 22 };
const ZIP64_END = { signature: 0x06064b50, size: 56 };
const ZIP64_LOCATOR = { signature: 0x07064b50, size: 20 };
const MAX_COMMENT = 0xffff;
const ZIP64_FIELD = 1;
const IN_ZIP64_FIELD = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];
const SLASH = 0x2f;

interface Range {
  readonly start: number;
  end: number;
}

interface Entry {
  readonly method: number;
  readonly isEncrypted: boolean;
  readonly checksum: number;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
}

/**
 * A jar, read through its central directory. A class path has some hundred thousand entries and few are ever asked
 * for, so this keeps only where each folder's entries lie in the file, and holds no file open.
 */
export class Zip implements Archive {
  private readonly ranges = new Map<string, Range[]>();
  private readonly listings = new Map<string, Map<string, Entry>>();
  /** The length of what precedes the zip data, such as the launch script of an executable jar. */
  private readonly preamble: number;
  private inflated = 0;

  constructor(private readonly file: string) {
    this.preamble = this.withFile((descriptor) => {
      const { start, end, preamble } = findDirectory(descriptor);
      this.index(readAt(descriptor, start, end - start), start);
      return preamble;
    });
  }

  get folders(): string[] {
    return [...this.ranges.keys()];
  }

  filesIn(folder: string): string[] {
    return [...this.listing(folder).keys()];
  }

  has(path: string): boolean {
    return this.entryAt(path) !== undefined;
  }

  read(path: string): Buffer | undefined {
    const entry = this.entryAt(path);
    if (!entry) return undefined;
    checkEntrySize(path, Math.max(entry.size, entry.packedSize));
    if (entry.isEncrypted) throw new DamagedError(`${path} is encrypted`);
    this.inflated += entry.size;
    if (this.inflated > MAX_JAR_BYTES) throw new DamagedError(`it inflates to over ${MAX_JAR_BYTES / 1024 / 1024} MB`);
    const packed = this.withFile((descriptor) => {
      const start = this.preamble + entry.offset;
      const header = readAt(descriptor, start, LOCAL_HEADER.size);
      if (header.readUInt32LE(0) !== LOCAL_HEADER.signature) {
        throw new DamagedError(`${path} is not where it is listed`);
      }
      const data = start + LOCAL_HEADER.size + header.readUInt16LE(26) + header.readUInt16LE(28);
      return readAt(descriptor, data, entry.packedSize);
    });
    return unpack(path, entry, packed);
  }

  private index(directory: Buffer, position: number): void {
    let range: Range | undefined;
    let [folderStart, folderLength] = [0, -1];
    for (let at = 0, next; at < directory.length; at = next) {
      next = nextHeader(directory, at);
      const name = at + DIRECTORY_HEADER.size;
      let slash = name + directory.readUInt16LE(at + 28) - 1;
      if (directory[slash] === SLASH) continue;
      while (slash > name && directory[slash] !== SLASH) slash--;
      const length = Math.max(slash - name, 0);
      // Entries of one folder mostly follow each other, which saves making a string for each.
      if (range && length === folderLength && isSame(directory, name, folderStart, length)) {
        range.end = position + next;
      } else {
        [folderStart, folderLength] = [name, length];
        range = { start: position + at, end: position + next };
        append(this.ranges, directory.toString('utf8', name, name + length), range);
      }
    }
  }

  private entryAt(path: string): Entry | undefined {
    const [folder, name] = splitPath(path);
    return this.listing(folder).get(name);
  }

  private listing(folder: string): ReadonlyMap<string, Entry> {
    const ranges = this.ranges.get(folder);
    if (!ranges) return new Map();
    return cached(this.listings, folder, () =>
      this.withFile(
        (descriptor) => new Map(ranges.flatMap(({ start, end }) => entriesIn(readAt(descriptor, start, end - start)))),
      ),
    );
  }

  private withFile<Result>(use: (descriptor: number) => Result): Result {
    const descriptor = openSync(this.file, 'r');
    try {
      return use(descriptor);
    } finally {
      closeSync(descriptor);
    }
  }
}

function findDirectory(descriptor: number): Range & { readonly preamble: number } {
  const { size } = fstatSync(descriptor);
  const trailers = ZIP64_END.size + ZIP64_LOCATOR.size + END.size;
  // Hardly any jar has a comment, so the short read nearly always finds the end record.
  for (const length of [trailers, trailers + MAX_COMMENT]) {
    const position = Math.max(size - length, 0);
    const tail = readAt(descriptor, position, size - position);
    for (let at = tail.length - END.size; at >= (position === 0 ? 0 : trailers - END.size); at--) {
      if (tail.readUInt32LE(at) !== END.signature) continue;
      const at64 = at - ZIP64_LOCATOR.size - ZIP64_END.size;
      const isZip64 =
        at64 >= 0 &&
        tail.readUInt32LE(at64) === ZIP64_END.signature &&
        tail.readUInt32LE(at64 + ZIP64_END.size) === ZIP64_LOCATOR.signature;
      const end = position + (isZip64 ? at64 : at);
      const start = end - (isZip64 ? Number(tail.readBigUInt64LE(at64 + 40)) : tail.readUInt32LE(at + 12));
      const preamble = start - (isZip64 ? Number(tail.readBigUInt64LE(at64 + 48)) : tail.readUInt32LE(at + 16));
      if (preamble >= 0 && end - start <= MAX_JAR_BYTES) return { start, end, preamble };
    }
  }
  throw new DamagedError(size === 0 ? 'it is empty' : 'it is cut short, or is no zip file');
}

function nextHeader(directory: Buffer, at: number): number {
  const name = at + DIRECTORY_HEADER.size;
  if (name <= directory.length && directory.readUInt32LE(at) === DIRECTORY_HEADER.signature) {
    const next =
      name + directory.readUInt16LE(at + 28) + directory.readUInt16LE(at + 30) + directory.readUInt16LE(at + 32);
    if (next <= directory.length) return next;
  }
  throw new DamagedError('its table of contents is broken');
}

function entriesIn(directory: Buffer): [name: string, entry: Entry][] {
  const entries: [string, Entry][] = [];
  for (let at = 0, next; at < directory.length; at = next) {
    next = nextHeader(directory, at);
    const nameEnd = at + DIRECTORY_HEADER.size + directory.readUInt16LE(at + 28);
    const [, name] = splitPath(directory.toString('utf8', at + DIRECTORY_HEADER.size, nameEnd));
    if (name === '') continue;
    let wide: number[] | undefined;
    const [size = Infinity, packedSize = Infinity, offset = Infinity] = [24, 20, 42].map((field) => {
      const value = directory.readUInt32LE(at + field);
      if (value !== IN_ZIP64_FIELD) return value;
      wide ??= zip64Values(directory.subarray(nameEnd, nameEnd + directory.readUInt16LE(at + 30)));
      return wide.shift();
    });
    const isEncrypted = (directory.readUInt16LE(at + 8) & 1) === 1;
    const [method, checksum] = [directory.readUInt16LE(at + 10), directory.readUInt32LE(at + 16)];
    entries.push([name, { method, isEncrypted, checksum, size, packedSize, offset }]);
  }
  return entries;
}

function zip64Values(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== ZIP64_FIELD) continue;
    const field = extra.subarray(at + 4, at + 4 + extra.readUInt16LE(at + 2));
    return Array.from({ length: field.length >> 3 }, (_, index) => Number(field.readBigUInt64LE(index * 8)));
  }
  return [];
}

function unpack(path: string, { method, checksum, size }: Entry, packed: Buffer): Buffer {
  if (method !== STORED && method !== DEFLATED) {
    throw new DamagedError(`${path} has a compression that jars do not use`);
  }
  let bytes = packed;
  try {
    // The stated size may be a lie, so inflating stops just past it.
    const limits = { maxOutputLength: size + 1, chunkSize: Math.max(size + 1, constants.Z_MIN_CHUNK) };
    if (method === DEFLATED) bytes = inflateRawSync(packed, limits);
  } catch (cause) {
    throw new DamagedError(`${path} does not inflate to its stated size`, { cause });
  }
  if (bytes.length !== size) throw new DamagedError(`${path} does not have its stated size`);
  // Node has crc32 from 20.15 on.
  if ((crc32?.(bytes) ?? checksum) !== checksum) throw new DamagedError(`${path} fails its checksum`);
  return bytes;
}

function readAt(descriptor: number, position: number, length: number): Buffer {
  const buffer = Buffer.allocUnsafe(length);
  if (!Number.isSafeInteger(position) || readSync(descriptor, buffer, 0, length, position) < length) {
    throw new DamagedError('it is cut short');
  }
  return buffer;
}

function isSame(bytes: Buffer, left: number, right: number, length: number): boolean {
  for (let index = length - 1; index >= 0; index--) if (bytes[left + index] !== bytes[right + index]) return false;
  return true;
}
