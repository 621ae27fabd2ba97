import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import Papa from 'papaparse';
import { beforeEach, expect, test } from 'vitest';
import { runCli } from '../support/cli.ts';
import { scratchFolder } from '../support/scratch.ts';

let cwd;
const run = (...args) => runCli([...args, '--json'], { cwd });
const text = (bytes) => Buffer.from(bytes).toString();

beforeEach(() => {
  cwd = scratchFolder();
  copyFileSync(new URL('../fixtures/format-1.hopline', import.meta.url), join(cwd, 'p.hopline'));
});

test('a pack for one site goes out, and its form comes back with a tree that a revision takes away', () => {
  const [{ from, to }] = run('check', 'p.hopline').json.hops;
  expect(
    run('export', 'p.hopline', '--format', 'pack', '--site', from.toUpperCase(), '--out', 'pack.zip').status,
  ).toBe(0);
  const files = unzipSync(readFileSync(join(cwd, 'pack.zip')));
  expect(
    Object.keys(files)
      .map((name) => name.split('.')[1])
      .toSorted(),
  ).toEqual(['csv', 'csv', 'csv', 'geojson', 'gpx', 'kmz', 'pdf', 'xlsx']);

  const [headings, ...rows] = Papa.parse(text(files['survey-form.csv'])).data;
  const row = rows.find((cells) => cells[0].endsWith('-P1') && cells.some((cell) => cell.includes(to)));
  row[headings.findIndex((heading) => /^obstacle height/i.test(heading))] = '900 m';
  writeFileSync(join(cwd, 'filled.csv'), Papa.unparse([headings, ...rows]));

  const verdict = () => run('check', 'p.hopline').json.hops[0].verdict;
  expect(run('findings', 'filled.csv', 'p.hopline').json).toMatchObject({
    accepted: false,
    changes: { hops: [{ before: { verdict: 'clear' }, after: { verdict: 'blocked' } }] },
  });
  expect(run('revisions', 'p.hopline', '--save', 'Desk').json.revisions).toMatchObject([{ isCurrent: true }]);
  run('findings', 'filled.csv', 'p.hopline', '--accept');
  expect(verdict()).toBe('blocked');
  expect(run('revisions', 'p.hopline', '--compare', 'desk').json.others).toEqual(['Findings: 2 added']);
  run('revisions', 'p.hopline', '--restore', 'Desk');
  expect(verdict()).toBe('clear');
});

test.each([
  [['--format', 'docx'], /not an export format. Choose from pack, pdf/],
  [['--format', 'pdf', '--route', 'Nowhere'], /no route named "Nowhere". Choose one such as/],
])('export %j is refused with the choices', (flags, message) => {
  const { status, stderr } = run('export', 'p.hopline', '--out', 'x', ...flags);
  expect([status === 0, stderr]).toEqual([false, expect.stringMatching(message)]);
});
