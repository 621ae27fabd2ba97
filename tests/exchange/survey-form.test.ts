import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { surveyFormCsv } from '../../engine/exchange/survey/form-csv.ts';
import { readFindings } from '../../engine/exchange/survey/read-findings.ts';
import { surveyWorkbook } from '../../engine/exchange/survey/workbook.ts';
import { readWorkbook } from '../../engine/exchange/table/workbook.ts';
import { scratchFolder } from '../support/scratch.ts';
import { AWKWARD_NAME } from './sample-plan.ts';
import { sampleSurvey } from './sample-survey.ts';

const { survey } = sampleSurvey();
const RIDGE = { lat: expect.closeTo(40.5, 4), lon: -100.5 };
const NOTHING = { readings: [], unread: [], warnings: [] };
const hasOffice = spawnSync('soffice', ['--version']).status === 0;

const rowsOf = (csv: string) =>
  Papa.parse<Record<string, string>>(csv, { header: true, skipEmptyLines: true }).data;

const readCell = (heading: string, cell: string, identifier = 'H7-P1') =>
  readFindings({ text: `Identifier\t${heading}\tSurveyor\n${identifier}\t${cell}\tAB` });

/** Puts numbers and text in the empty cells of a sheet, as a spreadsheet would. */
function typedInto(workbook: Uint8Array, sheet: number, cells: Record<string, string | number>): Uint8Array {
  const [members, path] = [unzipSync(workbook), `xl/worksheets/sheet${sheet}.xml`];
  const xml = strFromU8(members[path]).replace(
    /<c r="(\w+)"( s="\d+")\/>/g,
    (empty, address: string, style: string) => {
      const value = cells[address];
      if (value === undefined) return empty;
      const body = typeof value === 'number' ? `><v>${value}</v>` : ` t="inlineStr"><is><t>${value}</t></is>`;
      return `<c r="${address}"${style}${body}</c>`;
    },
  );
  return zipSync({ ...members, [path]: strToU8(xml) });
}

describe('the blank form', () => {
  it('gives every place its identifier and position, and its figures in the chosen units', () => {
    const rows = rowsOf(surveyFormCsv(survey, 'imperial'));
    expect(rows.map((row) => row.Identifier)).toEqual(
      expect.arrayContaining(['S1', 'S1-A1', 'S2', 'H7', 'H7-P1', 'H7-N1']),
    );
    expect(rows[0]).toMatchObject({
      Name: `'${AWKWARD_NAME}`,
      'Planned latitude': '40.400000',
      'Planned longitude': '-100.500000',
      'Planned ground (ft)': '1640.4',
    });
  });

  it('numbers spare rows after the obstacles already reported', () => {
    const plannedAt = { lat: 40.45, lon: -100.5 };
    const again = sampleSurvey({
      9: { id: 9, kind: 'point', hopId: 7, label: 'H7-N2', plannedAt, obstacleM: 3 },
    });
    expect(surveyFormCsv(again.survey, 'metric').match(/H7-N\d/g)).toEqual(['H7-N3', 'H7-N4']);
  });

  it('gives no reading', async () => {
    expect(await readFindings({ text: surveyFormCsv(survey, 'metric') })).toEqual(NOTHING);
    expect(await readFindings({ name: 'a.xlsx', bytes: await surveyWorkbook(survey, 'metric') })).toEqual(
      NOTHING,
    );
  });
});

