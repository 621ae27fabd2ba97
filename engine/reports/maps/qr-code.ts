import { encode } from 'uqr';
import { wrapLon, type LatLon } from '../../geo/point.ts';
import { shape, svgRoot, type SvgNode } from '../svg.ts';

/** RFC 5870, to about a decimetre. */
export function geoAddress({ lat, lon }: LatLon): string {
  return `geo:${[lat, wrapLon(lon)].map((deg) => Number(deg.toFixed(6))).join(',')}`;
}

/** One unit to a module. Leave four modules of bare paper around it. */
export function qrCodeSvg(content: string): SvgNode {
  // Trying all eight masks takes longer than the rest of the page, and any of them scans.
  const { data, size } = encode(content, { ecc: 'M', border: 0, maskPattern: 2 });
  let d = '';
  data.forEach((row, y) => {
    for (let x = row.indexOf(true); x >= 0; x = row.indexOf(true, x)) {
      const start = x;
      while (row[x]) x++;
      d += `M${start},${y}H${x}V${y + 1}H${start}Z`;
    }
  });
  return svgRoot(size, size, { role: 'img', 'aria-label': content }, shape('path', { d, fill: '#000000' }));
}
