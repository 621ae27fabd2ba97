import { DomUtil, type LeafletEvent, type Marker } from 'leaflet';
import { Pin as PinIcon } from 'lucide-react';
import { memo, useEffect, useMemo, type ReactElement } from 'react';
import { useMap, useMapEvent } from 'react-leaflet';
import { boundsContain, type LatLon } from '../../../engine/geo/point.ts';
import type { Site } from '../../../engine/project/model.ts';
import { clickMap, clickSite, dragSite, dropSite } from '../../state/actions.ts';
import { useProject, useTheme } from '../../state/app.ts';
import { useWorkbench } from '../../state/workbench.ts';
import { fromLeaflet, pixelOf, pixelsBetween, placed } from './geometry.ts';
import { chooseSides, type Side } from './label-sides.ts';
import type { View } from './map-state.ts';
import { Pin, useIsSelected, useLivePlace } from './marks.tsx';

/** Beyond this many in view, sites that are on no route become dots on one canvas. */
const MOST_MARKERS = 300;
const DOT_PX = 3;
/** One dot at most in each square of this side, so that the ground shows through a crowd. */
const DOT_SPACING_PX = 8;
const DOT_REACH_PX = 7;

const SHAPES: Record<Site['role'], string> = {
  terminal: 'M-6-6H6V6H-6Z',
  repeater: 'M0-8.5 8 5.5H-8Z',
  junction: 'M0-8.5 8.5 0 0 8.5-8.5 0Z',
  candidate: 'M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0Z',
};

const placeOf = ({ target }: LeafletEvent): LatLon => fromLeaflet((target as Marker).getLatLng());

const SiteMarker = memo(function SiteMarker({
  site,
  side,
  nearLon,
}: {
  site: Site;
  side?: Side;
  nearLon: number;
}) {
  const { id, name, role, pinned } = site;
  const selected = useIsSelected('site', id);
  const movable = useWorkbench(({ tool }) => tool === 'select' || tool === 'site');
  const at = useLivePlace(site);
  const position = useMemo(() => placed(at, nearLon), [at, nearLon]);
  const handlers = useMemo(
    () => ({
      click: () => void clickSite(id),
      drag: (event: LeafletEvent) => dragSite(id, placeOf(event)),
      dragend: (event: LeafletEvent) => void dropSite(id, placeOf(event)),
    }),
    [id],
  );
  return (
    <Pin
      position={position}
      draggable={movable}
      zIndexOffset={selected ? 3000 : 2000}
      eventHandlers={handlers}
    >
      <button
        type="button"
        className="map-site"
        data-role={role}
        aria-label={`${name}, ${role}${pinned ? ', pinned' : ''}`}
        aria-pressed={selected}
      >
        <svg viewBox="-12 -12 24 24" aria-hidden>
          <path d={SHAPES[role]} />
          {role !== 'candidate' && <circle r="1.6" cy={role === 'repeater' ? 0.8 : 0} />}
        </svg>
        <span className="map-label truncate" data-side={side ?? 'none'}>
          {pinned && <PinIcon className="pin-mark" size={11} aria-hidden />}
          {name}
        </span>
      </button>
    </Pin>
  );
});

function SiteDots({ sites, view }: { sites: Site[]; view: View }): null {
  const map = useMap();
  const theme = useTheme();
  useEffect(() => {
    const canvas = DomUtil.create('canvas', 'map-dots leaflet-zoom-hide', map.getPane('overlayPane'));
    const { x: width, y: height } = map.getSize();
    Object.assign(canvas, { width, height });
    DomUtil.setPosition(canvas, map.containerPointToLayerPoint([0, 0]));
    const pen = canvas.getContext('2d')!;
    const [centreX, centreY] = pixelOf(view, view.centre);
    pen.fillStyle = theme === 'dark' ? '#e5eaf099' : '#18212d99';
    const filled = new Set<number>();
    for (const site of sites) {
      const [x, y] = pixelOf(view, site);
      const square =
        Math.floor((y - centreY) / DOT_SPACING_PX) * width + Math.floor((x - centreX) / DOT_SPACING_PX);
      if (filled.has(square)) continue;
      filled.add(square);
      pen.fillRect(x - centreX + (width - DOT_PX) / 2, y - centreY + (height - DOT_PX) / 2, DOT_PX, DOT_PX);
    }
    return () => canvas.remove();
  }, [map, sites, view, theme]);
  return null;
}

function nearestDot(dots: Site[], view: View, at: LatLon): Site | undefined {
  let nearest: Site | undefined;
  let leastPx = DOT_REACH_PX;
  for (const site of dots) {
    const awayPx = pixelsBetween(view, site, at);
    if (awayPx < leastPx) [nearest, leastPx] = [site, awayPx];
  }
  return nearest;
}

/** The sites in view. It also takes the map's own clicks, since one may land on a dot. */
export function SiteLayer({ view }: { view: View }): ReactElement {
  const { plan } = useProject();
  const selectedId = useWorkbench(({ selection }) => (selection?.kind === 'site' ? selection.id : null));

  const { marked, dots, labelled } = useMemo(() => {
    const neighbours = new Map<number, Site[]>();
    for (const { siteIds } of Object.values(plan.routes)) {
      siteIds.forEach((id, index) => {
        const beside = [siteIds[index - 1], siteIds[index + 1]].flatMap((other) => plan.sites[other] ?? []);
        neighbours.set(id, [...(neighbours.get(id) ?? []), ...beside]);
      });
    }
    const inView = Object.values(plan.sites).filter((site) => boundsContain(view.bounds, site));
    const chosen =
      inView.length <= MOST_MARKERS
        ? inView
        : inView.filter(({ id }) => neighbours.has(id)).slice(0, MOST_MARKERS);
    const chosenSet = new Set(chosen);
    const named = chosen
      .toSorted((a, b) => Number(b.role === 'terminal') - Number(a.role === 'terminal'))
      .map((site) => ({
        ...site,
        at: pixelOf(view, site),
        neighbours: (neighbours.get(site.id) ?? []).map((other) => pixelOf(view, other)),
      }));
    return { marked: chosen, dots: inView.filter((site) => !chosenSet.has(site)), labelled: named };
  }, [plan.sites, plan.routes, view]);
  const sides = useMemo(
    () => chooseSides(labelled.toSorted((a, b) => Number(b.id === selectedId) - Number(a.id === selectedId))),
    [labelled, selectedId],
  );

  useMapEvent('click', ({ latlng }) => {
    const dot = nearestDot(dots, view, fromLeaflet(latlng));
    void (dot ? clickSite(dot.id) : clickMap(fromLeaflet(latlng)));
  });

  const selectedDot = dots.filter(({ id }) => id === selectedId);
  return (
    <>
      {dots.length > 0 && <SiteDots sites={dots} view={view} />}
      {[...marked, ...selectedDot].map((site) => (
        <SiteMarker key={site.id} site={site} side={sides.get(site.id)} nearLon={view.centre.lon} />
      ))}
    </>
  );
}
