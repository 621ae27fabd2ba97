import type { Palette } from '../palette.ts';
import type { SvgAttributes } from '../svg.ts';
import type { ProfileView } from './scene.ts';

const LIMIT_DASHES = ['7 3', '2 2.5', '9 3 2 3', '4 4', '12 4', '1 4'];
const OTHER_K_DASHES = ['4 2', '1 2', '8 2 1 2', '12 3', '3 5', '6 2 1 2 1 2'];

export function rayStroke(palette: Palette): SvgAttributes {
  return { stroke: palette.beam, 'stroke-width': 1.6 };
}

export function zonePaint(palette: Palette): SvgAttributes {
  return {
    fill: palette.beam,
    'fill-opacity': 0.13,
    stroke: palette.beam,
    'stroke-opacity': 0.4,
    'stroke-width': 0.6,
  };
}

export function limitStroke(palette: Palette, index: number): SvgAttributes {
  return {
    stroke: palette.limit,
    'stroke-width': 1.2,
    'stroke-dasharray': LIMIT_DASHES[index % LIMIT_DASHES.length],
  };
}

export function otherKStroke(palette: Palette, earth: ProfileView['earth'], index: number): SvgAttributes {
  return {
    stroke: earth === 'bulged' ? palette.groundEdge : palette.beam,
    'stroke-width': 1,
    'stroke-dasharray': OTHER_K_DASHES[index % OTHER_K_DASHES.length],
  };
}
