import { InputError } from '../../geo/errors.ts';
import type { Heights, PathSettings } from '../../path/types.ts';
import { bestRepeaterBetween } from '../../routing/arc.ts';
import { sizeHop, type HopEnd } from '../../routing/size-hop.ts';
import type { Terrain } from '../../terrain/terrain.ts';
import type { Hop, Plan } from '../model.ts';
import {
  find,
  hopBetween,
  hopEndAt,
  hopName,
  landscapeOf,
  pathSettingsOf,
  routeThrough,
} from '../queries.ts';
import { applyChanges, type Editors } from './context.ts';
import { insertBetween, joinSites } from './routes.ts';
import { makeSite, requireHopLength } from './sites.ts';

export function cheapestAntennasM(
  plan: Plan,
  terrain: Terrain,
  from: HopEnd,
  to: HopEnd,
  own: Partial<PathSettings>,
): Heights {
  const limits = { ...plan.settings, ...pathSettingsOf(plan, own) };
  return sizeHop(landscapeOf(plan, terrain, own), from, to, limits).heightsM;
}

/** A hop on the cheapest antennas that clear it. `own` holds the settings in which it differs from the project. */
function makeSizedHop(
  plan: Plan,
  terrain: Terrain,
  fromId: number,
  toId: number,
  own: Partial<PathSettings> = {},
): Hop {
  const [from, to] = [hopEndAt(plan, fromId), hopEndAt(plan, toId)];
  requireHopLength(from, to);
  const [fromHeightM, toHeightM] = cheapestAntennasM(plan, terrain, from, to, own);
  const id = plan.nextId++;
  plan.hops[id] = { id, fromId, toId, fromHeightM, toHeightM };
  applyChanges(plan.hops[id], { rule: own.rule, frequencyMHz: own.frequencyMHz, treesM: own.treesM });
  return plan.hops[id];
}

export const hopEditors = {
  addHop(plan, { fromId, toId }, terrain) {
    const existing = hopBetween(plan, fromId, toId);
    if (existing)
      throw new InputError(`There is already a hop from ${hopName(plan, existing)}. Select it to change it.`);
    joinSites(plan, fromId, toId);
    const hop = makeSizedHop(plan, terrain, fromId, toId);
    return { label: `Add the hop ${hopName(plan, hop)}`, madeId: hop.id };
  },

  changeHop(plan, { hopId, changes }) {
    const hop = find(plan, 'hops', hopId);
    applyChanges(hop, changes);
    return { label: `Change the hop ${hopName(plan, hop)}` };
  },

  deleteHop(plan, { hopId }) {
    const label = `Delete the hop ${hopName(plan, find(plan, 'hops', hopId))}`;
    delete plan.hops[hopId];
    return { label };
  },

  addRepeater(plan, { fromId, towardId, at }, terrain) {
    const known = fromId === towardId ? undefined : routeThrough(plan, fromId, towardId);
    const { siteIds } = known ?? joinSites(plan, fromId, towardId);
    const nextId =
      siteIds[siteIds.indexOf(fromId) + Math.sign(siteIds.indexOf(towardId) - siteIds.indexOf(fromId))];
    const replaced = hopBetween(plan, fromId, nextId);
    if (replaced) delete plan.hops[replaced.id];
    const repeater = makeSite(plan, at, 'repeater');
    insertBetween(plan, fromId, nextId, [repeater.id]);
    makeSizedHop(plan, terrain, fromId, repeater.id);
    return { label: `Add ${repeater.name}`, madeId: repeater.id };
  },

  insertRepeater(plan, { hopId, at }, terrain) {
    const hop = find(plan, 'hops', hopId);
    delete plan.hops[hopId];
    const limits = { ...plan.settings, ...pathSettingsOf(plan, hop) };
    const land = landscapeOf(plan, terrain, hop);
    const place =
      at ?? bestRepeaterBetween(land, hopEndAt(plan, hop.fromId), hopEndAt(plan, hop.toId), limits);
    if (!place) {
      throw new InputError(
        `There is no known dry ground from ${hopName(plan, hop)}. Add terrain, or click a place on the map.`,
      );
    }
    const repeater = makeSite(plan, place, 'repeater');
    insertBetween(plan, hop.fromId, hop.toId, [repeater.id]);
    makeSizedHop(plan, terrain, hop.fromId, repeater.id, hop);
    makeSizedHop(plan, terrain, repeater.id, hop.toId, hop);
    return { label: `Insert ${repeater.name}`, madeId: repeater.id };
  },
} satisfies Partial<Editors>;
