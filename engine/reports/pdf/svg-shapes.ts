import type { SvgAttributes, SvgNode } from '../svg.ts';
import { boxOperators, short } from './operators.ts';

/** How far along the tangent a Bézier control point lies, for a quarter of a circle. */
const KAPPA = 0.5523;

export function numbersIn(list: string | number | undefined): number[] {
  return (String(list ?? '').match(/-?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/g) ?? []).map(Number);
}

function roundedBox(x: number, y: number, width: number, height: number, rx: number, ry: number): string {
  const [right, bottom, dx, dy] = [x + width, y + height, rx * (1 - KAPPA), ry * (1 - KAPPA)];
  const steps = [
    [x + rx, y, 'm', right - rx, y, 'l', right - dx, y, right, y + dy, right, y + ry, 'c'],
    [right, bottom - ry, 'l', right, bottom - dy, right - dx, bottom, right - rx, bottom, 'c'],
    [x + rx, bottom, 'l', x + dx, bottom, x, bottom - dy, x, bottom - ry, 'c'],
    [x, y + ry, 'l', x, y + dy, x + dx, y, x + rx, y, 'c h'],
  ];
  return steps
    .flat()
    .map((step) => (typeof step === 'number' ? short(step) : step))
    .join(' ');
}

/** Null unless the path is all absolute moves and lines, as `lines` and `polygon` write them, or upright boxes. */
function straightPath(data: string): string | null {
  if (/[^MLHVZ\d.,-]/.test(data)) return null;
  const operators = data
    .replace(/M(\d+),(\d+)H(\d+)V(\d+)H\1Z/g, ' $1 $2 m $3 $2 l $3 $4 l $1 $4 l h')
    .replace(/M([\d.-]+),([\d.-]+)/g, ' $1 $2 m')
    .replace(/L([\d.-]+),([\d.-]+)/g, ' $1 $2 l')
    .replaceAll('Z', ' h');
  return /[MLHV,]/.test(operators) ? null : operators;
}

/** The operators that trace a shape. Null for a path that needs a full parser. */
export function outlineOf({ tag, attributes }: SvgNode): string | null {
  const read = (...names: string[]): number[] => names.map((name) => Number(attributes[name] ?? 0));
  switch (tag) {
    case 'path':
      return straightPath(String(attributes.d ?? ''));
    case 'line': {
      const [x1, y1, x2, y2] = read('x1', 'y1', 'x2', 'y2').map(short);
      return `${x1} ${y1} m ${x2} ${y2} l`;
    }
    case 'rect': {
      const [x, y, width, height, rx] = read('x', 'y', 'width', 'height', 'rx');
      if (!rx) return boxOperators(x, y, width, height);
      return roundedBox(x, y, width, height, Math.min(rx, width / 2), Math.min(rx, height / 2));
    }
    case 'circle':
    case 'ellipse': {
      const [x, y, rx, ry] = read('cx', 'cy', ...(tag === 'circle' ? ['r', 'r'] : ['rx', 'ry']));
      return roundedBox(x - rx, y - ry, 2 * rx, 2 * ry, rx, ry);
    }
    case 'polyline':
    case 'polygon': {
      const steps = numbersIn(attributes.points).map(
        (value, at) => `${short(value)}${at % 2 ? (at === 1 ? ' m' : ' l') : ''}`,
      );
      return steps.join(' ') + (tag === 'polygon' && steps.length > 0 ? ' h' : '');
    }
    default:
      throw new Error(`A PDF cannot draw the element "${tag}".`);
  }
}

function matrixOf(name: string, [a, b, ...rest]: number[]): number[] {
  if (name === 'translate') return [1, 0, 0, 1, a, b ?? 0];
  if (name === 'scale') return [a, 0, 0, b ?? a, 0, 0];
  if (name === 'matrix') return [a, b, ...rest];
  if (name !== 'rotate') throw new Error(`A PDF cannot take the transform "${name}".`);
  const [cos, sin] = [Math.cos((a * Math.PI) / 180), Math.sin((a * Math.PI) / 180)];
  const [x, y] = [b ?? 0, rest[0] ?? 0];
  return [cos, sin, -sin, cos, x - x * cos + y * sin, y - x * sin - y * cos];
}

export function matrixOperators(matrix: number[]): string {
  return `${matrix.map((value) => Math.round(value * 1e5) / 1e5).join(' ')} cm\n`;
}

export function transformOperators({ transform }: SvgAttributes): string {
  const steps = [...String(transform ?? '').matchAll(/(\w+)\(([^)]*)\)/g)];
  return steps.map(([, name, values]) => matrixOperators(matrixOf(name, numbersIn(values)))).join('');
}
