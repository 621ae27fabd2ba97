import geomagnetism from 'geomagnetism';
import type { LatLon } from './point.ts';

/** Below this horizontal field, in nanotesla, the World Magnetic Model calls a compass unreliable. */
const BLACKOUT_NT = 2000;

export interface MagneticModel {
  name: string;
  /** East positive. Null near a magnetic pole. */
  declinationDeg(point: LatLon): number | null;
}

/** The World Magnetic Model on a day, given as YYYY-MM-DD. */
export function magneticModelOn(date: string): MagneticModel {
  const day = new Date(`${date}T12:00:00Z`);
  const model = geomagnetism.model(day, { allowOutOfBoundsModel: true });
  const isInDate = day >= model.start_date && day <= model.end_date;
  return {
    name: isInDate ? model.name : `${model.name}, used outside its years: check the declination`,
    declinationDeg({ lat, lon }) {
      const { h, decl } = model.point([lat, lon]);
      return h < BLACKOUT_NT ? null : decl;
    },
  };
}
