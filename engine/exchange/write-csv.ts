import { csvText } from './csv-text.ts';
import { rounded, type Fields, type PlanFeatures, type SiteFeature } from './features.ts';
import { FIELD_LABELS, SURVEY_LABELS } from './fields.ts';

function placeRow({ name, lat, lon, fields }: SiteFeature): Fields {
  return { name, lat: rounded(lat, 8), lon: rounded(lon, 8), ...fields };
}

/** One table: sites, alternates, hops, then a survey's points, told apart by `kind`. */
export function writeCsv({ sites, alternates, hops, guides }: PlanFeatures): string {
  const columns = ['name', 'lat', 'lon', ...Object.keys(FIELD_LABELS)].filter(
    (column) => guides || !(column in SURVEY_LABELS),
  );
  const rows: Fields[] = [
    ...[...sites, ...alternates].map(placeRow),
    ...hops.map(({ name, fields }) => ({ name, ...fields })),
    ...Object.values(guides ?? {})
      .flat()
      .map(placeRow),
  ];
  return csvText([columns, ...rows.map((row) => columns.map((column) => row[column]))]);
}
