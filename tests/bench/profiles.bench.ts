import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { destination } from '../../engine/geo/geodesic.ts';
import { scratchFolder } from '../support/scratch.ts';
import { seeded } from '../support/seeded.ts';
import { CALIFORNIA, installed, report, splatTerrain, timeHopline, timeProcess } from './harness.ts';

const folder = scratchFolder();
const random = seeded(1);
const hops = Array.from({ length: 10_000 }, () => {
  const from = { lat: 36.5 + 3 * random(), lon: -122.3 + 7.6 * random() };
  return [from, destination(from, 360 * random(), 10_000 + 40_000 * random())];
});

function splatSeconds(ends) {
  ends.forEach(({ lat, lon }, end) =>
    writeFileSync(join(folder, `${'ab'[end]}.qth`), `${'ab'[end]}\n${lat}\n${-lon}\n30m\n`),
  );
  const args = ['-t', 'a', '-r', 'b', '-d', splatTerrain(), '-m', '1.333', '-f', '6175', '-metric'];
  return timeProcess('splat', args, { cwd: folder, runs: 1 }).seconds;
}

const peerSeconds = installed('splat')
  ? hops.slice(0, 10).reduce((sum, ends) => sum + splatSeconds(ends), 0)
  : NaN;
report('SPLAT!, 10 hops', peerSeconds, 's');

const pairs = join(folder, 'pairs.csv');
const rows = hops.map((ends) => ends.map(({ lat, lon }) => `${lat.toFixed(6)},${lon.toFixed(6)},30`).join());
writeFileSync(pairs, ['from_lat,from_lon,from_height_m,to_lat,to_lon,to_height_m', ...rows].join('\n'));
const { seconds } = timeHopline(['profile', '--pairs', pairs, '--terrain', CALIFORNIA, '--json']);
report('profile --pairs, 10,000 hops of 10 to 50 km', seconds, 's', peerSeconds);
