import { Check } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { useApp, useProject } from '../../state/app.ts';
import { openDialog } from '../../state/dialogs.ts';
import { setTool } from '../../state/workbench.ts';
import { Button } from '../../ui/index.ts';

interface Step {
  title: string;
  detail: string;
  done: boolean;
  actions?: ReactNode;
}

/** Takes the place of the routes until there is one. */
export function FirstSteps(): ReactElement {
  const sites = Object.values(useProject().plan.sites);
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
      title: 'Place the two ends',
      detail: 'Put a site at each place that the route must join.',
      done: sites.length >= 2,
      actions: (
        <>
          <Button small variant="primary" onClick={() => setTool('site')}>
            On the map
          </Button>
          <Button small onClick={() => openDialog('addSite')}>
            Coordinates…
          </Button>
        </>
      ),
    },
    {
      title: 'Draw the preferred line',
      detail: 'Click the main locations in order.',
      done: false,
      actions: (
        <Button small variant="primary" onClick={() => setTool('line')}>
          Draw the line
        </Button>
      ),
    },
    { title: 'Swing arcs', detail: 'Choose high ground for each repeater, hop by hop.', done: false },
  ];
  const next = steps.find((step) => !step.done);

  return (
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
  );
}