describe('a filled workbook', async () => {
  const sites = typedInto(await surveyWorkbook(survey, 'imperial'), 2, {
    I2: 'no',
    K2: `40°24'00.9"N`,
    L2: -100.5002,
  });
  // 46105 is 24 March 2026.
  const bytes = typedInto(sites, 4, { J2: 100, K2: 'trees', L2: '2 m', R2: '- oaks', T2: 46_105 });
  const readings = [
    { identifier: 'S1', suitable: false, measuredAt: { lat: expect.closeTo(40.40025, 7), lon: -100.5002 } },
    {
      identifier: 'H7-P1',
      plannedAt: RIDGE,
      obstacleM: 30.48,
      growthM: 2,
      notes: '- oaks',
      date: '2026-03-24',
      where: 'Critical points, row 2',
    },
  ];

  it('is read from every sheet', async () => {
    expect(await readFindings({ name: 'form.xlsx', bytes })).toMatchObject({ ...NOTHING, readings });
  });

  it.each([
    ['failed', '<c r="J2" t="e"><f>1/0</f><v>#DIV/0!</v></c>'],
    ['has no value', '<c r="J2"><f>20+5</f><v/></c>'],
  ])('loses no obstacle silently to a formula that %s', async (_, cell) => {
    const [members, path] = [unzipSync(bytes), 'xl/worksheets/sheet4.xml'];
    members[path] = strToU8(strFromU8(members[path]).replace(/<c r="J2".*?<\/c>/, cell));
    expect(await readFindings({ name: 'form.xlsx', bytes: zipSync(members) })).toMatchObject({
      readings: [{ identifier: 'S1' }],
      unread: [{ line: 2, reason: expect.stringContaining('Obstacle height (ft): "#') }],
    });
  });

  it.skipIf(!hasOffice)(
    'is the same once LibreOffice, where it is installed, has saved it',
    { timeout: 90_000 },
    async () => {
      const folder = scratchFolder();
      writeFileSync(join(folder, 'form.xlsx'), bytes);
      const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile')).href}`;
      spawnSync(
        'soffice',
        [profile, '--headless', '--convert-to', 'xlsx', '--outdir', 'saved', 'form.xlsx'],
        { cwd: folder },
      );
      const path = join(folder, 'saved', 'form.xlsx');
      expect(await readFindings({ path })).toMatchObject({ ...NOTHING, readings });
      expect((await readWorkbook(readFileSync(path), 'form.xlsx'))[1].rows[1].cells[1]).toBe(AWKWARD_NAME);
    },
  );
});

