import { formatPoint } from '../../geo/coordinates.ts';
import { countOf } from '../../geo/counts.ts';
import { formatHeight, heightUnit, type Units } from '../../geo/units.ts';
import { SITE_CHECKS, type SiteCheck, type SiteFinding } from '../../project/survey/schema.ts';
import type { SurveyPlace } from '../../project/survey/types.ts';
import { blankLine, WRITING_HEIGHT } from '../pdf/blanks.ts';
import { factTable } from '../pdf/columns.ts';
import { frameOf, type Pdf } from '../pdf/document.ts';
import { heading } from '../pdf/sections.ts';
import { remarksOf } from './words.ts';

const CHECKS = Object.keys(SITE_CHECKS) as SiteCheck[];
const LINES = 3 + Math.ceil(CHECKS.length / 2);
const HEADING_HEIGHT = 23;
export const SITE_FORM_HEIGHT = HEADING_HEIGHT + LINES * WRITING_HEIGHT;
const GAP = 12;

export function drawSiteForm(pdf: Pdf, { identifier }: SurveyPlace, units: Units): void {
  heading(pdf, `Checklist for ${identifier}`, { room: LINES * WRITING_HEIGHT - 1 });
  pdf.y -= 4;
  blankLine(pdf, ['Measured latitude', 'Longitude', `Ground above sea level, ${heightUnit(units).symbol}`]);
  const { left, width } = frameOf(pdf);
  const half = (width - GAP) / 2;
  CHECKS.forEach((check, at) => {
    if (at % 2) pdf.y -= WRITING_HEIGHT;
    blankLine(pdf, [`☐  ${SITE_CHECKS[check]}`], { left: left + (at % 2) * (half + GAP), width: half });
  });
  blankLine(pdf, [{ label: 'Suitable', choices: ['Yes', 'No'] }, 'Notes']);
  blankLine(pdf, ['Surveyor', 'Date', 'Method']);
}

function foundRows(finding: SiteFinding, units: Units): [string, string | undefined][] {
  const { suitable, measuredAt, groundM, checks, photos } = finding;
  return [
    ['Suitable', suitable === undefined ? 'Not reported' : suitable ? 'Yes' : 'NO'],
    ['Measured position', measuredAt && formatPoint(measuredAt, 'decimal')],
    ['Measured ground', groundM === undefined ? undefined : formatHeight(groundM, units, 1)],
    ...CHECKS.map((check): [string, string | undefined] => [SITE_CHECKS[check], checks?.[check]]),
    ['Remarks', remarksOf(finding)],
    ['In the project', photos?.length ? countOf(photos.length, 'photograph') : undefined],
  ];
}

/** The planner's notes, and what an earlier visit found. */
export function drawSiteFindings(
  pdf: Pdf,
  { finding, status }: SurveyPlace,
  units: Units,
  notes?: string,
): void {
  const stale = 'The site has moved since these were found: survey it again.';
  const rows = [
    ['Planner’s notes', notes],
    ['STALE', status === 'stale' ? stale : undefined],
    ...(finding ? foundRows(finding, units) : []),
  ].filter((row): row is [string, string] => Boolean(row[1]));
  if (rows.length === 0) return;
  heading(pdf, 'Already known', { room: 14 });
  factTable(pdf, rows, { labelWidth: 80 });
}
