import { basename } from 'node:path';
import { InputError, messageOf } from '../geo/errors.ts';
import { wrapLon, type Bounds, type LatLon } from '../geo/point.ts';
import { GroundCache } from './ground-cache.ts';
import { Layer } from './layer.ts';
import { mosaicsOf } from './mosaic.ts';
import { rasterBounds, type Raster } from './raster.ts';

const CACHE_BYTES = 384 * 2 ** 20;
/** For 90 m posts. Finer terrain gets more. */
const SWEEP_CACHE_BYTES = 32 * 2 ** 20;

/** A file that could not be read. Its ground is unknown. */
export interface Damage {
  path: string;
  message: string;
}

export function damageOf(path: string, error: unknown): Damage {
  const cause =
    error instanceof InputError
      ? error.message
      : `it is damaged or out of reach (${messageOf(error)}). Copy it again.`;
  return { path, message: `${basename(path)} cannot be read: ${cause}` };
}

export interface TerrainOptions {
  madeUp?: boolean;
  damage?: Damage[];
  /** For work that moves steadily across the ground, which is quicker in a small cache that is used again. */
  sweeping?: boolean;
}

/** All the ground that is known: layers from finest to coarsest, each falling through to the next on no-data. */
export class Terrain {
  readonly rasters: readonly Raster[];
  readonly layers: readonly Layer[];
  readonly madeUp: boolean;
  /** Grows when a file that opened well fails later. */
  readonly damage: Damage[];

  constructor(rasters: readonly Raster[], options: TerrainOptions = {}) {
    this.rasters = rasters;
    this.madeUp = options.madeUp ?? false;
    this.damage = [...(options.damage ?? [])];

    const mosaics = mosaicsOf(rasters.map((raster) => this.#guarded(raster)));
    const finestM = Math.min(90, ...mosaics.map((mosaic) => mosaic.spacingM));
    const sweepBytes = SWEEP_CACHE_BYTES * (90 / finestM) ** 2;
    const cache = new GroundCache(options.sweeping ? Math.min(CACHE_BYTES, sweepBytes) : CACHE_BYTES);
    this.layers = mosaics.map((_, index) => new Layer(mosaics, index, cache));
  }

  /** The same raster, except that one that fails reads as no-data from then on. */
  #guarded(raster: Raster): Raster {
    let failed = false;
    const attempt = (read: () => void): boolean => {
      try {
        if (!failed) read();
      } catch (error) {
        failed = true;
        this.damage.push(damageOf(raster.path, error));
      }
      return !failed;
    };
    const { copyStored } = raster;
    return {
      ...raster,
      read: (window, heightsM) => attempt(() => raster.read(window, heightsM)) || heightsM.fill(NaN),
      copyStored:
        copyStored &&
        ((window, values, rowLength) =>
          attempt(() => copyStored(window, values, rowLength)) || values.fill(-1)),
    };
  }

  /** Where the ground comes from, in a few words. */
  get label(): string {
    if (this.madeUp) return 'Practice island (made-up terrain)';
    if (this.rasters.length === 0) return 'No terrain';
    const spacings = this.layers.map(({ mosaic }) =>
      Number(mosaic.spacingM.toPrecision(mosaic.spacingM < 10 ? 2 : 1)),
    );
    const [finestM, coarsestM] = [Math.min(...spacings), Math.max(...spacings)];
    const range = finestM === coarsestM ? finestM : `${finestM} to ${coarsestM}`;
    return `${this.rasters.length} terrain ${this.rasters.length === 1 ? 'file' : 'files'}, ${range} m posts`;
  }

  get coverage(): Bounds[] {
    return this.rasters.map((raster) => rasterBounds(raster));
  }

  layersIn(bounds: Bounds): Layer[] {
    return this.layers.filter((layer) => layer.reaches(bounds));
  }

  /** The height of the bilinear surface, or null where it is unknown. */
  groundM(point: LatLon): number | null {
    const wrapped = { lat: point.lat, lon: wrapLon(point.lon) };
    for (const layer of this.layers) {
      if (layer.mosaic.projection && !layer.covers(wrapped)) continue;
      const heightM = layer.heightM(wrapped);
      if (!Number.isNaN(heightM)) return heightM;
    }
    return null;
  }
}
