import { countOf } from '../../geo/counts.ts';
import { formatDistance } from '../../geo/units.ts';
import type { Palette } from '../palette.ts';
import { group, lines, type Pixel, type SvgAttributes, type SvgNode } from '../svg.ts';
import { sectionsOf, type Section } from './chains.ts';
import { at, BOLD, CENTRED, middleRows, titled, wrapped, type Body, type Scene } from './sheet.ts';
import { box, chainKeys, chainStyle, outline } from './symbols.ts';
import { layOutTrees, type Place } from './tree-layout.ts';
import { isOverloaded, loadWords } from './words.ts';

const BOX_WIDTH = 156;
const BOX_HEIGHT = 36;
const COLUMN = 204;
const ROW = 98;
const LEAST_WIDTH = 760;

type Look = 'station' | 'branch' | 'ring';

function boxStyle(look: Look, palette: Palette): SvgAttributes {
  if (look === 'station') return { ...outline(palette), fill: palette.ground };
  return { ...outline(palette), ...(look === 'ring' ? { 'stroke-dasharray': '5 3' } : { rx: 18 }) };
}

function centreOf({ column, row }: Place): Pixel {
  return [BOX_WIDTH / 2 + column * COLUMN, BOX_HEIGHT / 2 + row * ROW];
}

function stretchWords({ checked: { plan }, units }: Scene, section: Section): string[] {
  const between = section.legs.slice(1).map(({ fromId }) => plan.sites[fromId].role);
  const passives = between.filter((role) => role === 'passive').length;
  const sites = [
    ...(between.length > passives ? [countOf(between.length - passives, 'repeater')] : []),
    ...(passives > 0 ? [countOf(passives, 'passive')] : []),
  ];
  const [channels, ...more] = loadWords(section);
  return [
    formatDistance(section.distanceM, units) + (sites.length === 0 && !section.hasGap ? ', direct' : ''),
    ...(sites.length > 0 ? [sites.join(', ')] : []),
    [channels, ...more.filter((words) => words !== 'OVERLOADED')].join(', '),
    ...more.filter((words) => words === 'OVERLOADED'),
  ];
}

function stretch(scene: Scene, place: Place): SvgNode[] {
  if (!place.from) return [];
  const { palette } = scene;
  const { section } = place.from;
  const [[fromX, fromY], [x, y]] = [centreOf(place.from.place), centreOf(place)];
  // Branches leave a box one above another, the farthest highest, so that each has a line of its own.
  const { children } = place.from.place;
  const spacing = Math.min(7, 20 / children.length);
  const start: Pixel = [fromX, fromY + (children.length / 2 - children.indexOf(place)) * spacing];
  const style = chainStyle(section.hasGap ? 'gap' : section.chain.kind, palette);
  const fill = isOverloaded(section) ? palette.blocked : palette.ink;
  const words = middleRows(x + 9, y - ROW / 2, stretchWords(scene, section), { fill });
  return [group('stretch', {}, lines([[start, [x, start[1]], [x, y]]], style), ...words)];
}

function station({ checked: { plan }, palette }: Scene, place: Place): SvgNode {
  const { name, role } = plan.sites[place.siteId];
  const look = place.closesRing ? 'ring' : role === 'terminal' ? 'station' : 'branch';
  const rows = wrapped(look === 'ring' ? `Ring to ${name}` : name, 11, BOX_WIDTH - 14, 2);
  const label = middleRows(0, 0, rows, { ...CENTRED, ...(look === 'station' ? BOLD : {}) });
  return titled(
    look,
    name,
    at(...centreOf(place), box(BOX_WIDTH, BOX_HEIGHT, boxStyle(look, palette)), ...label),
  );
}

export function conceptBody(scene: Scene): Body {
  const { palette } = scene;
  const places = layOutTrees(sectionsOf(scene.checked, scene.network).flat());
  const width = (1 + Math.max(0, ...places.map(({ column }) => column))) * COLUMN + 24;
  const nodes = [
    ...places.flatMap((place) => stretch(scene, place)),
    ...places.map((place) => station(scene, place)),
  ];
  return {
    width: Math.max(LEAST_WIDTH, width),
    height: Math.max(0, ...places.map((place) => centreOf(place)[1] + BOX_HEIGHT / 2)),
    nodes,
    legend: [
      [box(22, 12, boxStyle('station', palette)), 'Station'],
      [box(22, 12, { ...boxStyle('branch', palette), rx: 6 }), 'Junction or drop'],
      [box(22, 12, boxStyle('ring', palette)), 'Ring closes here'],
      ...chainKeys(palette),
    ],
    notes: [
      'Not to scale. Lengths follow the hops. Channels leave out the service channel and the growth allowance.',
    ],
  };
}
