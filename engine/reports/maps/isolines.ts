import { contours } from 'd3-contour';

/** Values in rows, each at the middle of its cell: NaN where unknown. */
export interface Field {
  values: ArrayLike<number>;
  columns: number;
  rows: number;
}

/** The outlines of all that is at or above a level, in cells. They close along the edges and around voids. */
export function ringsAt({ values, columns, rows }: Field, level: number): number[][][] {
  return contours()
    .size([columns, rows])
    .contour(values as number[], level)
    .coordinates.flat();
}

/** The lowest and highest known values. */
export function rangeOf({ values }: Field): [low: number, high: number] {
  let [low, high] = [Infinity, -Infinity];
  for (let index = 0; index < values.length; index++) {
    if (values[index] < low) low = values[index];
    if (values[index] > high) high = values[index];
  }
  return [low, high];
}

/** Contours in cells, without the parts that run along an edge or a void, or rings of under `leastPoints`. */
export function isolinesAt(field: Field, heightM: number, leastPoints: number): number[][][] {
  const { values, columns, rows } = field;
  const valueAt = (x: number, y: number): number =>
    values[
      Math.max(0, Math.min(rows - 1, Math.floor(y))) * columns +
        Math.max(0, Math.min(columns - 1, Math.floor(x)))
    ];
  const isKnown = (x: number, y: number): boolean =>
    Math.min(x, y, columns - x, rows - y) > 0 &&
    !Number.isNaN(valueAt(x - 0.6, y) + valueAt(x + 0.6, y) + valueAt(x, y - 0.6) + valueAt(x, y + 0.6));
  // Posts are often whole metres: a line exactly on them would outline every flat patch.
  return ringsAt(field, heightM - 0.05).flatMap((ring) => {
    const parts: number[][][] = [[]];
    for (const point of ring) {
      if (isKnown(point[0], point[1])) parts[parts.length - 1].push(point);
      else if (parts[parts.length - 1].length > 0) parts.push([]);
    }
    const isSpeck = parts[0].length === ring.length && ring.length < leastPoints;
    return isSpeck ? [] : parts.filter((part) => part.length > 1);
  });
}
