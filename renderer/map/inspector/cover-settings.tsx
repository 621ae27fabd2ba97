import type { ReactElement } from 'react';
import { COVER_CLASS_NAMES, COVER_CLASSES } from '../../../engine/terrain/cover-classes.ts';
import { useProject } from '../../state/app.ts';
import { LengthField, Section, Switch } from '../../ui/index.ts';
import { changeSettings } from './search-settings.tsx';

export function CoverSettings(): ReactElement | null {
  const { ground, coverHeightsM, fillVoids } = useProject().plan.settings;
  if (ground === 'practice') return null;
  return (
    <>
      <Section title="Land cover heights">
        {COVER_CLASS_NAMES.map((name) => (
          <LengthField
            key={name}
            label={COVER_CLASSES[name].label}
            valueM={coverHeightsM[name]}
            onCommit={(heightM) => changeSettings({ coverHeightsM: { ...coverHeightsM, [name]: heightM } })}
          />
        ))}
        <p className="note">
          Added to bare earth where the library has land cover. A surface model already holds its trees and
          buildings.
        </p>
      </Section>
      <Section title="Gaps in the terrain">
        <Switch
          label="Fill small voids"
          checked={fillVoids}
          onChange={(fill) => changeSettings({ fillVoids: fill })}
        />
        <p className="note">
          Voids of up to 500 m are bridged, and marked on the profile. Larger ones stay unknown.
        </p>
      </Section>
    </>
  );
}
