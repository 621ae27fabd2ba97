import { FilePlus2, FolderPlus, Mountain, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { fileNameOf } from '../files/ask.ts';
import { call } from '../service/client.ts';
import { changeApp, useApp } from '../state/app.ts';
import { closeDialog } from '../state/dialogs.ts';
import { browseForTerrain } from '../state/projects.ts';
import { Button, Dialog, EmptyState, IconButton, Warning } from '../ui/index.ts';
import { countOf } from '../ui/words.ts';

export function TerrainDialog(): ReactElement {
  const { paths, warnings, madeUp } = useApp((app) => app.terrain);
  return (
    <Dialog
      wide
      title="Terrain"
      description="SRTM .hgt tiles (1 or 3 arc-second; plain, zipped or gzipped) and geographic GeoTIFFs. Files are read where they are, and serve every project on real terrain."
      onClose={closeDialog}
    >
      {madeUp && (
        <Warning>This project stands on the made-up practice island, and uses none of these files.</Warning>
      )}
      <div className="terrain-paths">
        {paths.map(({ path, files }) => (
          <div key={path} className="row">
            <div className="grow">
              <p className="truncate">{fileNameOf(path)}</p>
              <p className="note">{path}</p>
            </div>
            <span className="note figure">{countOf(files, 'file')}</span>
            <IconButton
              icon={Trash2}
              label={`Stop using ${fileNameOf(path)}`}
              onClick={() => changeApp(() => call('removeTerrain', { path }))}
            />
          </div>
        ))}
        {paths.length === 0 && (
          <EmptyState icon={Mountain} title="No terrain files yet">
            Add the folder that holds your tiles. Where there is no ground, a hop’s verdict is unknown.
          </EmptyState>
        )}
      </div>
      <div className="row">
        <Button variant="primary" icon={FolderPlus} onClick={() => browseForTerrain('openFolder')}>
          Add a folder…
        </Button>
        <Button icon={FilePlus2} onClick={() => browseForTerrain('openFile')}>
          Add a file…
        </Button>
      </div>
      {warnings.map((warning) => (
        <Warning key={warning}>{warning}</Warning>
      ))}
    </Dialog>
  );
}
