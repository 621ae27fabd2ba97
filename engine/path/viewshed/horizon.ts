/**
 * The least slope at which a ray clears all the ground so far. Ground at x, seen at `slope`, asks a ray
 * to a target at D for `slope + zone × √(1/x − 1/D)`. As D grows, farther ground can overtake nearer ground
 * once and for good, so a queue of the points that will each have a turn gives the exact answer.
 */
export class Horizon {
  readonly #zone: number;
  readonly #slopes: Float64Array;
  readonly #nearness: Float64Array;
  /** The value of 1/D below which each point takes over from the one before. */
  readonly #turns: Float64Array;
  #first = 0;
  #last = 0;

  /** `zone` is the share of the Fresnel zone times the root of the wavelength. */
  constructor(zone: number, capacity: number) {
    this.#zone = zone;
    this.#slopes = new Float64Array(capacity);
    this.#nearness = new Float64Array(capacity);
    this.#turns = new Float64Array(capacity);
  }

  clear(): void {
    this.#first = 0;
    this.#last = -1;
  }

  /** Points come in order of distance, and only those steeper than every one before. */
  add(slope: number, nearness: number): void {
    let turn = Infinity;
    for (; this.#last >= this.#first; this.#last--) {
      const lead = (slope - this.#slopes[this.#last]) / this.#zone;
      const root = ((this.#nearness[this.#last] - nearness) / lead - lead) / 2;
      if (!(root > 0)) continue;
      turn = nearness - root * root;
      if (this.#last === this.#first || turn < this.#turns[this.#last]) break;
    }
    this.#last++;
    this.#slopes[this.#last] = slope;
    this.#nearness[this.#last] = nearness;
    this.#turns[this.#last] = turn;
  }

  /** For a target at 1/`nearness`, which is no nearer than the last one asked about. */
  slopeTo(nearness: number): number {
    if (this.#last < this.#first) return -Infinity;
    while (this.#first < this.#last && nearness <= this.#turns[this.#first + 1]) this.#first++;
    const gap = Math.max(0, this.#nearness[this.#first] - nearness);
    return this.#slopes[this.#first] + this.#zone * Math.sqrt(gap);
  }
}
