import { element, xmlToString, type XmlAttributes, type XmlChild, type XmlNode } from '../exchange/xml.ts';

/** Drawings use presentation attributes alone (no CSS, filters or patterns), so that a PDF can hold them too. */
export type SvgNode = XmlNode;
export type SvgAttributes = XmlAttributes;
export type Pixel = readonly [x: number, y: number];

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

function trimmed(value: number): number {
  return Math.round(value * 100) / 100;
}

export function shape(tag: string, attributes: SvgAttributes, ...children: XmlChild[]): SvgNode {
  const entries = Object.entries(attributes).map(([name, value]) => [
    name,
    typeof value === 'number' ? trimmed(value) : value,
  ]);
  return element(tag, Object.fromEntries(entries), ...children);
}

export function svgRoot(
  width: number,
  height: number,
  attributes: SvgAttributes,
  ...children: XmlChild[]
): SvgNode {
  const frame = { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}` };
  return shape('svg', { ...frame, ...attributes }, ...children);
}

/** A named layer of a drawing. */
export function group(part: string, attributes: SvgAttributes, ...children: XmlChild[]): SvgNode {
  return shape('g', { 'data-part': part, ...attributes }, ...children);
}

export function rectangle({ left, top, right, bottom }: Box, attributes: SvgAttributes = {}): SvgNode {
  return shape('rect', { x: left, y: top, width: right - left, height: bottom - top, ...attributes });
}

function pathData(pixels: readonly Pixel[]): string {
  return `M${pixels.map(([x, y]) => `${trimmed(x)},${trimmed(y)}`).join('L')}`;
}

/** One path through each run of points, lifting the pen between runs. */
export function lines(runs: readonly (readonly Pixel[])[], attributes: SvgAttributes = {}): SvgNode {
  return shape('path', { d: runs.map(pathData).join(''), fill: 'none', ...attributes });
}

export function polygon(pixels: readonly Pixel[], attributes: SvgAttributes): SvgNode {
  return shape('path', { d: `${pathData(pixels)}Z`, ...attributes });
}

export function segment(
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  attributes: SvgAttributes = {},
): SvgNode {
  return shape('line', { x1, y1, x2, y2, ...attributes });
}

export function text(x: number, y: number, content: string, attributes: SvgAttributes = {}): SvgNode {
  return shape('text', { x, y, ...attributes }, content);
}

/** Diagonal lines that fill a box. */
export function hatching({ left, top, right, bottom }: Box, attributes: SvgAttributes, spacing = 8): SvgNode {
  const runs: Pixel[][] = [];
  // Along each line, x + y is constant.
  for (let sum = left + top + spacing / 2; sum < right + bottom; sum += spacing) {
    const ends = [Math.max(left, sum - bottom), Math.min(right, sum - top)];
    runs.push(ends.map((x) => [x, sum - x]));
  }
  return lines(runs, attributes);
}

export function svgToString(node: SvgNode): string {
  return xmlToString(node);
}
