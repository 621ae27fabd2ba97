import { pointsAlong, type Line } from '../geo/geodesic.ts';
import { boundsAround, RADIANS_PER_DEGREE, wrapLon, type LatLon } from '../geo/point.ts';
import { bilinearM } from './bilinear.ts';
import { BLOCK_CELLS, BLOCK_POSTS, BLOCK_SHIFT, latticePosition } from './blocks.ts';
import type { Layer } from './layer.ts';
import type { Terrain } from './terrain.ts';

/**
 * The ground under a line, exactly: one piece for each cell crossed. Across a cell the bilinear surface
 * is a parabola, `start + (end - start) * t + bow * t * (1 - t)`. Unknown pieces have NaN heights.
 */
export interface GroundPieces {
  /** Where each piece ends. It starts where the one before it ended. */
  untilM: number[];
  startM: number[];
  endM: number[];
  bowM: number[];
}

/** A short stretch of the geodesic, straight on any grid to within a centimetre or two. */
interface Chord {
  from: LatLon;
  to: LatLon;
  fromM: number;
  toM: number;
}

export function addPiece(
  pieces: GroundPieces,
  untilM: number,
  startM: number,
  endM: number,
  bowM: number,
): void {
  pieces.untilM.push(untilM);
  pieces.startM.push(startM);
  pieces.endM.push(endM);
  pieces.bowM.push(bowM);
}

function partOf({ from, to, fromM, toM }: Chord, startShare: number, endShare: number): Chord {
  const at = (share: number): LatLon => ({
    lat: from.lat + (to.lat - from.lat) * share,
    lon: from.lon + (to.lon - from.lon) * share,
  });
  const lengthM = toM - fromM;
  return {
    from: at(startShare),
    to: at(endShare),
    fromM: fromM + lengthM * startShare,
    toM: fromM + lengthM * endShare,
  };
}

/** Walks a chord's cells on one layer, and hands what that layer does not know to the next. */
function walkChord(layers: readonly Layer[], depth: number, chord: Chord, pieces: GroundPieces): void {
  if (depth === layers.length) return addPiece(pieces, chord.toM, NaN, NaN, 0);
  const layer = layers[depth];
  const [u0, v0] = latticePosition(layer.mosaic, chord.from);
  const [u1, v1] = latticePosition(layer.mosaic, chord.to);
  const du = u1 - u0;
  const dv = v1 - v0;
  if (!Number.isFinite(du + dv)) return walkChord(layers, depth + 1, chord, pieces);
  const lengthM = chord.toM - chord.fromM;
  let column = Math.floor(u0);
  let row = Math.floor(v0);
  let gapStart = -1;
  for (let share = 0; share < 1;) {
    const toColumnEdge = du === 0 ? Infinity : (column + (du > 0 ? 1 : 0) - u0) / du;
    const toRowEdge = dv === 0 ? Infinity : (row + (dv > 0 ? 1 : 0) - v0) / dv;
    const next = Math.min(1, toColumnEdge, toRowEdge);
    if (next > share) {
      const posts = layer.block(column >> BLOCK_SHIFT, row >> BLOCK_SHIFT);
      let [startM, endM, middleM] = [NaN, NaN, NaN];
      if (posts) {
        const at = (row & (BLOCK_CELLS - 1)) * BLOCK_POSTS + (column & (BLOCK_CELLS - 1));
        const east = u0 - column;
        const south = v0 - row;
        const middle = (share + next) / 2;
        startM = bilinearM(posts, at, BLOCK_POSTS, east + du * share, south + dv * share);
        endM = bilinearM(posts, at, BLOCK_POSTS, east + du * next, south + dv * next);
        middleM = bilinearM(posts, at, BLOCK_POSTS, east + du * middle, south + dv * middle);
      }
      const bowM = 4 * middleM - 2 * (startM + endM);
      if (Number.isNaN(bowM)) {
        if (gapStart < 0) gapStart = share;
      } else {
        if (gapStart >= 0) walkChord(layers, depth + 1, partOf(chord, gapStart, share), pieces);
        gapStart = -1;
        addPiece(pieces, chord.fromM + lengthM * next, startM, endM, bowM);
      }
      share = next;
    }
    if (toColumnEdge < toRowEdge) column += Math.sign(du);
    else row += Math.sign(dv);
  }
  if (gapStart >= 0) walkChord(layers, depth + 1, partOf(chord, gapStart, 1), pieces);
}

/** A geodesic bends on a degree grid by tan(latitude) / radius, so chords shorten toward the poles. */
function chordLengthM({ from, to }: Line): number {
  const latRad = Math.max(Math.abs(from.lat), Math.abs(to.lat)) * RADIANS_PER_DEGREE;
  return Math.max(20, Math.min(1000, 700 / Math.sqrt(Math.tan(latRad))));
}

export function walkGround(terrain: Terrain, line: Line): GroundPieces {
  const steps = Math.max(1, Math.ceil(line.distanceM / chordLengthM(line)));
  const points = pointsAlong(line, steps);
  const layers = terrain.layers.length > 1 ? terrain.layersIn(boundsAround(points)) : terrain.layers;
  const pieces: GroundPieces = { untilM: [], startM: [], endM: [], bowM: [] };
  for (let step = 0; step < steps; step++) {
    const from = { lat: points[step].lat, lon: wrapLon(points[step].lon) };
    const to = { lat: points[step + 1].lat, lon: wrapLon(points[step + 1].lon, from.lon) };
    const chord = {
      from,
      to,
      fromM: (line.distanceM * step) / steps,
      toM: (line.distanceM * (step + 1)) / steps,
    };
    walkChord(layers, 0, chord, pieces);
  }
  pieces.untilM[pieces.untilM.length - 1] = line.distanceM;
  return pieces;
}
