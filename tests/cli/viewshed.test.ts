import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromFile } from 'geotiff';
import { beforeAll, expect, test } from 'vitest';
import { runCli } from '../support/cli.ts';
import { writeHgt } from '../support/ground.ts';
import { scratchFolder } from '../support/scratch.ts';
import { generatedTile } from '../support/terrain-mock.ts';

const folder = scratchFolder();
const out = join(scratchFolder(), 'view.tif');
const run = (...flags) =>
  runCli([
    'viewshed',
    '--terrain',
    folder,
    '--at',
    '40.5,-100.1',
    '--radius',
    '15km',
    '--out',
    out,
    ...flags,
  ]);

/** A wall on the 100.15° W meridian: its top is seen, and the next post is not. The tile ends at 100° W. */
const PLACES = [
  [-100.15, 40.5, 1],
  [-100.15 - 1 / 1200, 40.5, 0],
  [-100.1, 40.6, 1],
  [-99.97, 40.5, 255],
  [-100.26, 40.62, 255],
];

let result;
beforeAll(() => {
  writeHgt(folder, 'N40W101', (_, lon) => (Math.abs(lon + 100.15) < 1e-4 ? 700 : 500));
  result = run('--json');
});

test('writes a GeoTIFF on the posts of the terrain, and names the missing tile', async () => {
  expect(result.json.missingTiles).toEqual(['N40W100']);
  expect(result.stderr).toContain('N40W100');
  const image = await (await fromFile(out)).getImage();
  const [cells] = await image.readRasters();
  const [west, north] = image.getOrigin();
  expect(image.getResolution()[0]).toBeCloseTo(1 / 1200, 12);
  expect(image.getGDALNoData()).toBe(255);
  for (const [lon, lat, value] of PLACES)
    expect(cells[Math.floor((north - lat) * 1200) * image.getWidth() + Math.floor((lon - west) * 1200)]).toBe(
      value,
    );
});

test.skipIf(spawnSync('gdalinfo', ['--version']).status !== 0)('GDAL reads the same values', () => {
  const input = PLACES.map(([lon, lat]) => `${lon} ${lat}\n`).join('');
  const { stdout, stderr } = spawnSync('gdallocationinfo', ['-valonly', '-wgs84', out], {
    input,
    encoding: 'utf8',
  });
  expect(stderr).toBe('');
  expect(stdout.trim().split('\n').map(Number)).toEqual(PLACES.map((place) => place[2]));
});

test.each(['--k 0.1', '--fresnel 1 --frequency 300', '--rule heavy --frequency 300', '--trees 29m'])(
  '%s hides more',
  (flags) => {
    const { json } = run('--json', '--out', join(scratchFolder(), 'other.tif'), ...flags.split(' '));
    expect(json.seenCells).toBeLessThan(result.json.seenCells);
  },
);

test.each([
  ['--radius 400km', /300000m/],
  ['--at 10,10', /unknown, in tile N10E010/],
  ['--k none', /not a k-factor/],
  ['--k 1 --rule heavy', /cannot be used with/],
])('%s is bad input', (flags, message) => {
  const { status, stderr } = run(...flags.split(' '));
  expect(status).toBe(2);
  expect(stderr).toMatch(message);
});

test('says that it leaves out land cover, where there is some', () => {
  const cover = join(scratchFolder(), 'ESA_WorldCover_10m_2021_v200_N39W102_Map.tif');
  writeFileSync(cover, generatedTile('worldcover', 'N39W102'));
  expect(result.stderr).not.toContain('land cover');
  expect(run('--terrain', cover).stderr).toContain('leaves out land cover');
});
