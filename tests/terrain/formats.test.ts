import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { judgeHop } from '../../engine/path/clearance.ts';
import { openTerrain } from '../../engine/terrain/open-terrain.ts';
import { asciiGrid, bilBytes, BIL_HEADER, dtedBytes } from '../support/grid-files.ts';
import { scratchFolder } from '../support/scratch.ts';
import { hasShared, readSharedJson, sharedPath } from '../support/shared.ts';

const open = (paths, more = {}) => openTerrain({ kind: 'files', paths: [paths].flat(), ...more });

function filesIn(contents) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(contents)) writeFileSync(join(folder, name), content);
  return folder;
}

test.skipIf(!hasShared)(
  'every real file gives the heights that GDAL reads',
  async () => {
    for (const { file, points } of readSharedJson('reference/elevations.json').files) {
      const terrain = await open(sharedPath('terrain', file));
      const misses = points.filter((point) => !(Math.abs(terrain.groundM(point) - point.groundM) < 0.5));
      expect({ file, misses, damage: terrain.damage }).toEqual({ file, misses: [], damage: [] });
    }
  },
  60_000,
);

// Each file holds 100 + 10 × column + row, on posts 0.01° apart from 47°N 10°E, with no-data at the last post.
describe.each([
  ['an ASCII grid', { 'a.asc': asciiGrid() }],
  [
    'an ASCII grid with decimal commas and other line breaks',
    {
      'a.ASC': asciiGrid()
        .replaceAll('.', ',')
        .replace(/(\d) (?=1\d\d)/g, '$1\r\n')
        .toUpperCase(),
    },
  ],
  ['an ESRI BIL', { 'a.bil': bilBytes(), 'a.hdr': BIL_HEADER }],
  [
    'an ENVI file',
    {
      'a.bsq': bilBytes(),
      'a.hdr':
        'ENVI\nsamples = 4\nlines = 4\ndata type = 2\nbyte order = 1\nmap info = {Geographic Lat/Lon, 1, 1, 9.995, 47.005, 0.01, 0.01, WGS-84}',
    },
  ],
  ['DTED', { 'a.dt1': dtedBytes() }],
])('%s', (_name, contents) => {
  test('is read in its place', async () => {
    const terrain = await open(filesIn(contents));
    expect(terrain.groundM({ lat: 46.99, lon: 10.02 })).toBeCloseTo(121, 3);
    expect(terrain.groundM({ lat: 46.995, lon: 10.005 })).toBeCloseTo(105.5, 3);
    expect(terrain.groundM({ lat: 46.975, lon: 10.025 })).toBeNull();
  });

  test('cut short, is named and unknown', async () => {
    const [[name, content]] = Object.entries(contents);
    const terrain = await open(filesIn({ ...contents, [name]: content.slice(0, -12) }));
    expect(terrain.groundM({ lat: 46.99, lon: 10.02 })).toBeNull();
    expect(terrain.damage[0].message).toMatch(/cut short/);
  });
});

test('heights in feet are taken from the file, or from the user', async () => {
  const prj =
    'GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],VERTCS["NAVD_1988",UNIT["Foot_US",0.3048006096012192]]';
  const plain = filesIn({ 'a.asc': asciiGrid() });
  for (const terrain of [
    await open(filesIn({ 'a.asc': asciiGrid(), 'a.prj': prj })),
    await open(plain, { options: { [plain]: { heightUnit: 'ft' } } }),
  ]) {
    expect(terrain.groundM({ lat: 47, lon: 10 })).toBeCloseTo(30.48, 3);
  }
});

test('a projected grid with no .prj is refused', async () => {
  const { damage } = await open(filesIn({ 'a.asc': asciiGrid({ x: 500_000, y: 5_200_000, step: 30 }) }));
  expect(damage[0].message).toMatch(/Put its \.prj beside it/);
});

