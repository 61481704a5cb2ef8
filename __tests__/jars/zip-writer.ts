import { deflateRawSync, gzipSync } from 'node:zlib';

/** Little-endian numbers, each given as [bytes, value]. */
function numbers(...fields) {
  return Buffer.concat(
    fields.map(([size, value]) => {
      const bytes = Buffer.alloc(8);
      bytes.writeBigUInt64LE(BigInt(value));
      return bytes.subarray(0, size);
    }),
  );
}

/** A zip file. `statedSize` replaces the true size of every entry. */
export function zipOf(files, { stored = false, zip64 = false, comment = '', statedSize = undefined } = {}) {
  const entries = [];
  const directory = [];
  let offset = 0;
  const narrow = (value) => [4, zip64 ? 0xffffffff : value];
  for (const [path, content] of Object.entries(files)) {
    const [name, bytes] = [Buffer.from(path), Buffer.from(content)];
    const packed = stored ? bytes : deflateRawSync(bytes);
    const checksum = gzipSync(bytes).subarray(-8).readUInt32LE();
    const size = statedSize ?? bytes.length;
    const extra = zip64 ? numbers([2, 1], [2, 24], [8, size], [8, packed.length], [8, offset]) : Buffer.alloc(0);
    const common = numbers([4, 20], [2, stored ? 0 : 8], [4, 0], [4, checksum], narrow(packed.length), narrow(size), [
      2,
      name.length,
    ]);
    const entry = Buffer.concat([numbers([4, 0x04034b50]), common, numbers([2, 0]), name, packed]);
    entries.push(entry);
    directory.push(numbers([4, 0x02014b50], [2, 20]), common, numbers([4, extra.length], [8, 0], narrow(offset)));
    directory.push(name, extra);
    offset += entry.length;
  }
  const [count, size] = [entries.length, Buffer.concat(directory).length];
  const wideEnd = [
    numbers([4, 0x06064b50], [8, 44], [4, 0], [8, 0], [8, count], [8, count], [8, size], [8, offset]),
    numbers([4, 0x07064b50], [4, 0], [8, offset + size], [4, 1]),
  ];
  const end = numbers([4, 0x06054b50], [4, 0], [2, count], [2, count], narrow(size), narrow(offset), [
    2,
    comment.length,
  ]);
  return Buffer.concat([...entries, ...directory, ...(zip64 ? wideEnd : []), end, Buffer.from(comment)]);
}
