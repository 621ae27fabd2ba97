import { closeSync, openSync, readSync } from 'node:fs';
import { LRUCache } from 'lru-cache';
import { InputError } from '../../geo/errors.ts';

export type ReadBytes = (offset: number, length: number) => Buffer;

/** Lends a reader of byte ranges, and closes the file afterwards. */
export function withFile<Result>(path: string, use: (read: ReadBytes) => Result): Result {
  const file = openSync(path, 'r');
  try {
    return use((offset, length) => {
      const bytes = Buffer.allocUnsafeSlow(length);
      if (readSync(file, bytes, 0, length, offset) < length) {
        throw new InputError('it is cut short. Download or copy it again.');
      }
      return bytes;
    });
  } finally {
    closeSync(file);
  }
}

const unpacked = new LRUCache<string, ArrayBufferView>({
  maxSize: 128 * 2 ** 20,
  sizeCalculation: (bytes) => bytes.byteLength + 200,
});
let ownerCount = 0;

/** A cache for one open file's unpacked parts. All files share one memory cap. */
export function partCache<Part extends ArrayBufferView>(): (part: number, unpack: () => Part) => Part {
  const owner = ownerCount++;
  return (part, unpack) => {
    const key = `${owner}:${part}`;
    const found = (unpacked.get(key) as Part | undefined) ?? unpack();
    unpacked.set(key, found);
    return found;
  };
}
