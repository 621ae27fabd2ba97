import type { ReactElement } from 'react';
import type { JunctionKind } from '../../engine/network/schema.ts';
import { drawJunction } from '../../engine/reports/diagrams/junction.ts';
import { PALETTES } from '../../engine/reports/palette.ts';
import { svgElement } from '../profile/svg-elements.ts';
import { useTheme } from '../state/app.ts';
import './diagrams.css';

export function JunctionDiagram({ kind }: { kind: JunctionKind }): ReactElement {
  const { node, width } = drawJunction(kind, PALETTES[useTheme()]);
  return (
    <div className="diagram-sheet" style={{ maxWidth: width }}>
      {svgElement(node)}
    </div>
  );
}
