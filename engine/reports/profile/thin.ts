import type { Pixel } from '../svg.ts';

/** Keeps the first, highest, lowest and last point of each pixel column, so that no peak is lost. */
export function thinToPixels(pixels: readonly Pixel[]): Pixel[] {
  const kept: Pixel[] = [];
  for (let first = 0, end = 0; first < pixels.length; first = end) {
    let [highest, lowest] = [first, first];
    for (
      end = first + 1;
      end < pixels.length && Math.floor(pixels[end][0]) === Math.floor(pixels[first][0]);
      end++
    ) {
      if (pixels[end][1] < pixels[highest][1]) highest = end;
      if (pixels[end][1] > pixels[lowest][1]) lowest = end;
    }
    const inOrder = new Set([first, Math.min(highest, lowest), Math.max(highest, lowest), end - 1]);
    for (const index of inOrder) kept.push(pixels[index]);
  }
  return kept;
}
