import { InputError } from '../../geo/errors.ts';
import type { Units } from '../../geo/units.ts';
import { profileOf, type ProfileEnd } from '../../path/profile.ts';
import { materialsOf } from '../../project/materials.ts';
import type { Plan } from '../../project/model.ts';
import { antennaHeightM, landscapeOf, pathSettingsOf } from '../../project/queries.ts';
import type { Sheet } from '../../radio/sheet-types.ts';
import type { Paper } from '../pdf/document.ts';
import type { PrintedSheet } from './layout.ts';
import type { Terrain } from '../../terrain/terrain.ts';

export interface SheetExport {
  format: 'pdf' | 'xlsx';
  units: Units;
  sideBySide?: boolean;
  /** Without it, Letter goes with imperial units and A4 with metric. */
  paper?: Paper;
}

export function withProfiles(plan: Plan, terrain: Terrain, sheet: Sheet): PrintedSheet {
  const profiles = sheet.hopIds.map((hopId, path) => {
    const hop = plan.hops[hopId];
    const [from, to] = sheet.siteIds.slice(path, path + 2).map((siteId): ProfileEnd => {
      const { name, lat, lon } = plan.sites[siteId];
      return { name, lat, lon, heightM: antennaHeightM(hop, siteId) };
    });
    return profileOf(landscapeOf(plan, terrain, hop), from, to, pathSettingsOf(plan, hop));
  });
  return { ...sheet, profiles };
}

/** Each format's library loads only when it is wanted. */
export async function exportSheets(
  plan: Plan,
  sheets: PrintedSheet[],
  options: SheetExport,
): Promise<Uint8Array> {
  if (sheets.length === 0) throw new InputError('There is no hop to make a sheet for. Join two sites first.');
  if (options.format === 'xlsx')
    return (await import('./sheet-xlsx.ts')).sheetsXlsx(sheets, materialsOf(plan), options);
  const paper = options.paper ?? (options.units === 'imperial' ? 'Letter' : 'A4');
  const { sheetsPdf } = await import('./sheet-pdf.ts');
  return sheetsPdf(sheets, { ...options, paper, projectName: plan.settings.name });
}
