import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { kml } from '@tmcw/togeojson';
import { strFromU8, unzipSync } from 'fflate';
import type { GeometryCollection, Polygon } from 'geojson';
import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { exportPlan } from '../../engine/exchange/export-plan.ts';
import { readSiteList } from '../../engine/exchange/import/read-site-list.ts';
import { surveyFormCsv } from '../../engine/exchange/survey/form-csv.ts';
import { profilesCsv } from '../../engine/exchange/survey/profiles-csv.ts';
import { readFindings } from '../../engine/exchange/survey/read-findings.ts';
import { surveyWorkbook } from '../../engine/exchange/survey/workbook.ts';
import { scratchFolder } from '../support/scratch.ts';
import { parseXml } from '../support/xml.ts';
import { AWKWARD_NAME } from './sample-plan.ts';
import { sampleSurvey } from './sample-survey.ts';

const { checked, terrain, survey } = sampleSurvey();
const hasGdal = spawnSync('ogrinfo', ['--version']).status === 0;

// Half way: a bulge of 11.105² / 17 = 7.26 m, and a first zone of 17.31 √(22.21 / 24) = 16.65 m.
const [RAY_M, ZONE_M] = [570 - 7.26, 16.65];

it('wraps the beam in its first Fresnel zone, at true heights', () => {
  const { features } = kml(parseXml(strFromU8(unzipSync(exportPlan(checked, 'kmz', survey))['doc.kml'])));
  const zone = features.find(({ properties }) => properties?.kind === 'fresnel zone')!;
  const corners = (zone.geometry as GeometryCollection<Polygon>).geometries.flatMap(
    (face) => face.coordinates[0],
  );
  const heightsM = corners.filter(([, lat]) => Math.abs(lat - 40.5) < 1e-4).map(([, , heightM]) => heightM);
  expect(Math.min(...heightsM)).toBeCloseTo(RAY_M - ZONE_M, 1);
  expect(Math.max(...heightsM)).toBeCloseTo(RAY_M + ZONE_M, 1);
  // A degree of longitude is 84.77 km there.
  expect((Math.max(...corners.map(([lon]) => lon)) + 100.5) * 84_770).toBeCloseTo(ZONE_M, 1);
});

it.skipIf(!hasGdal).each(['kmz', 'gpx', 'geojson'] as const)(
  'GDAL, where it is installed, finds the places in the %s',
  (format) => {
    const path = join(scratchFolder(), `survey.${format}`);
    writeFileSync(path, exportPlan(checked, format, survey));
    const { stdout, stderr } = spawnSync('ogrinfo', ['-ro', '-al', path], { encoding: 'utf8' });
    const positionOf = (name: string): number[] | undefined => {
      const feature = stdout.split('OGRFeature').find((text) => text.includes(`ame (String) = ${name}\n`));
      return /POINT (?:Z )?\((\S+) ([^\s)]+)/
        .exec(feature ?? '')
        ?.slice(1)
        .map(Number);
    };
    expect(stderr).toBe('');
    expect(positionOf(AWKWARD_NAME)).toEqual([-100.5, 40.4]);
    expect(positionOf(`${AWKWARD_NAME} alternate 1`)).toEqual([-100.51, 40.4]);
    expect(positionOf('H7-P1')).toEqual([-100.5, expect.closeTo(40.5, 4)]);
  },
);

it.each(['kmz', 'gpx', 'geojson', 'csv'] as const)(
  "a survey's %s imports as the plan, and no more",
  async (format) => {
    const read = (bytes: Uint8Array) => readSiteList({ name: `plan.${format}`, bytes });
    const list = await read(exportPlan(checked, format, survey));
    expect(list.sites.map(({ name }) => name)).toEqual([AWKWARD_NAME, 'North']);
    expect([list.hops.length, list.shapes, list.unread, list.questions]).toEqual([1, [], [], []]);
    const { sites, hops, warnings } = await read(exportPlan(checked, format));
    expect([list.sites, list.hops, list.warnings]).toEqual([sites, hops, warnings]);
  },
);

it("keeps the plan's CSV columns, and adds a survey's after them", () => {
  const [plain, surveyed] = [undefined, survey].map(
    (each) => strFromU8(exportPlan(checked, 'csv', each)).split('\r\n')[0],
  );
  expect(surveyed).toBe(`${plain},identifier,status,hop,along_m,cover_m,bearable_m`);
});

it('keeps the ends and the peak of a profile', () => {
  const { data } = Papa.parse<Record<string, number>>(profilesCsv(checked, terrain, survey), {
    header: true,
    dynamicTyping: true,
    skipEmptyLines: true,
  });
  expect(data[0]).toMatchObject({
    identifier: 'H7',
    hop: `'${AWKWARD_NAME} to North`,
    lat: 40.4,
    ray_m: 570,
  });
  expect(data.at(-1)).toMatchObject({ lat: 40.6, ground_m: 500, distance_m: expect.closeTo(22_209, -1) });
  expect(data.find((row) => row.ground_m === 530)).toMatchObject({
    ray_m: expect.closeTo(RAY_M, 1),
    f1_m: expect.closeTo(ZONE_M, 1),
  });
});

it('takes no form or profile for a site list, and no site list for a form', async () => {
  const workbook = { name: 'form.xlsx', bytes: await surveyWorkbook(survey, 'metric') };
  await expect(readSiteList(workbook)).rejects.toThrow('Import it as findings');
  await expect(readSiteList({ text: surveyFormCsv(survey, 'metric') })).rejects.toThrow(
    'Import it as findings',
  );
  await expect(readSiteList({ text: profilesCsv(checked, terrain, survey) })).rejects.toThrow(
    'holds profiles',
  );
  const sites = { name: 'sites.csv', bytes: exportPlan(checked, 'csv', survey) };
  await expect(readFindings(sites)).rejects.toThrow('sites.csv is not a survey form');
});
