// Abramowitz and Stegun, Handbook of Mathematical Functions, 9.4.1 and 9.4.3: good to about 1e-7.
const NEAR = [1, -2.2499997, 1.2656208, -0.3163866, 0.0444479, -0.0039444, 0.00021];
const SIZE = [0.79788456, -0.00000077, -0.0055274, -0.00009512, 0.00137237, -0.00072805, 0.00014476];
const PHASE = [-Math.PI / 4, -0.04166397, -0.00003954, 0.00262573, -0.00054125, -0.00029333, 0.00013558];

function polynomial(coefficients: number[], x: number): number {
  let sum = 0;
  for (let i = coefficients.length - 1; i >= 0; i--) sum = sum * x + coefficients[i];
  return sum;
}

/** The Bessel function J0, for x of at least 0. */
export function besselJ0(x: number): number {
  if (x <= 3) return polynomial(NEAR, (x / 3) ** 2);
  return (polynomial(SIZE, 3 / x) * Math.cos(x + polynomial(PHASE, 3 / x))) / Math.sqrt(x);
}
