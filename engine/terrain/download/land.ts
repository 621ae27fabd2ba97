import type { Bounds } from '../../geo/point.ts';
import { isLand } from '../land-mask.ts';

/** The share of a box that the bundled coastline calls land, from `samples` points each way. */
export function landShare(box: Bounds, samples: number, isDry = isLand): number {
  let dry = 0;
  for (let row = 0.5; row < samples; row++) {
    const lat = box.south + ((box.north - box.south) * row) / samples;
    for (let column = 0.5; column < samples; column++) {
      if (isDry(lat, box.west + ((box.east - box.west) * column) / samples)) dry++;
    }
  }
  return dry / samples ** 2;
}
