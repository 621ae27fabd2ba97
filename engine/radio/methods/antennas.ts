import { wavelengthM } from '../../path/geometry.ts';

/** The loss between isotropic antennas: 20 log(4πd/λ), as in ITU-R P.525. */
export function freeSpaceLossDb(distanceM: number, frequencyMHz: number): number {
  return 20 * Math.log10((4 * Math.PI * distanceM) / wavelengthM(frequencyMHz));
}

/** The gain in dBi of a circular aperture: η(πD/λ)². NAVELEX 0101,112 §5.6 takes η as 0.55. */
export function dishGainDb(diameterM: number, frequencyMHz: number, efficiency: number): number {
  return 10 * Math.log10(efficiency * ((Math.PI * diameterM) / wavelengthM(frequencyMHz)) ** 2);
}

/** The Fraunhofer distance 2D²/λ, inside which a dish has not reached its full gain. */
export function farFieldM(diameterM: number, frequencyMHz: number): number {
  return (2 * diameterM ** 2) / wavelengthM(frequencyMHz);
}
