import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { codeOf, InputError } from '../geo/errors.ts';

export const MAX_INPUT_BYTES = 200 * 2 ** 20;

/** A file that the user has named, with a sentence for each way that reading it can fail. */
export function readInput(path: string): Uint8Array {
  try {
    const found = statSync(path);
    if (found.isDirectory()) throw new InputError(`${path} is a folder. Name the file itself.`);
    if (found.size > MAX_INPUT_BYTES)
      throw new InputError(`${basename(path)} is larger than 200 MB. Split it into smaller files.`);
    return readFileSync(path);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = codeOf(error) === 'ENOENT' ? `There is no file at ${path}.` : `${path} may not be read.`;
    throw new InputError(`${cause} Check the path.`);
  }
}

/** Text in UTF-8, UTF-16 or, failing those, the Western Windows code page. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
    return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
    return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}