test("the user's order comes before fineness, and open sea comes last", async () => {
  const coarse = filesIn({ 'a.asc': asciiGrid({ x: 10, y: 46.94, step: 0.02 }) });
  const paths = [filesIn({ 'N46E010.sea': '' }), coarse, filesIn({ 'a.asc': asciiGrid() })];
  const at = { lat: 46.98, lon: 10.02 };
  expect((await open(paths)).groundM(at)).toBeCloseTo(122, 3);
  expect((await open(paths, { inOrder: true })).groundM(at)).toBeCloseTo(111, 3);
  expect((await open(paths)).groundM({ lat: 46.5, lon: 10.5 })).toBe(0);
});

const hasGdal = spawnSync('gdal_translate', ['--version']).status === 0;
if (!hasGdal) console.warn('Skipping the GeoTIFFs that GDAL writes: it is not installed.');

describe.skipIf(!hasGdal)('GeoTIFFs that GDAL writes', () => {
  const gdal = (command, args, input?) => spawnSync(command, args, { input, encoding: 'utf8' }).stdout;

  test.each([
    [32632, 600_000, 5_200_000, '-co COMPRESS=ZSTD -co PREDICTOR=2'],
    [32755, 320_000, 5_810_000, '-ot Float32 -co COMPRESS=DEFLATE -co PREDICTOR=3 -co TILED=YES'],
    [27700, 400_000, 300_000, '-co COMPRESS=PACKBITS'],
    [2056, 2_650_000, 1_150_000, '-ot Float64 -co BIGTIFF=YES'],
    [31467, 3_500_000, 5_400_000, '-ot Int16 -co COMPRESS=LZW -co PREDICTOR=2 -co ENDIANNESS=BIG'],
    [28992, 190_000, 450_000, '-ot Float32 -co COMPRESS=LERC'],
    [2263, 1_000_000, 200_000, '-ot Float32 -co COMPRESS=LZW -co PREDICTOR=2'],
    [3035, 4_400_000, 2_700_000, '-mo AREA_OR_POINT=Point'],
    [5070, -800_000, 1_900_000, '-b 1 -b 1'],
    [3413, -200_000, -2_200_000, '-ot UInt16'],
    [3857, 1_100_000, 6_000_000, ''],
  ])('EPSG:%i lies where PROJ puts it', async (code, x, y, flags = '') => {
    const folder = filesIn({ 'a.txt': asciiGrid({ x, y, step: 100 }) });
    gdal('gdal_translate', [
      '-a_srs',
      `EPSG:${code}`,
      ...flags.split(' ').filter(Boolean),
      join(folder, 'a.txt'),
      join(folder, 'a.tif'),
    ]);
    const [from, to] = gdal(
      'gdaltransform',
      ['-s_srs', `EPSG:${code}`, '-t_srs', 'EPSG:4326'],
      `${x + 50} ${y + 150}\n${x + 250} ${y + 250}\n`,
    )
      .trim()
      .split('\n')
      .map((line) => line.split(' ').map(Number))
      .map(([lon, lat]) => ({ lat, lon }));
    const terrain = await open(folder);
    // The ground rises by 0.1 m a metre, so this is a position to 5 m.
    expect([terrain.damage, terrain.groundM(from), terrain.groundM(to)]).toEqual([
      [],
      expect.closeTo(106.5, 0),
      expect.closeTo(125.5, 0),
    ]);
    expect(judgeHop({ terrain }, from, to, [10, 10], { frequencyMHz: 6175, rule: 'heavy' }).verdict).toBe(
      'clear',
    );
  });

  test('a band in feet is converted', async () => {
    const folder = filesIn({ 'a.txt': asciiGrid() });
    gdal('gdal_translate', ['-a_srs', 'EPSG:4269+6360', join(folder, 'a.txt'), join(folder, 'a.tif')]);
    expect(readFileSync(join(folder, 'a.tif')).length).toBeGreaterThan(0);
    expect((await open(folder)).groundM({ lat: 47, lon: 10 })).toBeCloseTo(30.48, 2);
  });
});
