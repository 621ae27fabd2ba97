// A reflector near its dish, by scalar Fresnel diffraction. The dish's field is the same all round its axis,
// so the integral over the reflector is one along the radius, weighted by how much of each ring lies on it.
import { wavelengthM } from '../../path/geometry.ts';
import { besselJ0 } from './bessel.ts';

export interface Reflector {
  widthM: number;
  lengthM: number;
  curved: boolean;
}

/** A reflector as the dish sees it. */
interface Outline {
  shape: 'ellipse' | 'rectangle';
  sidesM: [number, number];
  curved: boolean;
}

/** Fitted to the two periscopes of NAVELEX 0101,112 §5.6. */
const PERISCOPE_ALLOWANCE_DB = 0.6;
/** The Ks = 4Ae/(πλs) up to which a billboard is in its dish's far field. */
const FAR_FIELD_KS = 0.4;
/** The dish's field at its rim: a taper of 10 dB. */
const RIM_FIELD = 0.316;
/** The most that the phase may turn, in radians, within one step of a sum. */
const STEP_RADIANS = 0.4;
const MOST_STEPS = 2000;
const MOST_REMEMBERED = 4096;

const remembered = new Map<string, number>();

/** What a 45° reflector `separationM` above a dish adds to that dish's gain. */
export function periscopeFactorDb(
  dishDiameterM: number,
  { widthM, lengthM, curved }: Reflector,
  separationM: number,
  frequencyMHz: number,
): number {
  const outline: Outline = { shape: 'ellipse', sidesM: [widthM, lengthM * Math.SQRT1_2], curved };
  return couplingDb(outline, dishDiameterM, separationM, frequencyMHz) - PERISCOPE_ALLOWANCE_DB;
}

/** A billboard's two-way gain in the far field: 20 log(4πAe/λ²). `angleDeg` lies between its two legs. */
export function billboardGainDb(reflector: Reflector, angleDeg: number, frequencyMHz: number): number {
  const [widthM, heightM] = billboardOutline(reflector, angleDeg).sidesM;
  return 20 * Math.log10((4 * Math.PI * widthM * heightM) / wavelengthM(frequencyMHz) ** 2);
}

/** How much of that gain a billboard loses by standing in the near field of the dish on its short leg. */
export function billboardNearFieldDb(
  reflector: Reflector,
  angleDeg: number,
  shortLegM: number,
  dishDiameterM: number,
  frequencyMHz: number,
): number {
  const outline = billboardOutline(reflector, angleDeg);
  const farField = (outline.sidesM[0] * outline.sidesM[1]) / (wavelengthM(frequencyMHz) * shortLegM);
  if ((4 * farField) / Math.PI <= FAR_FIELD_KS) return 0;
  return Math.max(0, 20 * Math.log10(farField) - couplingDb(outline, dishDiameterM, shortLegM, frequencyMHz));
}

function billboardOutline({ widthM, lengthM, curved }: Reflector, angleDeg: number): Outline {
  const foreshortening = Math.abs(Math.cos((angleDeg * Math.PI) / 360));
  return { shape: 'rectangle', sidesM: [widthM * foreshortening, lengthM], curved };
}

/** α: the gain of dish and reflector together, against that of the dish alone. */
function couplingDb(outline: Outline, diameterM: number, separationM: number, frequencyMHz: number): number {
  const key = [outline.shape, outline.sidesM, outline.curved, diameterM, separationM, frequencyMHz].join();
  let alphaDb = remembered.get(key);
  if (alphaDb === undefined) {
    // Nothing can stand closer than the dish is wide, and the integral has no value at zero.
    const zoneM2 = wavelengthM(frequencyMHz) * Math.max(separationM, diameterM);
    alphaDb = 20 * Math.log10(integrate(outline, diameterM / 2, zoneM2));
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    remembered.set(key, alphaDb);
  }
  return alphaDb;
}

function stepsFor(radians: number, least: number): number {
  return Math.min(MOST_STEPS, Math.max(least, Math.ceil(radians / STEP_RADIANS)));
}

/** |∬U(r)·exp(−jπ(1 − C)r²/λs) dA| / λs, where `zoneM2` is λs. */
function integrate(outline: Outline, dishRadiusM: number, zoneM2: number): number {
  const [a, b] = outline.sidesM.map((sideM) => sideM / 2).toSorted((one, other) => other - one);
  const cornerM = outline.shape === 'ellipse' ? a : Math.hypot(a, b);
  // Ten Fresnel radii and four beamwidths past the dish's rim, what is left of the field cancels itself.
  const reachM = Math.min(cornerM, dishRadiusM + 10 * Math.sqrt(zoneM2) + (2 * zoneM2) / dishRadiusM);
  const radiansPerM = (2 * Math.PI * (reachM + dishRadiusM)) / zoneM2;
  const fieldAt = dishField(dishRadiusM, zoneM2, stepsFor(radiansPerM * dishRadiusM, 24));
  let real = 0;
  let imaginary = 0;
  // The ring's share has a corner at each half-side, so each stretch between them gets its own steps.
  const breaksM = [0, b, a, cornerM].map((radiusM) => Math.min(radiusM, reachM));
  for (let part = 1; part < breaksM.length; part++) {
    const spanM = breaksM[part] - breaksM[part - 1];
    const steps = spanM > 0 ? stepsFor(radiansPerM * spanM, 40) : 0;
    for (let i = 0; i < steps; i++) {
      const r = breaksM[part - 1] + ((i + 0.5) * spanM) / steps;
      const areaM2 = (4 * quarterArc(outline.shape, a, b, r) * r * spanM) / steps;
      const phase = outline.curved ? 0 : (-Math.PI * r ** 2) / zoneM2;
      const [re, im] = fieldAt(r);
      real += areaM2 * (re * Math.cos(phase) - im * Math.sin(phase));
      imaginary += areaM2 * (re * Math.sin(phase) + im * Math.cos(phase));
    }
  }
  return Math.hypot(real, imaginary) / zoneM2;
}

/** The angle, in one quadrant, over which a ring of radius r lies inside an outline with half-sides a ≥ b. */
function quarterArc(shape: Outline['shape'], a: number, b: number, r: number): number {
  if (r <= b) return Math.PI / 2;
  if (shape === 'rectangle') return Math.asin(b / r) - Math.acos(Math.min(1, a / r));
  return Math.asin(Math.min(1, (b / r) * Math.sqrt((a ** 2 - r ** 2) / (a ** 2 - b ** 2)))) || 0;
}

/** U(r): the complex field of a dish with a parabolic taper, against its far field on the axis. */
function dishField(radiusM: number, zoneM2: number, steps: number): (r: number) => [number, number] {
  const rings = Array.from({ length: steps }, (_, i) => {
    const share = (i + 0.5) / steps;
    const weight = (RIM_FIELD + (1 - RIM_FIELD) * (1 - share ** 2)) * share;
    const phase = (-Math.PI * (share * radiusM) ** 2) / zoneM2;
    const radiansPerM = (2 * Math.PI * share * radiusM) / zoneM2;
    return { weight, radiansPerM, re: weight * Math.cos(phase), im: weight * Math.sin(phase) };
  });
  const total = rings.reduce((sum, ring) => sum + ring.weight, 0);
  return (r) => {
    let re = 0;
    let im = 0;
    for (const ring of rings) {
      const bessel = besselJ0(ring.radiansPerM * r);
      re += ring.re * bessel;
      im += ring.im * bessel;
    }
    return [re / total, im / total];
  };
}