describe('a filled CSV', () => {
  const text =
    'Notes;Measured ground (m);Planned longitude;Planned latitude;Identifier;Date\r\nChâteau für Café;1.530,5;-100,5;40,5;h7 – p1;03.04.2026\r\n';

  it.each([
    ['UTF-8', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['Windows-1252', Buffer.from(text.replace('–', '\u0096'), 'latin1')],
  ])('may be in %s, with semicolons, decimal commas and moved columns', async (_, bytes) => {
    expect((await readFindings({ name: 'form.csv', bytes })).readings).toEqual([
      {
        identifier: 'H7-P1',
        plannedAt: RIDGE,
        groundM: 1530.5,
        notes: 'Château für Café',
        date: '2026-04-03',
        where: 'line 2',
      },
    ]);
  });

  it.each([
    ['Obstacle height (m)', '85 ft', { obstacleM: 25.908 }],
    ['Obstacle height [feet]', "100'", { obstacleM: 30.48 }],
    ['obstacle_height_ft', '100', { obstacleM: 30.48 }],
    ['Obstacle height', '12,5m', { obstacleM: 12.5 }],
    ['Obstacle height (m)', '0', { obstacleM: 0 }],
    ['Measured ground (m)', '−12', { groundM: -12 }],
    ['Measured distance (mi)', '2', { alongM: 3218.688 }, 'H7-N1'],
    ['Measured latitude', '40°30′N 100°30′W', { measuredAt: { lat: 40.5, lon: -100.5 } }],
    ['Date', '46105', { date: '2026-03-24' }],
    ['Date', '3/24/26 14:05', { date: '2026-03-24' }],
    ['Date', '24/03/2026', { date: '2026-03-24' }],
    ['Date', '24. März 2026', { date: '2026-03-24' }],
    ['Date', 'Mar 24, 2026', { date: '2026-03-24' }],
    ['Sight confirmed', 'x', { sight: true }, 'H7'],
    ['Sight confirmed', 'TRUE', { sight: true }, 'H7'],
    ['Suitable', 'FALSCH', { suitable: false }, 'S1-A1'],
    ['Power', 'none', { checks: { power: 'none' } }, 'S1'],
    ['Ground conditions', "'- rock", { checks: { ground: '- rock' } }, 'S1'],
  ])('reads %s: %s', async (heading, cell, values, identifier?: string) => {
    expect((await readCell(heading, cell, identifier)).readings).toMatchObject([values]);
  });

  it.each([
    ['Obstacle height (m)', '20-25', 'is not a length'],
    ['Obstacle height (m)', '?', 'is not a length'],
    ['Obstacle height (m)', '#N/A', 'is not a length'],
    ['Obstacle height (m)', '12. Mai', 'is not a length'],
    ['Obstacle height (m)', '-3', 'less than 0 m'],
    ['Obstacle height (m)', '46154', 'more than 1,000 m'],
    ['Obstacle height (yd)', '25', 'has no unit'],
    ['Measured ground (m)', '1,530', 'decimal mark or a thousands mark'],
    ['Measured latitude', '40.5', 'longitude is empty'],
    ['Notes', '#NAME?', "a spreadsheet's error"],
    ['Obstacle kind', 'rock', 'neither trees nor building'],
    ['Date', '31.02.2026', 'is not a date'],
    ['Sight confirmed', 'yes?', 'neither yes nor no', 'H7'],
    ['Obstacle height (m)', '25', 'does not apply to a hop', 'H7'],
    ['Obstacle height (m)', '25', 'is not an identifier', 'Ridge'],
  ])('leaves out the row for %s: %s', async (heading, cell, reason, identifier?: string) => {
    expect(await readCell(heading, cell, identifier)).toMatchObject({
      readings: [],
      unread: [{ line: 2, reason: expect.stringContaining(reason) }],
    });
  });

  it('settles 03/04 by the other dates, or else keeps the row without its date', async () => {
    const form = 'Identifier,Suitable,Date\nS1,no,03/04/2026';
    expect((await readFindings({ text: `${form}\nS2,no,03/24/2026` })).readings[0].date).toBe('2026-03-04');
    const { readings, warnings } = await readFindings({ text: form });
    expect(readings).toEqual([{ identifier: 'S1', suitable: false, where: 'line 2' }]);
    expect(warnings.join()).toContain('either way round');
  });

  it.each([
    [
      'an unquoted decimal comma',
      'Identifier,Obstacle height (m),Growth (m)\nH7-P2,,\nH7-P1,25,5,',
      'more cells',
    ],
    [
      'mixed decimal marks',
      'Identifier;Measured ground (m)\nH7-P2;12.5\nH7-P3;7,5\nH7-P1;1.530',
      'thousands mark',
    ],
    [
      'a repeated identifier',
      'Identifier,Obstacle height (m)\nH7-N1,9\nH7-N1,30',
      'already filled in (line 2)',
    ],
    ['a repeated column', 'Identifier,Obstacle height (m),Obstacle height (ft)\nH7-P1,30,30', 'Two columns'],
  ])('does not guess at %s', async (_, form, reason) => {
    expect((await readFindings({ text: form })).unread).toMatchObject([
      { reason: expect.stringContaining(reason) },
    ]);
  });

  it('restores a planned position that a spreadsheet took for millions', async () => {
    const form = 'Identifier;Planned latitude;Planned longitude;Suitable\nS1;40.400.000;-100500000;ja';
    expect((await readFindings({ text: form })).readings[0].plannedAt).toEqual({ lat: 40.4, lon: -100.5 });
  });

  it('names a filled column that it does not know', async () => {
    expect((await readCell('Baumhöhe', '30')).warnings[0]).toBe('These columns were not read: "Baumhöhe".');
  });
});
