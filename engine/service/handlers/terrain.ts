import { resolve } from 'node:path';
import { InputError } from '../../geo/errors.ts';
import { openTerrain, requireTerrainAt } from '../../terrain/open-terrain.ts';
import { changeSaved } from '../home.ts';
import type { Handlers } from './handlers.ts';

export const terrainHandlers = {
  async addTerrain(bench, request) {
    const path = resolve(request.path);
    requireTerrainAt(path);
    const { rasters, damage } = await openTerrain({ kind: 'files', paths: [path] });
    if (rasters.length === 0)
      throw new InputError(damage[0]?.message ?? `${path} holds no terrain. Choose another.`);
    changeSaved(({ terrainPaths }) => ({ terrainPaths: [...new Set([...terrainPaths, path])] }));
    await bench.reloadTerrain();
    return bench.state();
  },

  async removeTerrain(bench, { path }) {
    changeSaved(({ terrainPaths }) => ({ terrainPaths: terrainPaths.filter((known) => known !== path) }));
    await bench.reloadTerrain();
    return bench.state();
  },

  elevation: ({ terrain }, point) => ({ groundM: terrain.groundM(point) }),
} satisfies Partial<Handlers>;
