import { destination, lineBetween } from '../geo/geodesic.ts';
import { RADIANS_PER_DEGREE, wrapLon, type LatLon } from '../geo/point.ts';
import { bilinearM, type Posts } from '../terrain/bilinear.ts';
import { BLOCK_CELLS, BLOCK_POSTS, BLOCK_SHIFT } from '../terrain/block-size.ts';
import { groundInPieceM, pieceStartM, type GroundPieces } from '../terrain/pieces.ts';
import type { Terrain } from '../terrain/terrain.ts';
import { EARTH_RADIUS_M } from './geometry.ts';
import { isHopLength, passingPath, type Landscape } from './path.ts';

export const SKYLINE_K = 4 / 3;
export const SKYLINE_HALF_WIDTH_DEG = 15;
const RAY_STEP_DEG = 0.25;
const LEAST_REACH_M = 50_000;
const FALL_PER_M = 1 / (2 * SKYLINE_K * EARTH_RADIUS_M);

export interface SkylineView {
  from: LatLon;
  /** The antenna's height above the sea. */
  eyeM: number;
  to: LatLon;
}

/** What stands highest in the view, on one bearing and within one band of distance. */
export interface Ridge {
  elevationDeg: number;
  atM: number;
  /** False where the ground is still rising, as seen, at the end of the band. */
  isCrest: boolean;
}

export interface SkylineRay {
  /** To the right of the far end. */
  offsetDeg: number;
  /** One for each band. Null where the band has no known ground. */
  ridges: (Ridge | null)[];
  /** Where ground is first missing. Beyond it the real skyline may be higher. */
  missingFromM: number | null;
}

export interface Skyline {
  distanceM: number;
  /** The near band, the rest of the way to the far end, and the background. */
  bandEndsM: [nearM: number, farEndM: number, reachM: number];
  /** From left to right. The middle one points at the far end. */
  rays: SkylineRay[];
  /** The highest trees or obstacle on the path itself, where they show above its ground. */
  cover: Omit<Ridge, 'isCrest'> | null;
}

function slopeTo(riseM: number, atM: number): number {
  return riseM / atM - atM * FALL_PER_M;
}

function degreesOf(slope: number): number {
  return Math.atan(slope) / RADIANS_PER_DEGREE;
}

/** The angle above the horizontal of something `riseM` higher than the eye and `atM` away. */
export function apparentElevationDeg(riseM: number, atM: number): number {
  return degreesOf(slopeTo(riseM, atM));
}

/** Close together near the eye, where a metre is a wide angle; then a post apart; then as far apart as the rays. */
function sampleDistancesM(bandEndsM: readonly number[], spacingM: number): Float64Array {
  const distancesM: number[] = [];
  let atM = 0;
  for (const endM of bandEndsM) {
    while (atM < endM) {
      const stepM = Math.max(5, Math.min(spacingM, atM / 20), atM * RAY_STEP_DEG * RADIANS_PER_DEGREE);
      distancesM.push((atM = Math.min(endM, atM + stepM)));
    }
  }
  return Float64Array.from(distancesM);
}

/** The ground at each distance along a bearing: NaN where unknown. */
function sampleRay(
  terrain: Terrain,
  from: LatLon,
  azimuthDeg: number,
  distancesM: Float64Array,
  heightsM: Float64Array,
): void {
  const reachM = distancesM[distancesM.length - 1];
  // A parabola through three points of the geodesic follows it to a metre or two, if it shortens toward the poles.
  const arcs = Math.ceil(reachM / Math.max(2000, 150_000 * Math.cos(from.lat * RADIANS_PER_DEGREE)));
  const arcM = reachM / arcs;
  // Reading the first layer's blocks here is several times quicker than asking the terrain for each point.
  const layer = terrain.layers[0]?.mosaic.projection ? undefined : terrain.layers[0];
  const { westX = 0, northY = 0, stepX = 1, stepY = 1 } = layer?.mosaic ?? {};
  let posts: Posts | null = null;
  let across = 2 ** 29;
  let down = 0;
  let start = from;
  for (let arc = 0, index = 0; arc < arcs; arc++) {
    const middle = destination(from, azimuthDeg, (arc + 0.5) * arcM);
    const end = destination(from, azimuthDeg, (arc + 1) * arcM);
    const northDeg = end.lat - start.lat;
    const eastDeg = wrapLon(end.lon - start.lon);
    const bowNorthDeg = 4 * (middle.lat - start.lat) - 2 * northDeg;
    const bowEastDeg = 4 * wrapLon(middle.lon - start.lon) - 2 * eastDeg;
    for (; index < distancesM.length && distancesM[index] <= (arc + 1) * arcM + 1; index++) {
      const share = distancesM[index] / arcM - arc;
      const lat = start.lat + share * (northDeg + bowNorthDeg * (1 - share));
      const lon = wrapLon(start.lon + share * (eastDeg + bowEastDeg * (1 - share)));
      const u = (lon - westX) / stepX;
      const v = (northY - lat) / stepY;
      const column = Math.floor(u);
      const row = Math.floor(v);
      if (column >> BLOCK_SHIFT !== across || row >> BLOCK_SHIFT !== down) {
        across = column >> BLOCK_SHIFT;
        down = row >> BLOCK_SHIFT;
        posts = layer?.block(across, down) ?? null;
      }
      const at = (row & (BLOCK_CELLS - 1)) * BLOCK_POSTS + (column & (BLOCK_CELLS - 1));
      heightsM[index] = posts ? bilinearM(posts, at, BLOCK_POSTS, u - column, v - row) : NaN;
      if (Number.isNaN(heightsM[index]) && (!layer || terrain.layers.length > 1)) {
        heightsM[index] = terrain.groundM({ lat, lon }) ?? NaN;
        // That may have loaded another block over this one.
        across = 2 ** 29;
      }
    }
    start = end;
  }
}

