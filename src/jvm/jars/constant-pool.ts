import { cached, trimmed } from '../../support/collections';
import { DamagedError } from './archive';
import type { MemberReference } from './class-file';

export const TAG = {
  utf8: 1,
  integer: 3,
  float: 4,
  long: 5,
  double: 6,
  class: 7,
  string: 8,
  methodHandle: 15,
} as const;

/** The bytes after the tag, by tag. A text's two are its length. */
const ENTRY_SIZES = [0, 2, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2];

/** Reads big-endian numbers in order. Reading past the end throws a RangeError. */
export class Cursor {
  constructor(
    readonly bytes: Buffer,
    public at: number,
  ) {}

  u1(): number {
    return this.bytes.readUInt8(this.at++);
  }

  u2(): number {
    return this.bytes.readUInt16BE((this.at += 2) - 2);
  }

  u4(): number {
    return this.bytes.readUInt32BE((this.at += 4) - 4);
  }

  /** The items that follow their count. */
  list<Item>(read: () => Item, count = this.u2()): readonly Item[] {
    const items: Item[] = [];
    while (items.length < count) items.push(read());
    return trimmed(items);
  }
}

/** By name, since Node's own errors are no instances of the classes that a sandbox such as jest's has. */
export function isOutOfRange(error: unknown): boolean {
  return (error as Error).name === 'RangeError';
}

/** A class file's constants, decoded when asked for. */
export class ConstantPool {
  private readonly offsets: Uint32Array;
  private readonly texts = new Map<number, string>();

  /** Leaves the cursor after the pool. */
  constructor(private readonly cursor: Cursor) {
    this.offsets = new Uint32Array(cursor.u2());
    for (let index = 1; index < this.offsets.length; index++) {
      this.offsets[index] = cursor.at;
      const tag = cursor.u1();
      const size = ENTRY_SIZES[tag];
      if (!size) throw new DamagedError(`it has a constant of the unknown kind ${tag}`);
      cursor.at += size + (tag === TAG.utf8 ? cursor.bytes.readUInt16BE(cursor.at) : 0);
      if (tag === TAG.long || tag === TAG.double) index++;
    }
  }

  tag(index: number): number {
    return this.cursor.bytes.readUInt8(this.start(index) - 1);
  }

  /** A cursor at what follows the constant's tag. */
  entry(index: number): Cursor {
    return new Cursor(this.cursor.bytes, this.start(index));
  }

  text(index: number): string {
    return cached(this.texts, index, () => this.decode(index));
  }

  className(index: number): string {
    return this.text(this.entry(index).u2()).replaceAll('/', '.');
  }

  value(index: number): string | number {
    const { bytes, at } = this.entry(index);
    switch (this.tag(index)) {
      case TAG.integer:
        return bytes.readInt32BE(at);
      case TAG.float:
        return bytes.readFloatBE(at);
      case TAG.long:
        return Number(bytes.readBigInt64BE(at));
      case TAG.double:
        return bytes.readDoubleBE(at);
      case TAG.string:
        return this.text(bytes.readUInt16BE(at));
      default:
        return this.text(index);
    }
  }

  member(index: number): MemberReference {
    const reference = this.entry(index);
    const owner = this.className(reference.u2());
    const nameAndType = this.entry(reference.u2());
    return { owner, name: this.text(nameAndType.u2()), descriptor: this.text(nameAndType.u2()) };
  }

  private decode(index: number): string {
    if (this.tag(index) !== TAG.utf8) throw new DamagedError(`its constant ${index} is no text`);
    const { bytes } = this.cursor;
    const start = this.start(index) + 2;
    const end = start + bytes.readUInt16BE(start - 2);
    const text = bytes.toString('utf8', start, end);
    return text.includes('\ufffd') ? modifiedUtf8(bytes.subarray(start, end)) : text;
  }

  private start(index: number): number {
    const offset = this.offsets[index];
    if (!offset) throw new DamagedError(`it has no constant ${index}`);
    return offset + 1;
  }
}

/** The JVM writes U+0000 in two bytes and each half of a surrogate pair in three, which UTF-8 forbids. */
function modifiedUtf8(bytes: Buffer): string {
  const cursor = new Cursor(bytes, 0);
  const next = (): number => cursor.u1() & 0x3f;
  let text = '';
  while (cursor.at < bytes.length) {
    const first = cursor.u1();
    if (first < 0x80) text += String.fromCharCode(first);
    else if (first < 0xe0) text += String.fromCharCode(((first & 0x1f) << 6) | next());
    else text += String.fromCharCode(((first & 0x0f) << 12) | (next() << 6) | next());
  }
  return text;
}

/** The attributes of a class, a member or a method's code. */
export class Attributes {
  private readonly starts = new Map<string, number>();
  private readonly bytes: Buffer;

  /** Leaves the cursor after them. */
  constructor(cursor: Cursor, pool: ConstantPool) {
    this.bytes = cursor.bytes;
    for (let count = cursor.u2(); count > 0; count--) {
      const name = pool.text(cursor.u2());
      const length = cursor.u4();
      this.starts.set(name, cursor.at);
      cursor.at += length;
    }
    if (cursor.at > cursor.bytes.length) throw new RangeError();
  }

  get(name: string): Cursor | undefined {
    const start = this.starts.get(name);
    return start === undefined ? undefined : new Cursor(this.bytes, start);
  }
}
