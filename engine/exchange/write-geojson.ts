import type { Feature, Geometry, Position } from 'geojson';
import type { LatLon } from '../geo/point.ts';
import { cutAtAntimeridian } from './antimeridian.ts';
import { rounded, type HopFeature, type PlanFeatures, type SiteFeature } from './features.ts';

/** Two numbers only: a third would mean height above the ellipsoid, and ours are above sea level. */
function position({ lat, lon }: LatLon): Position {
  return [rounded(lon, 8), rounded(lat, 8)];
}

function feature({ name, fields }: SiteFeature | HopFeature, geometry: Geometry): Feature {
  return { type: 'Feature', properties: { name, ...fields }, geometry };
}

function hopGeometry(hop: HopFeature): Geometry {
  const runs = cutAtAntimeridian(hop.line).map((run) => [position(run[0]), position(run[run.length - 1])]);
  return runs.length === 1
    ? { type: 'LineString', coordinates: runs[0] }
    : { type: 'MultiLineString', coordinates: runs };
}

export function writeGeoJson({ name, notice, sites, alternates, hops, guides }: PlanFeatures): string {
  const point = (site: SiteFeature): Feature => feature(site, { type: 'Point', coordinates: position(site) });
  const features = [
    ...[...sites, ...alternates].map(point),
    ...hops.map((hop) => feature(hop, hopGeometry(hop))),
    ...Object.values(guides ?? {})
      .flat()
      .map(point),
  ];
  return `${JSON.stringify({ type: 'FeatureCollection', name, description: notice, features }, null, 2)}\n`;
}
