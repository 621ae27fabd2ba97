import { formatLength, type Units } from '../../geo/units.ts';
import { STATUS_LABELS } from '../../project/survey/schema.ts';
import type { SurveyPlace, SurveySite } from '../../project/survey/types.ts';
import type { DocumentInput } from '../document-input.ts';
import { contourMapSvg } from '../maps/contour-map.ts';
import { ROLE_WORDS } from '../maps/ink.ts';
import { notice } from '../pdf/cover.ts';
import { frameOf, placeSvg, type Pdf } from '../pdf/document.ts';
import { startSection } from '../pdf/sections.ts';
import { drawPlaceFacts } from './site-facts.ts';
import { drawSiteFindings, drawSiteForm, SITE_FORM_HEIGHT } from './site-form.ts';
import { bearingText, drawFarEnds, drawSkylines, leastLooksHeight } from './site-looks.ts';

const MAP_SHARE = 0.54;
const MAP_HEIGHT = { least: 196, most: 260 };
const GUTTER = 12;
const NOTICE_HEIGHT = 28;

function towerNotice(units: Units): string {
  const limit = units === 'metric' ? '200 ft (61 m)' : '200 ft';
  return `The tower passes ${limit}. Notify the aviation authority before building: it may need marking and lights.`;
}

function drawPlace(
  pdf: Pdf,
  input: DocumentInput,
  site: SurveySite,
  place: SurveyPlace,
  about: string,
): void {
  const kicker = place === site ? 'Site' : 'Alternate site';
  const subtitle = `${about} · ${STATUS_LABELS[place.status]}`;
  startSection(pdf, `${place.identifier}  ${place.name}`, { level: 2, kicker, subtitle });

  const { left, width, bottom } = frameOf(pdf);
  const y = pdf.y + 3;
  const below = leastLooksHeight(place) + SITE_FORM_HEIGHT + (place.needsNotice ? NOTICE_HEIGHT : 0);
  const spare = bottom - y - below - MAP_HEIGHT.least;
  // What cannot be kept to one page has no need to save room.
  const height = Math.min(MAP_HEIGHT.most, spare < 0 ? Infinity : MAP_HEIGHT.least + spare / 3);
  const size = { width: Math.round(width * MAP_SHARE), height: Math.floor(height) };
  placeSvg(pdf, contourMapSvg(input, site, size, place), { x: left, y, ...size });
  pdf.y = y;
  drawPlaceFacts(pdf, input, place, { left: left + size.width + GUTTER, width: width - size.width - GUTTER });
  pdf.y = Math.max(pdf.y, y + size.height);

  if (place.needsNotice) notice(pdf, towerNotice(input.units), 8);
  drawFarEnds(pdf, place, input.units);
  drawSkylines(pdf, input, place, SITE_FORM_HEIGHT);
  drawSiteForm(pdf, place, input.units);
  drawSiteFindings(pdf, place, input.units, place === site ? site.notes : undefined);
}

/** Adds a page for a site, and one for each of its alternates. Many far ends or long findings run on to more. */
export function drawSitePages(pdf: Pdf, input: DocumentInput, site: SurveySite): void {
  const alternates = site.alternates.map(({ identifier }) => identifier).join(', ');
  drawPlace(pdf, input, site, site, ROLE_WORDS[site.role] + (alternates && ` · Alternates ${alternates}`));
  for (const alternate of site.alternates) {
    const offset = `${formatLength(alternate.offsetM, input.units)} from ${site.identifier}`;
    drawPlace(
      pdf,
      input,
      site,
      alternate,
      `${offset}, on a bearing of ${bearingText(alternate.offsetDeg, 0)} true`,
    );
  }
}
