import { RADIANS_PER_DEGREE, wrapLon, type LatLon } from '../../geo/point.ts';
import type { HeightGrid } from '../../terrain/height-grid.ts';

const EQUATOR_RADIUS_M = 6_378_137;
const ECCENTRICITY_SQUARED = 0.00669437999014;

/**
 * Rays from one point, close enough together to pass by every post in range. They are great circles on a
 * sphere fitted to the ellipsoid at that point, which is far quicker than solving each geodesic.
 */
export class Fan {
  readonly grid: HeightGrid;
  readonly radiusM: number;
  /** The centre's place on the grid, in posts. */
  readonly column: number;
  readonly row: number;
  readonly rays: number;
  readonly rowM: number;
  readonly diagonalM: number;
  readonly #sphereM: number;
  readonly #latRad: number;
  readonly #sinLat: number;
  readonly #cosLat: number;
  readonly #rowRad: number;
  readonly #columnRad: number;

  constructor(grid: HeightGrid, centre: LatLon, radiusM: number) {
    this.grid = grid;
    this.radiusM = radiusM;
    this.column =
      (wrapLon(centre.lon, grid.westX + (grid.stepX * grid.columns) / 2) - grid.westX) / grid.stepX;
    this.row = (grid.northY - centre.lat) / grid.stepY;
    this.#latRad = centre.lat * RADIANS_PER_DEGREE;
    this.#sinLat = Math.sin(this.#latRad);
    this.#cosLat = Math.cos(this.#latRad);
    const squash = 1 - ECCENTRICITY_SQUARED * this.#sinLat ** 2;
    this.#sphereM = EQUATOR_RADIUS_M / Math.sqrt(squash);
    this.#rowRad = (grid.stepY * RADIANS_PER_DEGREE * (1 - ECCENTRICITY_SQUARED)) / squash;
    this.#columnRad = grid.stepX * RADIANS_PER_DEGREE;
    this.rowM = this.#rowRad * this.#sphereM;
    const widthsM = [this.columnM(0), this.columnM(grid.rows)];
    this.diagonalM = Math.hypot(Math.max(...widthsM), this.rowM);
    const gapM = 0.97 / Math.hypot(1 / Math.min(...widthsM), 1 / this.rowM);
    this.rays = Math.max(720, Math.ceil((2 * Math.PI * radiusM) / gapM));
  }

  #latRadOf(row: number): number {
    return this.#latRad + (this.row - row) * this.#rowRad;
  }

  columnM(row: number): number {
    return this.#columnRad * this.#sphereM * Math.cos(this.#latRadOf(row));
  }

  /** The column and row at a distance along a ray. */
  place(ray: number, atM: number, place: Float64Array): void {
    const azimuthRad = (2 * Math.PI * ray) / this.rays;
    const sinArc = Math.sin(atM / this.#sphereM);
    const cosArc = Math.cos(atM / this.#sphereM);
    const north = sinArc * Math.cos(azimuthRad);
    const eastRad = Math.atan2(sinArc * Math.sin(azimuthRad), this.#cosLat * cosArc - this.#sinLat * north);
    place[0] = this.column + eastRad / this.#columnRad;
    place[1] =
      this.row - (Math.asin(this.#sinLat * cosArc + this.#cosLat * north) - this.#latRad) / this.#rowRad;
  }

  /** The opposite of `place`. The ray is a fraction, within half a turn of north. */
  locate(column: number, row: number): { ray: number; atM: number } {
    const latRad = this.#latRadOf(row);
    const eastRad = (column - this.column) * this.#columnRad;
    const east = Math.cos(latRad) * Math.sin(eastRad);
    const north = this.#cosLat * Math.sin(latRad) - this.#sinLat * Math.cos(latRad) * Math.cos(eastRad);
    return {
      ray: (Math.atan2(east, north) * this.rays) / (2 * Math.PI),
      atM: Math.asin(Math.hypot(east, north)) * this.#sphereM,
    };
  }
}
