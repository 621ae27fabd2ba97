import { bilinearM } from '../../terrain/bilinear.ts';
import { bulgeM, wavelengthM } from '../geometry.ts';
import type { Criterion } from '../rules.ts';
import type { Fan } from './fan.ts';
import { Horizon } from './horizon.ts';
import { packNeed, type Needs } from './needs.ts';

/** A ray curves across a grid in degrees. Over a leg this long it strays a few metres at most. */
const LEG_M = 4000;
/** Close by, the swell inside a cell subtends a large angle, so the ground between the edges is sampled too. */
const NEAR_CELLS = 6;
const NEAR_SAMPLES = 4;

export interface Eye {
  groundM: number;
  heightM: number;
}

/** Walks rays over every cell edge that they cross. Each post takes the horizon of the ray that passes nearest. */
export class Sweep {
  readonly needs: Needs;
  readonly #fan: Fan;
  readonly #curvature: number;
  readonly #coverM: number;
  /** The antenna above sea level, less the cover: lowering it is the same as raising all the ground. */
  readonly #eyeM: number;
  readonly #buried: boolean;
  readonly #horizon: Horizon | null;
  readonly #place = new Float64Array(2);
  #steepest = -Infinity;

  constructor(fan: Fan, eye: Eye, criterion: Criterion, frequencyMHz: number, treesM: number) {
    const { columns, rows } = fan.grid;
    const zone = criterion.fresnelShare * Math.sqrt(wavelengthM(frequencyMHz));
    this.needs = new Int16Array(columns * rows);
    this.#fan = fan;
    this.#curvature = bulgeM(1, 2, criterion.k);
    this.#coverM = treesM + (criterion.extraM ?? 0);
    this.#eyeM = eye.groundM + eye.heightM - this.#coverM;
    this.#buried = eye.heightM < this.#coverM;
    this.#horizon = zone > 0 ? new Horizon(zone, 4 * (columns + rows)) : null;
    // No ray leads to a post under the antenna itself.
    const [column, row] = [Math.round(fan.column), Math.round(fan.row)];
    if (fan.locate(column, row).atM < 1)
      this.needs[row * columns + column] = packNeed(this.#buried ? Infinity : this.#coverM);
  }

  cast(ray: number, knownM: number): void {
    const fan = this.#fan;
    const place = this.#place;
    const reachM = fan.radiusM + fan.diagonalM;
    this.#steepest = this.#buried ? Infinity : -Infinity;
    this.#horizon?.clear();
    if (this.#buried) this.#horizon?.add(Infinity, 1);
    let column = fan.column;
    let row = fan.row;
    for (let fromM = 0; fromM < reachM; fromM += LEG_M) {
      const toM = Math.min(reachM, fromM + LEG_M);
      fan.place(ray, toM, place);
      this.#walk(column, row, fromM, toM, knownM);
      column = place[0];
      row = place[1];
    }
  }

  #sampleBetween(u: number, v: number, du: number, dv: number, fromM: number, toM: number): void {
    const { heightsM, columns } = this.#fan.grid;
    for (let sample = 1; sample < NEAR_SAMPLES; sample++) {
      const atM = fromM + ((toM - fromM) * sample) / NEAR_SAMPLES;
      const column = u + du * atM;
      const row = v + dv * atM;
      const groundM = bilinearM(heightsM, (row | 0) * columns + (column | 0), columns, column % 1, row % 1);
      const slope = (groundM - this.#eyeM) / atM - atM * this.#curvature;
      if (atM < 0.01 || !(slope > this.#steepest)) continue;
      this.#steepest = slope;
      this.#horizon?.add(slope, 1 / atM);
    }
  }

  /** One straight leg, from a column and row to `#place`. */
  #walk(fromColumn: number, fromRow: number, fromM: number, toM: number, knownM: number): void {
    const { grid, rowM, radiusM, rays, diagonalM } = this.#fan;
    const { heightsM, columns } = grid;
    const needs = this.needs;
    const horizon = this.#horizon;
    const eyeM = this.#eyeM;
    const curvature = this.#curvature;
    const coverM = this.#coverM;
    const nearM = NEAR_CELLS * diagonalM;
    const halfGap = (1.03 * Math.PI) / rays;
    const columnM = this.#fan.columnM((fromRow + this.#place[1]) / 2);
    // The ray is at column u + du × distance and row v + dv × distance.
    const du = (this.#place[0] - fromColumn) / (toM - fromM) || 1e-15;
    const dv = (this.#place[1] - fromRow) / (toM - fromM) || 1e-15;
    const u = fromColumn - du * fromM;
    const v = fromRow - dv * fromM;
    const columnStep = du > 0 ? 1 : -1;
    const rowStep = dv > 0 ? 1 : -1;
    const perColumnM = Math.abs(1 / du);
    const perRowM = Math.abs(1 / dv);
    const cellArea = columnM * rowM;
    let column = (du > 0 ? Math.ceil(fromColumn) : Math.floor(fromColumn)) | 0;
    let row = (dv > 0 ? Math.ceil(fromRow) : Math.floor(fromRow)) | 0;
    let columnAtM = fromM + (column - fromColumn) / du;
    let rowAtM = fromM + (row - fromRow) / dv;
    let lastM = fromM;
    let steepest = this.#steepest;
    for (;;) {
      // The edge that is crossed next: its first post, the way to its second, and its length along and across the ray.
      let atM, first, stride, share, alongM, acrossM;
      if (columnAtM < rowAtM) {
        atM = columnAtM;
        const at = v + dv * atM;
        first = (at | 0) * columns + column;
        share = at - (at | 0);
        stride = columns;
        alongM = dv * rowM * rowM;
        acrossM = du * cellArea;
        column += columnStep;
        columnAtM += perColumnM;
      } else {
        atM = rowAtM;
        const at = u + du * atM;
        first = row * columns + (at | 0);
        share = at - (at | 0);
        stride = 1;
        alongM = du * columnM * columnM;
        acrossM = dv * cellArea;
        row += rowStep;
        rowAtM += perRowM;
      }
      if (atM > toM) break;
      if (atM < nearM) {
        if (atM < 0.01) continue;
        this.#steepest = steepest;
        this.#sampleBetween(u, v, du, dv, lastM, atM);
        steepest = this.#steepest;
        lastM = atM;
      }
      const nearer = (share + 0.5) | 0;
      const post = first + nearer * stride;
      const distanceM = atM + (nearer - share) * alongM;
      if (
        Math.abs((nearer - share) * acrossM) <= halfGap * distanceM &&
        needs[post] === 0 &&
        distanceM <= radiusM
      ) {
        const slope = horizon === null ? steepest : horizon.slopeTo(1 / atM);
        const shortM = eyeM + distanceM * (slope + distanceM * curvature) - heightsM[post];
        const need = packNeed(coverM + (shortM > 0 ? shortM : 0));
        needs[post] = distanceM < knownM && !Number.isNaN(shortM) ? need : -need;
      }
      const riseM = heightsM[first] + (heightsM[first + stride] - heightsM[first]) * share - eyeM;
      if (riseM > atM * (steepest + atM * curvature)) {
        steepest = riseM / atM - atM * curvature;
        horizon?.add(steepest, 1 / atM);
      }
    }
    this.#steepest = steepest;
  }
}
