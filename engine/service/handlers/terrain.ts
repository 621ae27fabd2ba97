import { addOwnTerrain, forgetOwnTerrain } from '../library.ts';
import type { Handlers } from './handlers.ts';

export const terrainHandlers = {
  async addTerrain(bench, { path }) {
    await addOwnTerrain(path);
    await bench.reloadTerrain();
    return bench.state();
  },

  async removeTerrain(bench, { path }) {
    forgetOwnTerrain(path);
    await bench.reloadTerrain();
    return bench.state();
  },

  elevation: ({ terrain }, point) => ({ groundM: terrain.groundM(point) }),
} satisfies Partial<Handlers>;
