import { use, type ReactElement, type ReactNode } from 'react';
import type { LinkEnd } from '../../engine/radio/link-schema.ts';
import type { Sheet } from '../../engine/radio/sheet-types.ts';
import { useProject } from '../state/app.ts';
import { LengthField, NumberField } from '../ui/index.ts';
import { Catalogue, EquipmentSelect, isDish, isPeriscope } from './equipment-select.tsx';
import { changeEnd, ENDS, siteIdAt, type End } from './link-edits.ts';

const FIRST_PERISCOPE_DISH_M = 3;
const USUAL_SPACING_M = 10;
const KEEPABLE = ['dish', 'feeder', 'diversity'] as const;

interface EndControl extends LinkEnd {
  end: End;
  label: string;
  change(changes: Partial<LinkEnd>): unknown;
}

function Kept({ kept, label, change }: EndControl): ReactElement {
  return (
    <fieldset className="kept" aria-label={label}>
      {KEEPABLE.map((part) => (
        <label key={part}>
          <input
            type="checkbox"
            checked={kept.includes(part)}
            onChange={({ target }) =>
              change({ kept: target.checked ? [...kept, part] : kept.filter((other) => other !== part) })
            }
          />
          {part}
        </label>
      ))}
    </fieldset>
  );
}

/** The reflection's best spacing where an ordinary tower can give it. */
function firstSpacingM({ reflections }: Sheet, end: End): number {
  const reflection = reflections.at(end === 0 ? 0 : -1);
  const bestM = reflection && !reflection.shielded ? reflection.bestSpacingM[end] : 0;
  return bestM >= 3 && bestM <= 15 ? Math.round(bestM * 10) / 10 : USUAL_SPACING_M;
}

export function EndEquipment({ sheet }: { sheet: Sheet }): ReactElement {
  const { plan } = useProject();
  const radio = use(Catalogue).find(({ key }) => key === sheet.link.radioKey);
  const frequencyMHz = plan.hops[sheet.hopIds[0]]?.frequencyMHz ?? plan.settings.frequencyMHz;
  const names = ENDS.map((end) => plan.sites[siteIdAt(sheet, end)]?.name);

  const line = (title: string, control: (end: EndControl) => ReactNode): ReactElement => (
    <>
      <span className="note">{title}</span>
      {ENDS.map((end) => (
        <div key={end}>
          {control({
            ...sheet.link.ends[end],
            end,
            label: `${title} at ${names[end]}`,
            change: (changes) => changeEnd(sheet, end, changes),
          })}
        </div>
      ))}
    </>
  );

  return (
    <div className="equipment-grid">
      <span />
      {ENDS.map((end) => (
        <strong key={end} className="truncate">
          {names[end]}
        </strong>
      ))}
      {line('Dish', ({ label, dishKey, change }) => (
        <EquipmentSelect
          label={label}
          value={dishKey}
          offers={isDish}
          onChange={(key) => change({ dishKey: key })}
        />
      ))}
      {line('Radome', ({ label, radomeKey, change }) => (
        <EquipmentSelect
          label={label}
          value={radomeKey}
          offers={({ kind }) => kind === 'radome'}
          onChange={(key) => change({ radomeKey: key })}
          none={{ label: 'None', choose: () => change({ radomeKey: null }) }}
        />
      ))}
      {line('Feeder', ({ label, feederKey, change }) => (
        <EquipmentSelect
          label={label}
          value={feederKey}
          offers={(item) =>
            item.kind === 'feeder' &&
            item.form !== 'flexible' &&
            item.lowMHz <= frequencyMHz &&
            frequencyMHz <= item.highMHz
          }
          onChange={(key) => change({ feederKey: key })}
          none={{ label: 'Usual for the band', choose: () => change({ feederKey: null }) }}
        />
      ))}
      {line('Periscope', ({ label, periscope, change }) => (
        <EquipmentSelect
          label={label}
          value={periscope?.reflectorKey ?? null}
          offers={isPeriscope}
          onChange={(reflectorKey) =>
            change({ periscope: { dishHeightM: FIRST_PERISCOPE_DISH_M, ...periscope, reflectorKey } })
          }
          none={{ label: 'None', choose: () => change({ periscope: null }) }}
        />
      ))}
      {line('Space diversity', ({ label, end, diversity, change }) => (
        <EquipmentSelect
          label={label}
          value={diversity?.dishKey ?? null}
          offers={isDish}
          onChange={(dishKey) =>
            change({ diversity: { spacingM: firstSpacingM(sheet, end), ...diversity, dishKey } })
          }
          none={{ label: 'None', choose: () => change({ diversity: null }) }}
        />
      ))}
      {sheet.link.ends.some(({ diversity }) => diversity) &&
        line(
          'Spacing',
          ({ label, diversity, change }) =>
            diversity && (
              <LengthField
                layout="bare"
                label={label}
                valueM={diversity.spacingM}
                minM={0.5}
                maxM={100}
                onCommit={(spacingM) => change({ diversity: { ...diversity, spacingM } })}
              />
            ),
        )}
      {line('Power sent', ({ label, powerDbm, change }) => (
        <NumberField
          layout="bare"
          label={label}
          unit="dBm"
          value={powerDbm ?? undefined}
          fallback={radio?.kind === 'radio' ? radio.powerDbm : undefined}
          min={-30}
          max={70}
          onCommit={(dbm) => change({ powerDbm: dbm })}
          onClear={() => change({ powerDbm: null })}
        />
      ))}
      {line('A design keeps', (end) => (
        <Kept {...end} />
      ))}
    </div>
  );
}
