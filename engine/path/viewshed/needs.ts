/**
 * The least target height of each cell, in 16 bits. 0 is out of range; n above 0 is n - 1 steps; and -n is
 * at least n - 1 steps, where missing ground may ask for more.
 */
export type Needs = Int16Array;

const STEPS_PER_METRE = 20;
const MOST = 32_767;

/** Rounds up, so that packing never shows a hidden cell. */
export function packNeed(heightM: number): number {
  return heightM > 0 ? Math.min(MOST, Math.ceil(heightM * STEPS_PER_METRE) + 1) : 1;
}

/** The greatest need that a target of this height meets. */
export function needMetBy(heightM: number): number {
  return Math.floor(heightM * STEPS_PER_METRE + 1e-9) + 1;
}

/** Leaves in `needs` what it takes to meet both. */
export function meetBoth(needs: Needs, others: Needs): Needs {
  for (let index = 0; index < needs.length; index++) {
    const one = needs[index];
    const other = others[index];
    const greater = Math.max(Math.abs(one), Math.abs(other));
    needs[index] = one === 0 || other === 0 ? 0 : one < 0 || other < 0 ? -greater : greater;
  }
  return needs;
}
