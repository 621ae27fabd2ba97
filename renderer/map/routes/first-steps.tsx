import { Check, WandSparkles } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { useApp } from '../../state/app.ts';
import { openDialog } from '../../state/dialogs.ts';
import { useSearch } from '../../state/search.ts';
import { setTool } from '../../state/workbench.ts';
import { Button, Section } from '../../ui/index.ts';

interface Step {
  title: string;
  detail: string;
  done: boolean;
  actions?: ReactNode;
}

/** Takes the place of the routes until there is one. */
export function FirstSteps(): ReactElement {
  const searching = useSearch(({ target }) => target !== null);
  const { coverage, madeUp } = useApp((app) => app.terrain);
  const steps: Step[] = [
    {
      title: madeUp ? 'Terrain: the practice island' : 'Add terrain',
      detail: 'Point Hopline at a folder of SRTM tiles or GeoTIFFs.',
      done: madeUp || coverage.length > 0,
      actions: (
        <Button small variant="primary" onClick={() => openDialog('terrain')}>
          Add terrain…
        </Button>
      ),
    },
    {
      title: 'Find a route',
      detail: 'Click the two places to join. Hopline chooses the repeaters and their towers.',
      done: searching,
      actions: (
        <>
          <Button small variant="primary" icon={WandSparkles} onClick={() => setTool('route')}>
            Find route
          </Button>
          <Button small onClick={() => openDialog('addSite')}>
            Coordinates…
          </Button>
        </>
      ),
    },
    {
      title: 'Compare and accept',
      detail: 'Take one of up to three routes, then change it as you like.',
      done: false,
    },
  ];
  const next = steps.find((step) => !step.done);

  return (
    <>
      <ol className="first-steps" aria-label="First steps">
        {steps.map((step, index) => (
          <li key={step.title} aria-current={step === next ? 'step' : undefined} data-done={step.done}>
            <span className="step-mark">
              {step.done ? <Check size={12} strokeWidth={3} aria-label="Done" /> : index + 1}
            </span>
            <strong>{step.title}</strong>
            {!step.done && <p className="note">{step.detail}</p>}
            {step === next && <div className="row">{step.actions}</div>}
          </li>
        ))}
      </ol>
      <Section title="Or plan by hand">
        <p className="note">
          Draw the preferred line through the main locations, then swing arcs for the repeaters.
        </p>
        <div className="row">
          <Button small onClick={() => setTool('line')}>
            Draw the line
          </Button>
        </div>
      </Section>
    </>
  );
}
