import type { Criterion } from '../../path/rules.ts';
import { group, lines, polygon, shape, type Pixel, type SvgNode } from '../svg.ts';
import { limitOf } from './heights.ts';
import type { Scene } from './scene.ts';
import { limitStroke, otherKStroke, rayStroke, zonePaint } from './strokes.ts';

/** Nothing where an end's ground is unknown: the beam then has no height. */
export function drawBeam(scene: Scene): SvgNode[] {
  const { profile, palette } = scene;
  const { earth, ks } = scene.options;
  if (profile.groundM.includes(null)) return [];
  const trace = (criterion: Criterion): Pixel[] => scene.trace(limitOf(profile, criterion)!);
  const zone = [...trace({ k: ks[0], fresnelShare: -1 }), ...trace({ k: ks[0], fresnelShare: 1 }).reverse()];
  const limits = profile.criteria.map((criterion, index) =>
    lines([trace(criterion)], limitStroke(palette, index)),
  );
  const otherRays = (earth === 'bent' ? ks.slice(1) : []).map((k, index) =>
    lines([trace({ k, fresnelShare: 0 })], otherKStroke(palette, earth, index)),
  );
  return [
    group('fresnel-zone', {}, polygon(zone, zonePaint(palette))),
    group('limits', {}, ...limits),
    group('ray-at-other-k', {}, ...otherRays),
    group('sight-line', {}, lines([trace({ k: ks[0], fresnelShare: 0 })], rayStroke(palette))),
  ];
}

/** A lattice mast with its antenna at the top. */
function tower({ palette }: Scene, [x, footY]: Pixel, [, topY]: Pixel): SvgNode[] {
  const height = footY - topY;
  const bays = Math.max(1, Math.min(60, Math.round(height / 7)));
  const onLeg = (side: number, bay: number): Pixel => [
    x + side * (4 - (3 * bay) / bays),
    footY - (height * bay) / bays,
  ];
  const bracing = Array.from({ length: bays + 1 }, (_, bay) => onLeg(bay % 2 ? 1 : -1, bay));
  const legs = [-1, 1].map((side) => [onLeg(side, 0), onLeg(side, bays)]);
  return [
    lines([...legs, bracing], { stroke: palette.ink, 'stroke-width': 0.9 }),
    shape('circle', { cx: x, cy: topY, r: 3, fill: palette.beam, stroke: palette.paper }),
  ];
}

export function drawTowers(scene: Scene): SvgNode {
  const { profile, windowM, pixel } = scene;
  const towers = [0, profile.distanceM].flatMap((atM, end) => {
    const groundM = profile.groundM[end];
    if (groundM === null || windowM[end] !== atM) return [];
    return tower(scene, pixel(atM, groundM), pixel(atM, groundM + profile.heightsM[end]));
  });
  return group('towers', {}, ...towers);
}
