import { useState, type ReactElement } from 'react';
import { formatPoint, parsePoint } from '../../engine/geo/coordinates.ts';
import { messageOf } from '../../engine/geo/errors.ts';
import type { LatLon } from '../../engine/geo/point.ts';
import { fitPlan } from '../state/actions.ts';
import { edit } from '../state/app.ts';
import { closeDialog } from '../state/dialogs.ts';
import { select } from '../state/workbench.ts';
import { Dialog, Facts, InputField } from '../ui/index.ts';

const EXAMPLE = { lat: 37.7552, lon: -122.4528 };

function read(text: string): { at?: LatLon; error?: string } {
  try {
    return { at: parsePoint(text) };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

export function AddSiteDialog(): ReactElement {
  const [name, setName] = useState('');
  const [text, setText] = useState('');
  const [tried, setTried] = useState(false);
  const { at, error } = read(text);
  const shown = at ?? EXAMPLE;

  async function add(): Promise<void> {
    setTried(true);
    const id = at && (await edit({ type: 'addSite', at, name: name.trim() || undefined }))?.madeId;
    if (!id) return;
    closeDialog();
    select({ kind: 'site', id });
    fitPlan();
  }

  return (
    <Dialog title="Add a site by coordinates" onClose={closeDialog} submit={{ label: 'Add site', run: add }}>
      <InputField
        label="Coordinates"
        value={text}
        placeholder="Latitude and longitude, UTM or MGRS"
        error={tried ? error : null}
        onChange={setText}
      />
      <InputField label="Name" value={name} placeholder="Optional" onChange={setName} />
      <div className="dialog-aside">
        <h3 className="caption">{at ? 'Read as (WGS84)' : 'For example (WGS84)'}</h3>
        <Facts
          facts={[
            ['Decimal degrees', formatPoint(shown, 'decimal')],
            ['Degrees, minutes, seconds', formatPoint(shown, 'dms')],
            ['UTM', formatPoint(shown, 'utm')],
            ['MGRS', formatPoint(shown, 'mgrs')],
          ]}
        />
      </div>
    </Dialog>
  );
}
