import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from './scratch.ts';

/** A copy, in a folder of its own, of the project that stands for a format. */
export function savedProject(format = 2) {
  const path = join(scratchFolder(), 'old.hopline');
  copyFileSync(new URL(`../fixtures/format-${format}.hopline`, import.meta.url), path);
  return path;
}
