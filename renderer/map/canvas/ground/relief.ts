import { scaleLinear } from 'd3-scale';
import { PALETTES, rgbOf, STOPS_M, type Rgb } from './palette.ts';
import { cellSizeM, GRID_CELLS, type GroundStyle, type TilePlace } from './tile.ts';

const LOWEST_M = STOPS_M[0];
const SPAN_M = STOPS_M[STOPS_M.length - 1] - LOWEST_M;
const ramps = new Map<string, Rgb[]>();

/** A colour for each metre of height. */
function rampOf(theme: GroundStyle['theme']): Rgb[] {
  if (!ramps.has(theme)) {
    const colourAt = scaleLinear<number[]>(STOPS_M, PALETTES[theme].heights.map((hex) => [...rgbOf(hex)]));
    ramps.set(theme, Array.from({ length: SPAN_M + 1 }, (_, step) => colourAt(LOWEST_M + step).slice() as [number, number, number]));
  }
  return ramps.get(theme)!;
}

/** The rise across a cell, from whichever neighbours are known. */
function riseM(beforeM: number, hereM: number, afterM: number): number {
  if (Number.isNaN(beforeM)) return afterM - hereM || 0;
  return Number.isNaN(afterM) ? hereM - beforeM : (afterM - beforeM) / 2;
}

/** From -1 in full shadow to 1 facing a light in the north-west. Gentle slopes count for more than their share. */
function lightOn(eastSlope: number, southSlope: number): number {
  const steepness = Math.sqrt(eastSlope * eastSlope + southSlope * southSlope);
  return (0.74 * eastSlope + 0.67 * southSlope - 0.24 * steepness) / (0.62 + steepness);
}

/** RGBA for each cell: shaded land, flat sea, and nothing where the ground is unknown. */
export function shadeRelief(
  heights: Float32Array,
  place: TilePlace,
  style: Pick<GroundStyle, 'theme' | 'heightColours'>,
): Uint8ClampedArray<ArrayBuffer> {
  const palette = PALETTES[style.theme];
  const ramp = rampOf(style.theme);
  const [sea, coast, land, shadow, light] = [palette.sea, palette.coast, palette.land, palette.shadow, palette.light].map(rgbOf);
  const pixels = new Uint8ClampedArray(heights.length * 4);
  const last = GRID_CELLS - 1;
  for (let row = 0; row <= last; row++) {
    const cellM = cellSizeM(place, row - 0.5);
    // Large cells flatten slopes, so the relief is stretched more the further out the map is.
    const slopePerM = Math.max(0.9, 1.15 * (cellM / 30) ** 0.36) / cellM;
    for (let column = 0; column <= last; column++) {
      const index = row * GRID_CELLS + column;
      const hereM = heights[index];
      if (Number.isNaN(hereM)) continue;
      const westM = column > 0 ? heights[index - 1] : NaN;
      const eastM = column < last ? heights[index + 1] : NaN;
      const northM = row > 0 ? heights[index - GRID_CELLS] : NaN;
      const southM = row < last ? heights[index + GRID_CELLS] : NaN;
      let base = sea;
      let tint = coast;
      let share = westM || eastM || northM || southM ? 0.7 : 0;
      if (hereM !== 0) {
        const lit = lightOn(riseM(westM, hereM, eastM) * slopePerM, riseM(northM, hereM, southM) * slopePerM);
        base = style.heightColours ? ramp[Math.max(0, Math.min(SPAN_M, Math.round(hereM - LOWEST_M)))] : land;
        tint = lit > 0 ? light : shadow;
        share = lit > 0 ? lit * palette.lightShare : -lit * 0.72;
      }
      for (let channel = 0; channel < 3; channel++) {
        pixels[index * 4 + channel] = base[channel] + (tint[channel] - base[channel]) * share;
      }
      pixels[index * 4 + 3] = 255;
    }
  }
  return pixels;
}
