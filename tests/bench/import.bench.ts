import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../support/scratch.ts';
import { seeded } from '../support/seeded.ts';
import { report, timeHopline } from './harness.ts';

/** Into a new project, in one run, since a second would find the sites there. Names repeat, so that numbering them counts too. */
function importSeconds(count) {
  const random = seeded(count);
  const rows = Array.from(
    { length: count },
    (_, index) =>
      `Hill ${index % 1000},${(36 + 2 * random()).toFixed(6)},${(-122 + 2 * random()).toFixed(6)},30`,
  );
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'sites.csv'), ['name,lat,lon,mast_m', ...rows].join('\n'));
  const { seconds, stdout } = timeHopline(['import', 'sites.csv', 'sites.hopline', '--json'], {
    cwd,
    runs: 1,
  });
  if (JSON.parse(stdout).added.sites !== count) throw new Error('Some sites were not imported.');
  return seconds;
}

const smallSeconds = importSeconds(10_000);
report('import of 10,000 sites', smallSeconds, 's');
report('import of 100,000 sites, against 12 times that', importSeconds(100_000), 's', 12 * smallSeconds);
