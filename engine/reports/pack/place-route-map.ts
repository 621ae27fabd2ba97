import { routeMapSvg, type MapInput } from '../maps/route-map.ts';
import { placeSvg, type Pdf } from '../pdf/document.ts';
import { spelledOut } from '../pdf/text.ts';

/** The map is given the names as they will be printed, so that its labels leave room for them. */
export function placeRouteMap(
  pdf: Pdf,
  input: MapInput,
  box: { x: number; y: number; width: number; height: number },
): void {
  const { checked, survey } = input;
  const sites = { ...checked.plan.sites };
  const ends = survey.hops.flatMap(({ fromId, toId }) => [fromId, toId]);
  for (const id of [...survey.sites.map(({ siteId }) => siteId), ...ends])
    sites[id] = { ...sites[id], name: spelledOut(pdf, sites[id].name) };
  const spelled = { ...input, checked: { ...checked, plan: { ...checked.plan, sites } } };
  placeSvg(pdf, routeMapSvg(spelled, { width: box.width, height: box.height }), box);
}