function ridgesOf(
  distancesM: Float64Array,
  heightsM: Float64Array,
  eyeM: number,
  bandEndsM: readonly number[],
): Omit<SkylineRay, 'offsetDeg'> {
  const ridges: (Ridge | null)[] = [];
  let missingFromM: number | null = null;
  let index = 0;
  for (const endM of bandEndsM) {
    let steepest = -Infinity;
    let best = -1;
    for (; index < distancesM.length && distancesM[index] <= endM; index++) {
      const slope = slopeTo(heightsM[index] - eyeM, distancesM[index]);
      if (slope > steepest) {
        steepest = slope;
        best = index;
      } else if (Number.isNaN(slope)) missingFromM ??= distancesM[index];
    }
    const isCrest = slopeTo(heightsM[best + 1] - eyeM, distancesM[best + 1]) <= steepest;
    ridges.push(best < 0 ? null : { elevationDeg: degreesOf(steepest), atM: distancesM[best], isCrest });
  }
  return { ridges, missingFromM };
}

/** The highest-seeming point of a path between two distances, exactly. NaN pieces are passed over. */
function steepestOn(
  pieces: GroundPieces,
  eyeM: number,
  [fromM, toM]: readonly [number, number],
  covered: boolean,
): Skyline['cover'] {
  let steepest = -Infinity;
  let bestM = 0;
  for (let piece = 0; piece < pieces.untilM.length; piece++) {
    const startM = pieceStartM(pieces, piece);
    const lengthM = pieces.untilM[piece] - startM;
    const firstM = Math.max(startM, fromM, 1);
    const lastM = Math.min(startM + lengthM, toM);
    if (firstM > lastM || lengthM <= 0) continue;
    const baseM = eyeM - (covered ? pieces.coverM[piece] : 0);
    // The rise is c + b x + a x², so the slope c/x + b + a x turns where x² = c/a.
    const c = groundInPieceM(pieces, piece, -startM / lengthM) - baseM;
    const turnM = Math.sqrt(c / (-pieces.bowM[piece] / lengthM ** 2 - FALL_PER_M));
    for (let pick = turnM > firstM && turnM < lastM ? 0 : 1; pick < 3; pick++) {
      const atM = pick === 0 ? turnM : pick === 1 ? firstM : lastM;
      const slope = slopeTo(groundInPieceM(pieces, piece, (atM - startM) / lengthM) - baseM, atM);
      if (slope > steepest) {
        steepest = slope;
        bestM = atM;
      }
    }
  }
  return steepest > -Infinity ? { elevationDeg: degreesOf(steepest), atM: bestM } : null;
}

/** Puts the exact ground of the hop in place of the middle ray's samples, and gives what stands on it. */
function traceCentre(land: Landscape, view: SkylineView, ray: SkylineRay, nearM: number): Skyline['cover'] {
  const path = passingPath(land, view.from, view.to);
  const { distanceM } = path.line;
  const bands = [
    [0, nearM],
    [nearM, distanceM],
  ] as const;
  bands.forEach((band, index) => {
    const ridge = steepestOn(path, view.eyeM, band, false);
    ray.ridges[index] = ridge && { ...ridge, isCrest: ray.ridges[index]?.isCrest ?? true };
  });
  const gap = path.startM.findIndex(Number.isNaN);
  if (gap >= 0) ray.missingFromM = pieceStartM(path, gap);
  const cover = steepestOn(path, view.eyeM, [0, distanceM], true);
  const groundDeg = Math.max(...ray.ridges.slice(0, 2).map((ridge) => ridge?.elevationDeg ?? -90));
  return cover && cover.elevationDeg > groundDeg + 1e-6 ? cover : null;
}

/** The ground as an antenna sees it, to either side of the far end of its hop. */
export function skylineOf(land: Landscape, view: SkylineView): Skyline {
  const { terrain } = land;
  const { distanceM, azimuthDeg } = lineBetween(view.from, view.to);
  const bandEndsM: Skyline['bandEndsM'] = [
    distanceM / 3,
    distanceM,
    Math.max(LEAST_REACH_M, 1.5 * distanceM),
  ];
  const spacingM = Math.min(90, ...terrain.layers.map(({ mosaic }) => mosaic.spacingM));
  const distancesM = sampleDistancesM(bandEndsM, spacingM);
  const heightsM = new Float64Array(distancesM.length);
  const middle = SKYLINE_HALF_WIDTH_DEG / RAY_STEP_DEG;
  const rays = Array.from({ length: 2 * middle + 1 }, (_, index) => {
    const offsetDeg = (index - middle) * RAY_STEP_DEG;
    sampleRay(terrain, view.from, azimuthDeg + offsetDeg, distancesM, heightsM);
    return { offsetDeg, ...ridgesOf(distancesM, heightsM, view.eyeM, bandEndsM) };
  });
  const cover = isHopLength(distanceM) ? traceCentre(land, view, rays[middle], bandEndsM[0]) : null;
  return { distanceM, bandEndsM, rays, cover };
}
