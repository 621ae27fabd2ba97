/** Park and Miller's generator: the same numbers in 0 to 1 on every run. */
export function seeded(seed) {
  return () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
}
