import type { ComponentType, ReactElement } from 'react';
import { CircuitsWorkspace } from '../circuits/circuits-workspace.tsx';
import { FrequenciesWorkspace } from '../frequencies/frequencies-workspace.tsx';
import { HopWorkspace } from '../hop/hop-workspace.tsx';
import { MapWorkspace } from '../map/map-workspace.tsx';
import { PlanWorkspace } from '../plan/plan-workspace.tsx';
import { FailureBoundary } from './failure.tsx';
import { useWorkspace, type WorkspaceName } from './workspaces.ts';

const SCREENS: Record<Exclude<WorkspaceName, 'map'>, ComponentType> = {
  hop: HopWorkspace,
  circuits: CircuitsWorkspace,
  frequencies: FrequenciesWorkspace,
  plan: PlanWorkspace,
};

/** The map stays laid out under the other screens, so that it keeps its view and its tiles. */
export function WorkspaceScreens(): ReactElement {
  const { name } = useWorkspace();
  const Screen = name === 'map' ? null : SCREENS[name];
  return (
    <div className="workspace-screens">
      <div inert={Screen !== null}>
        <MapWorkspace />
      </div>
      {Screen && (
        <div key={name}>
          <FailureBoundary>
            <Screen />
          </FailureBoundary>
        </div>
      )}
    </div>
  );
}
