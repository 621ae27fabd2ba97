/** Estimates for comparing routes, in no particular currency. */
export interface Costs {
  siteCost: number;
  towerCostPerM: number;
  /** In place of both of those, for a repeater on an existing tower. */
  existingSiteCost: number;
  /** For each kilometre from a new repeater to the nearest road, where the plan has roads. */
  roadCostPerKm: number;
}

export interface Price {
  fixed: number;
  perTowerM: number;
}

export function priceOf(
  costs: Costs,
  site: { isRepeater: boolean; isExisting: boolean; roadM: number },
): Price {
  if (site.isExisting) return { fixed: site.isRepeater ? costs.existingSiteCost : 0, perTowerM: 0 };
  return {
    fixed: site.isRepeater ? costs.siteCost + (costs.roadCostPerKm * site.roadM) / 1000 : 0,
    perTowerM: costs.towerCostPerM,
  };
}

export function roundCost(cost: number): number {
  return Math.round(cost * 100) / 100;
}
