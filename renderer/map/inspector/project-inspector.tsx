import { SlidersHorizontal } from 'lucide-react';
import type { ReactElement } from 'react';
import { formatNumber, heightUnit } from '../../../engine/geo/units.ts';
import type { EditOf } from '../../../engine/project/edit-schema.ts';
import { edit, useProject, useUnits } from '../../state/app.ts';
import { Facts, LengthField, NumberField, Section } from '../../ui/index.ts';
import { FrequencyField, NameField, Sheet } from './parts.tsx';
import { RuleEditor } from './rule-editor.tsx';

function change(changes: EditOf<'changeSettings'>['changes']): Promise<unknown> {
  return edit({ type: 'changeSettings', changes });
}

export function ProjectInspector(): ReactElement {
  const { plan, cost } = useProject();
  const { settings } = plan;
  const unit = heightUnit(useUnits());
  return (
    <Sheet icon={SlidersHorizontal} title="Project settings" onClose={null}>
      <Section>
        <NameField name={settings.name} onCommit={(name) => change({ name })} />
      </Section>
      <Section title="Clearance">
        <RuleEditor rule={settings.rule} distanceM={settings.maxHopM} onChange={(rule) => change({ rule })} />
        <FrequencyField value={settings.frequencyMHz} onCommit={(frequencyMHz) => change({ frequencyMHz })} />
        <LengthField
          label="Trees on every path"
          valueM={settings.treesM}
          onCommit={(treesM) => change({ treesM })}
        />
      </Section>
      <Section title="Limits">
        <LengthField
          label="Longest hop"
          kind="distance"
          minM={500}
          maxM={300_000}
          valueM={settings.maxHopM}
          onCommit={(maxHopM) => change({ maxHopM })}
        />
        <LengthField
          label="Shortest tower"
          valueM={settings.minTowerM}
          onCommit={(minTowerM) => change({ minTowerM })}
        />
        <LengthField
          label="Tallest tower"
          valueM={settings.maxTowerM}
          onCommit={(maxTowerM) => change({ maxTowerM })}
        />
      </Section>
      <Section title="Cost, in your currency">
        <NumberField
          label="Site"
          unit="each"
          min={0}
          max={1e12}
          value={settings.siteCost}
          onCommit={(siteCost) => change({ siteCost })}
        />
        <NumberField
          label="Tower"
          unit={`per ${unit.symbol}`}
          scale={1 / unit.metres}
          decimals={2}
          min={0}
          max={1e9}
          value={settings.towerCostPerM}
          onCommit={(towerCostPerM) => change({ towerCostPerM })}
        />
        <Facts facts={[['Estimate for the plan', formatNumber(cost)]]} />
      </Section>
    </Sheet>
  );
}
