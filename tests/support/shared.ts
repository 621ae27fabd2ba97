import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const SHARED_FOLDER = fileURLToPath(new URL('../../../shared', import.meta.url));

/** Whether the real terrain and reference values lie beside this checkout. */
export const hasShared = existsSync(join(SHARED_FOLDER, 'reference'));

if (!hasShared) {
  process.stderr.write('Skipping the tests on real terrain and reference values: ../shared is absent.\n');
}

export function sharedPath(...parts: string[]): string {
  return join(SHARED_FOLDER, ...parts);
}

/** Call it inside a test: a skipped suite's own body still runs. */
export function readSharedJson<Shape = unknown>(path: string): Shape {
  return JSON.parse(readFileSync(sharedPath(path), 'utf8')) as Shape;
}
