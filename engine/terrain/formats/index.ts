import type { Raster } from '../raster.ts';
import { openGzippedHgt, openHgt, openZippedHgt } from './hgt.ts';

/** An opener's InputError continues the sentence "FILE cannot be read: ". */
type Opener = (path: string) => Raster[] | Promise<Raster[]>;

/** Heavy readers load only when a file needs them. */
const FORMATS: [fileName: RegExp, open: Opener][] = [
  [/\.hgt$/i, openHgt],
  [/\.hgt\.gz$/i, openGzippedHgt],
  [/\.zip$/i, openZippedHgt],
  [/\.(geo)?tiff?$/i, async (path) => (await import('./geotiff.ts')).openGeoTiff(path)],
];

export const FORMAT_NAMES = 'SRTM .hgt tiles (plain, zipped or gzipped) or GeoTIFFs';

export function openerFor(path: string): Opener | undefined {
  return FORMATS.find(([fileName]) => fileName.test(path))?.[1];
}
