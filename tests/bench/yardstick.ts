import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../support/scratch.ts';
import { installed, report, splatTerrain, timeProcess } from './harness.ts';

export const MOUNT_DIABLO = { lat: 37.8817, lon: -121.9142 };

let seconds;

/** SPLAT!'s 50 km line-of-sight coverage from Mount Diablo, measured once in a run. NaN without SPLAT!. */
export function splatCoverageSeconds() {
  if (seconds !== undefined) return seconds;
  seconds = NaN;
  if (installed('splat')) {
    const cwd = scratchFolder();
    writeFileSync(join(cwd, 'a.qth'), `a\n${MOUNT_DIABLO.lat}\n${-MOUNT_DIABLO.lon}\n30m\n`);
    const args = ['-t', 'a', '-c', '30', '-R', '50', '-m', '1.333', '-metric', '-o', 'c.ppm'];
    seconds = timeProcess('splat', [...args, '-d', splatTerrain()], { cwd }).seconds;
  }
  report('SPLAT!, 50 km coverage from Mount Diablo', seconds, 's');
  return seconds;
}
