/** Where a ray between two antennas touches a sphere. */
export interface Bounce {
  /** The distance from each end to the point. */
  legsM: [number, number];
  /** Each antenna's height above the plane that touches the sphere there. */
  tangentHeightsM: [number, number];
  /** How much the curved surface spreads the reflected beam: 1 on a plane, 0 at the horizon. */
  divergence: number;
}

/** The longest path on which two antennas see each other over a smooth sphere. */
export function horizonM([e1, e2]: readonly [number, number], radiusM: number): number {
  return Math.sqrt(2 * radiusM) * (Math.sqrt(e1) + Math.sqrt(e2));
}

/** The specular point within the horizon, from the cubic of ITU-R P.526 §3.2 and P.530-17 §6.1.2. */
export function bounceOf(distanceM: number, [e1, e2]: readonly [number, number], radiusM: number): Bounce {
  const c = (e1 - e2) / (e1 + e2);
  const m = distanceM ** 2 / (4 * radiusM * (e1 + e2));
  // cos(π/3 + acos(x)/3) is written as sin(asin(x)/3), which keeps its digits as the earth flattens.
  const x = Math.max(-1, Math.min(1, 1.5 * c * Math.sqrt((3 * m) / (m + 1) ** 3)));
  const b = m === 0 ? c : 2 * Math.sqrt((m + 1) / (3 * m)) * Math.sin(Math.asin(x) / 3);
  const d1 = (distanceM * (1 + b)) / 2;
  const d2 = distanceM - d1;
  return {
    legsM: [d1, d2],
    tangentHeightsM: [e1 - d1 ** 2 / (2 * radiusM), e2 - d2 ** 2 / (2 * radiusM)],
    divergence: Math.sqrt(Math.max(0, (1 - m * (1 + b ** 2)) / (1 + m * (1 - 3 * b ** 2)))),
  };
}
