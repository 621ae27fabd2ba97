import { resolve } from 'node:path';
import { exportPlan } from '../exchange/export-plan.ts';
import { InputError } from '../geo/errors.ts';
import { writeOutput } from '../project/files.ts';
import { EXPORT_FORMATS } from '../service/api.ts';
import { checkProject } from './check.ts';
import type { CommonFlags } from './flags.ts';
import { print } from './output.ts';

export async function exportProject(
  path: string,
  flags: CommonFlags & { format: string; out: string },
): Promise<void> {
  const format = EXPORT_FORMATS.find((known) => known === flags.format.toLowerCase());
  if (!format)
    throw new InputError(
      `"${flags.format}" is not an export format. Choose from ${EXPORT_FORMATS.join(', ')}.`,
    );
  writeOutput(flags.out, exportPlan(await checkProject(path, flags), format));
  print(flags, { format, path: resolve(flags.out) }, () => `Wrote ${flags.out}.`);
}
