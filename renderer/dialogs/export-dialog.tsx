import { useState, type ReactElement } from 'react';
import type { InputOf } from '../../engine/service/api.ts';
import { saveFile } from '../files/ask.ts';
import { call } from '../service/client.ts';
import { useProject } from '../state/app.ts';
import { closeDialog } from '../state/dialogs.ts';
import { Dialog, OptionCards } from '../ui/index.ts';
import { countOf } from '../../engine/geo/counts.ts';

const FORMATS = [
  { value: 'kmz', label: 'KMZ', detail: 'For Google Earth.' },
  { value: 'gpx', label: 'GPX', detail: 'For a GPS receiver in the field.' },
  { value: 'geojson', label: 'GeoJSON', detail: 'For QGIS, ArcGIS and web maps.' },
  { value: 'csv', label: 'CSV', detail: 'For a spreadsheet.' },
] as const;

export function ExportDialog(): ReactElement {
  const { sites, hops, settings } = useProject().plan;
  const [format, setFormat] = useState<InputOf<'exportPlan'>['format']>('kmz');
  const siteCount = Object.keys(sites).length;
  const contents = `${countOf(siteCount, 'site')} and ${countOf(Object.keys(hops).length, 'hop')}`;

  async function run(): Promise<void> {
    closeDialog();
    await saveFile({
      title: 'Export the plan',
      name: settings.name,
      extension: format,
      write: (path, overwrite) => call('exportPlan', { format, path, overwrite }),
    });
  }

  return (
    <Dialog
      title="Export"
      description={
        siteCount > 0 ? `The whole plan: ${contents}.` : 'There is nothing to export yet. Place a site first.'
      }
      onClose={closeDialog}
      submit={{ label: 'Export…', disabled: siteCount === 0, run }}
    >
      <OptionCards label="Format" value={format} options={FORMATS} onChange={setFormat} />
      <p className="note">
        To save a profile as SVG or PNG, select its hop and use the profile’s own export button.
      </p>
    </Dialog>
  );
}
