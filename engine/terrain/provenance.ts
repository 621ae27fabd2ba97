import { basename } from 'node:path';
import type { Raster } from './raster.ts';
import type { PathOptions, Provenance } from './source.ts';

type Stated = Pick<Provenance, 'name' | 'credit' | 'model'>;

const copernicus = (metres: number): Stated => ({
  name: `Copernicus GLO-${metres}`,
  model: 'surface',
  credit:
    `produced using Copernicus WorldDEM-${metres} © DLR e.V. 2010-2014 and © Airbus Defence and Space GmbH 2014-2018 ` +
    'provided under COPERNICUS by the European Union and ESA; all rights reserved',
});

/** What a file's name gives away. The first match counts. */
const BY_NAME: [RegExp, Stated][] = [
  [/Copernicus_DSM_(COG_)?10_|glo[-_]?30/i, copernicus(30)],
  [/Copernicus_DSM_(COG_)?30_|glo[-_]?90/i, copernicus(90)],
  [
    /WorldCover/i,
    {
      name: 'ESA WorldCover',
      model: 'unstated',
      credit:
        '© ESA WorldCover project 2021 / Contains modified Copernicus Sentinel data (2021) processed by ESA WorldCover consortium',
    },
  ],
  [/\.hgt|\.zip$|srtm/i, { name: 'SRTM', model: 'mixed', credit: '' }],
  [/\.dt\d$/i, { name: 'DTED', model: 'unstated', credit: '' }],
  [/(^|[^a-z])dsm([^a-z]|$)/i, { name: 'Surface model', model: 'surface', credit: '' }],
  [/(^|[^a-z])(dtm|ned|3dep)([^a-z]|$)/i, { name: 'Bare-earth model', model: 'bare', credit: '' }],
];

/** The open sea yields to any file that has heights. */
const SEA_RANK = Number.MAX_SAFE_INTEGER;

export function provenanceOf(
  raster: Raster,
  root = raster.path,
  options: PathOptions = {},
  rank = 0,
): Provenance {
  const known = BY_NAME.find(([pattern]) => pattern.test(basename(raster.path)))?.[1];
  return {
    root,
    name: options.name ?? known?.name ?? (raster.holds === 'sea' ? 'Open sea' : 'Terrain file'),
    credit: options.credit ?? known?.credit ?? '',
    model: options.model ?? known?.model ?? 'unstated',
    rank: raster.holds === 'sea' ? SEA_RANK : rank,
  };
}
