import { Check } from 'lucide-react';
import type { ReactElement } from 'react';
import { TwoPlaces } from '../../places/two-places.tsx';
import { useApp } from '../../state/app.ts';
import { openDialog } from '../../state/dialogs.ts';
import { useSearch } from '../../state/search.ts';
import { setTool } from '../../state/workbench.ts';
import { Button, Section } from '../../ui/index.ts';

/** Takes the place of the routes until there is one. */
export function FirstSteps(): ReactElement {
  const searching = useSearch(({ target }) => target !== null);
  const madeUp = useApp((app) => app.terrain.madeUp);
  return (
    <>
      <ol className="first-steps" aria-label="First steps">
        <li aria-current={searching ? undefined : 'step'} data-done={searching}>
          <span className="step-mark">
            {searching ? <Check size={12} strokeWidth={3} aria-label="Done" /> : 1}
          </span>
          <strong>Choose two places</strong>
          {!searching && <TwoPlaces />}
        </li>
        <li aria-current={searching ? 'step' : undefined}>
          <span className="step-mark">2</span>
          <strong>Compare and accept</strong>
          <p className="note">Take one of up to three routes, then change it as you like.</p>
        </li>
      </ol>
      <Section title="Or plan by hand">
        <p className="note">Draw the preferred line, then swing arcs for the repeaters.</p>
        <div className="row">
          <Button small onClick={() => setTool('line')}>
            Draw the line
          </Button>
          {!madeUp && (
            <Button small onClick={() => openDialog('terrain')}>
              Add terrain…
            </Button>
          )}
        </div>
      </Section>
    </>
  );
}
