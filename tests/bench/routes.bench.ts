import { islandHeightM } from '../../engine/terrain/practice-island.ts';
import { destination } from '../../engine/geo/geodesic.ts';
import { tileNameAt } from '../../engine/terrain/tile-name.ts';
import { writeHgt } from '../support/ground.ts';
import { readSharedJson, sharedPath } from '../support/shared.ts';
import { keptFolder, report, timeHopline } from './harness.ts';
import { splatCoverageSeconds } from './yardstick.ts';

function timeRoute(from, to, terrain) {
  const result = timeHopline([
    'route',
    '--from',
    from.join(),
    '--to',
    to.join(),
    '--terrain',
    terrain,
    '--json',
  ]);
  return { ...result, cost: JSON.parse(result.stdout).cost };
}

const yardstick = splatCoverageSeconds();
for (const { name, from, to, km, terrain, exhaustive } of readSharedJson('reference/routes.json').cases) {
  const { seconds, megabytes, cost } = timeRoute(from, to, sharedPath('terrain', terrain));
  report(`${name}, ${km} km`, seconds, 's', (km > 400 ? 0.5 : 0.25) * yardstick);
  report('  memory', megabytes, 'MB', 1024);
  report('  cost, as a share of brute force over summits', cost / exhaustive.cost, '', 1);
}

// Ranges, foothills and plain from the middle of the practice island, mirrored along the equator.
const mirrored = (deg) => Math.abs((((deg % 2) + 2) % 2) - 1);
const start = { lat: 0.5, lon: 10.5 };
const generated = keptFolder('3000-km', (folder) => {
  const tile = new Float32Array(2401 * 1201);
  const heightAt = (lat, lon) => {
    const [row, column] = [Math.round(1200 * mirrored(lat)), Math.round(2400 * mirrored(lon / 2))];
    return (tile[row * 2401 + column] ||= 5 + islandHeightM(-29.9 + row / 1200, -135.5 + column / 1200));
  };
  for (let lon = 10; lon < 38; lon++) writeHgt(folder, tileNameAt({ lat: 0, lon }), heightAt);
});
const [short, long] = [300_000, 3_000_000].map((lengthM) => {
  const { lat, lon } = destination(start, 90, lengthM);
  return timeRoute([start.lat, start.lon], [lat.toFixed(5), lon.toFixed(5)], generated);
});
report('Generated terrain, 300 km', short.seconds, 's');
report('Generated terrain, 3,000 km', long.seconds, 's', 15 * short.seconds);
report('  memory', long.megabytes, 'MB', 2048);
