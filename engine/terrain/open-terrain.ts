import { readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { InputError } from '../geo/errors.ts';
import { FORMAT_NAMES, openerFor } from './formats/index.ts';
import { rasterBounds, type Raster } from './raster.ts';
import type { TerrainSource } from './source.ts';
import { damageOf, Terrain, type Damage } from './terrain.ts';

const MAX_FOLDER_DEPTH = 6;

export type { TerrainSource };

function filesUnder(path: string, seen: Set<string>, depth: number): string[] {
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found?.isDirectory()) return found?.isFile() && openerFor(path) ? [path] : [];
  const real = realpathSync(path);
  if (depth > MAX_FOLDER_DEPTH || seen.has(real)) return [];
  seen.add(real);
  const names = readdirSync(path).filter((name) => !name.startsWith('.'));
  return names.toSorted().flatMap((name) => {
    try {
      return filesUnder(join(path, name), seen, depth + 1);
    } catch {
      // A subfolder that may not be entered holds nothing for us.
      return [];
    }
  });
}

/** The terrain files that a path names: itself, or those in and below a folder. */
export function terrainFilesAt(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })) {
    throw new InputError(`There is no file or folder at ${path}. Check the path of the terrain.`);
  }
  return filesUnder(path, new Set(), 0);
}

/** Refuses a path that the user has named for terrain, but that holds none. */
export function requireTerrainAt(path: string): void {
  if (terrainFilesAt(path).length === 0) {
    throw new InputError(`${basename(path)} holds no terrain. Choose ${FORMAT_NAMES}, or a folder of them.`);
  }
}

/** Reads a terrain file's header. */
export async function openRasters(path: string): Promise<Raster[]> {
  const rasters = (await openerFor(path)?.(path)) ?? [];
  for (const raster of rasters) {
    const { south, west, north, east } = rasterBounds(raster);
    if (!(south >= -90.01 && north <= 90.01 && south <= north && west >= -361 && east <= 361)) {
      throw new InputError('its coordinates are not on the Earth. Save it with its coordinate system.');
    }
  }
  return rasters;
}

/** Reads headers only. What cannot be read is listed in the terrain's `damage`, and its ground is unknown. */
export async function openTerrain(source: TerrainSource): Promise<Terrain> {
  if (source.kind === 'practice') {
    const { practiceRaster } = await import('./practice-raster.ts');
    return new Terrain([practiceRaster()], { madeUp: true });
  }
  const damage: Damage[] = [];
  const files = source.paths.flatMap((path) => {
    try {
      return terrainFilesAt(path);
    } catch (error) {
      damage.push(error instanceof InputError ? { path, message: error.message } : damageOf(path, error));
      return [];
    }
  });
  const rasters: Raster[] = [];
  for (const path of new Set(files)) {
    try {
      rasters.push(...(await openRasters(path)));
    } catch (error) {
      damage.push(damageOf(path, error));
    }
  }
  return new Terrain(rasters, { damage, sweeping: source.sweeping });
}
