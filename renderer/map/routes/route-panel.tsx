import { Box, MapPinPlus, Trees } from 'lucide-react';
import type { ReactElement } from 'react';
import { formatHeight } from '../../../engine/geo/units.ts';
import { useProject, useUnits } from '../../state/app.ts';
import { openDialog } from '../../state/dialogs.ts';
import { IconButton } from '../../ui/index.ts';
import { SHAPE_KINDS } from '../inspector/shape-inspector.tsx';
import { FirstSteps } from './first-steps.tsx';
import { Problems } from './problems.tsx';
import { ListRow, RouteChain, SiteRow } from './route-chain.tsx';
import './routes.css';

export function RoutePanel(): ReactElement {
  const { plan } = useProject();
  const units = useUnits();
  const routes = Object.values(plan.routes);
  const sites = Object.values(plan.sites);
  const obstacles = Object.values(plan.obstacles);
  const shapes = Object.values(plan.shapes);
  const onRoutes = new Set(routes.flatMap((route) => route.siteIds));
  const looseSites = sites.filter((site) => !onRoutes.has(site.id));

  return (
    <aside className="side-panel" aria-label="Routes">
      <header className="side-header">
        <h2 className="grow">Routes</h2>
        <IconButton
          icon={MapPinPlus}
          label="Add a site by coordinates"
          shortcut="C"
          onClick={() => openDialog('addSite')}
        />
      </header>
      <div className="grow scroll">
        {routes.length === 0 && <FirstSteps />}
        {routes.map((route) => (
          <RouteChain key={route.id} route={route} />
        ))}
        {looseSites.length > 0 && (
          <section className="route-group" aria-label="Sites on no route">
            <h3 className="caption">Sites on no route</h3>
            {looseSites.map((site) => (
              <SiteRow key={site.id} siteId={site.id} />
            ))}
          </section>
        )}
        {obstacles.length > 0 && (
          <section className="route-group" aria-label="Obstacles">
            <h3 className="caption">Obstacles</h3>
            {obstacles.map(({ id, name, kind, heightM }) => (
              <ListRow key={id} kind="obstacle" id={id}>
                {kind === 'trees' ? <Trees size={14} aria-hidden /> : <Box size={14} aria-hidden />}
                <span className="grow truncate">{name}</span>
                <span className="note figure">{formatHeight(heightM, units)}</span>
              </ListRow>
            ))}
          </section>
        )}
        {shapes.length > 0 && (
          <section className="route-group" aria-label="Roads and areas">
            <h3 className="caption">Roads and areas</h3>
            {shapes.map(({ id, name, kind }) => {
              const { icon: Icon, label } = SHAPE_KINDS[kind];
              return (
                <ListRow key={id} kind="shape" id={id}>
                  <Icon size={14} aria-hidden />
                  <span className="grow truncate">{name}</span>
                  <span className="note">{label}</span>
                </ListRow>
              );
            })}
          </section>
        )}
      </div>
      <Problems />
    </aside>
  );
}
