import { mapHeights, type MapTile } from '../terrain/map-heights.ts';
import { openTerrain } from '../terrain/open-terrain.ts';
import type { Terrain } from '../terrain/terrain.ts';
import type { Ground } from './workbench.ts';

let opened: { revision: string; terrain: Promise<Terrain> } | undefined;

function terrainFor({ source, revision }: Ground): Promise<Terrain> {
  if (opened?.revision !== revision) opened = { revision, terrain: openTerrain(source) };
  return opened.terrain;
}

export async function heightTile(task: {
  ground: Ground;
  tile: MapTile;
  cells: number;
}): Promise<Float32Array<ArrayBuffer> | null> {
  return mapHeights(await terrainFor(task.ground), task.tile, task.cells);
}
