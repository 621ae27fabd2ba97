import type { ReactElement } from 'react';

/** `share` runs from 0 to 1, and is null before the first report. */
export function Progress({ label, share }: { label: string; share: number | null }): ReactElement {
  return <progress className="progress" aria-label={label} value={share ?? 0} />;
}
