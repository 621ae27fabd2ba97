/** The classes of ESA WorldCover, by their codes. */
export const COVER_CLASSES = {
  trees: { code: 10, label: 'Trees' },
  shrubs: { code: 20, label: 'Shrubs' },
  grass: { code: 30, label: 'Grass' },
  crops: { code: 40, label: 'Crops' },
  buildings: { code: 50, label: 'Buildings' },
  wetland: { code: 90, label: 'Wetland' },
  mangroves: { code: 95, label: 'Mangroves' },
};
export const WATER_CODE = 80;

export type CoverClass = keyof typeof COVER_CLASSES;
export const COVER_CLASS_NAMES = Object.keys(COVER_CLASSES) as CoverClass[];
export type CoverHeights = Record<CoverClass, number>;

/** Starting points for a planner to edit, not measurements. */
export const DEFAULT_COVER_HEIGHTS_M: CoverHeights = {
  trees: 20,
  shrubs: 3,
  grass: 0,
  crops: 2,
  buildings: 12,
  wetland: 1,
  mangroves: 12,
};
