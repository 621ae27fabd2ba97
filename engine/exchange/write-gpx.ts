import type { LatLon } from '../geo/point.ts';
import {
  degreesText,
  type Fields,
  type HopFeature,
  type PlanFeatures,
  type SiteFeature,
} from './features.ts';
import { describeFields } from './fields.ts';
import { element, tag, xmlDocument, type XmlAttributes, type XmlNode } from './xml.ts';

/** GPX allows −180° but not 180°. */
function position({ lat, lon }: LatLon): XmlAttributes {
  return { lat: degreesText(lat), lon: degreesText(lon).replace(/^180$/, '-180') };
}

function description(fields: Fields): XmlNode {
  const lines = describeFields(fields).map(([label, value]) => `${label}: ${value}`);
  return tag('desc', lines.join('\n'));
}

function waypoint(site: SiteFeature): XmlNode {
  return element(
    'wpt',
    position(site),
    site.groundM !== null && tag('ele', site.groundM),
    tag('name', site.name),
    description(site.fields),
    tag('type', site.fields.role ?? site.fields.kind),
  );
}

function route(hop: HopFeature): XmlNode {
  return tag(
    'rte',
    tag('name', hop.name),
    description(hop.fields),
    tag('type', hop.verdict),
    element('rtept', position(hop.line.from), tag('name', hop.fromName)),
    element('rtept', position(hop.line.to), tag('name', hop.toName)),
  );
}

/** GPX 1.1: a waypoint for each site, alternate and point to survey, and a two-point route for each hop. */
export function writeGpx({ name, notice, sites, alternates, hops, guides }: PlanFeatures): string {
  return xmlDocument(
    element(
      'gpx',
      { xmlns: 'http://www.topografix.com/GPX/1/1', version: '1.1', creator: 'Hopline' },
      tag('metadata', tag('name', name), notice && tag('desc', notice)),
      ...[...sites, ...alternates, ...Object.values(guides ?? {}).flat()].map(waypoint),
      ...hops.map(route),
    ),
  );
}
