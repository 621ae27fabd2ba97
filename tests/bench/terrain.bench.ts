import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { CALIFORNIA, keptFolder, report, timeHopline } from './harness.ts';

const gdal = (command, args) => spawnSync(command, ['-q', ...args], { stdio: 'inherit' });
const tile = (name) => join(CALIFORNIA, name);

const large = join(
  keptFolder('2-gb', (folder) => {
    gdal('gdal_translate', [
      '-ot',
      'Float32',
      '-outsize',
      '23200',
      '23200',
      '-co',
      'BIGTIFF=YES',
      tile('N37W120.hgt'),
      join(folder, 'large.tif'),
    ]);
  }),
  'large.tif',
);
const across = timeHopline([
  'profile',
  '--from',
  '37.01,-119.99',
  '--to',
  '37.99,-119.01',
  '--terrain',
  large,
]);
report(
  `A profile across a GeoTIFF of ${(statSync(large).size / 2 ** 30).toFixed(1)} GB`,
  across.seconds,
  's',
);
report('  memory', across.megabytes, 'MB', 500);

const fine = keptFolder('30-m', (folder) => {
  for (const name of readdirSync(CALIFORNIA).filter((each) => /N3[789]W12[0-3]/.test(each))) {
    const [south, west] = [Number(name.slice(1, 3)), -Number(name.slice(4, 7))];
    const extent = [west - 1 / 7200, south - 1 / 7200, west + 1 + 1 / 7200, south + 1 + 1 / 7200].map(String);
    gdal('gdalwarp', [
      '-r',
      'bilinear',
      '-ts',
      '3601',
      '3601',
      '-te',
      ...extent,
      '-of',
      'SRTMHGT',
      tile(name),
      join(folder, name),
    ]);
  }
});
const [coarseSeconds, fineSeconds] = [CALIFORNIA, fine].map(
  (terrain) =>
    timeHopline(['route', '--from', '37.7552,-122.4528', '--to', '39.5296,-119.8138', '--terrain', terrain])
      .seconds,
);
report('San Francisco to Reno on 90 m terrain', coarseSeconds, 's');
report('San Francisco to Reno on 30 m terrain', fineSeconds, 's', 4 * coarseSeconds);
