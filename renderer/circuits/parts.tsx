import { useState, type ReactElement, type ReactNode } from 'react';
import type { NetworkView } from '../../engine/network/types.ts';
import { formatNumber } from '../../engine/geo/units.ts';
import { useProject } from '../state/app.ts';
import type { Selection } from '../state/workbench.ts';
import { Button } from '../ui/index.ts';
import { namesOf, showOnMap } from './view-state.ts';

const ROWS_AT_A_TIME = 100;

export interface NetworkProps {
  network: NetworkView;
}

export interface Column<Row> {
  label: string;
  /** Under the label: the unit, or how the figure is counted. */
  note?: string;
  kind?: 'number' | 'tick' | 'wide' | 'action';
  cell(row: Row): ReactNode;
  total?: ReactNode;
}

interface TableProps<Row> {
  label: string;
  /** The first names its row. */
  columns: Column<Row>[];
  rows: Row[];
  idOf(row: Row): number;
  marked?: { id: number } | null;
}

function bringIntoView(row: HTMLElement | null): void {
  row?.scrollIntoView({ block: 'center' });
}

export function Table<Row>({ label, columns, rows, idOf, marked }: TableProps<Row>): ReactElement {
  const [asked, setAsked] = useState(ROWS_AT_A_TIME);
  const shown = Math.max(asked, rows.findIndex((row) => idOf(row) === marked?.id) + 1);
  return (
    <div className="grow scroll network-table">
      <table aria-label={label}>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column.label} scope="col" data-kind={column.kind}>
                <span>{column.label}</span>
                {column.note && <small>{column.note}</small>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, shown).map((row) => {
            const isMarked = idOf(row) === marked?.id;
            return (
              <tr key={idOf(row)} aria-current={isMarked} ref={isMarked ? bringIntoView : undefined}>
                {columns.map((column, index) => {
                  const Cell = index === 0 ? 'th' : 'td';
                  return (
                    <Cell key={column.label} scope={index === 0 ? 'row' : undefined} data-kind={column.kind}>
                      {column.cell(row)}
                    </Cell>
                  );
                })}
              </tr>
            );
          })}
        </tbody>
        {columns.some(({ total }) => total !== undefined) && (
          <tfoot>
            <tr>
              {columns.map((column) => (
                <td key={column.label} data-kind={column.kind}>
                  {column.total}
                </td>
              ))}
            </tr>
          </tfoot>
        )}
      </table>
      {rows.length > shown && (
        <Button small onClick={() => setAsked(shown + ROWS_AT_A_TIME)}>
          Show more ({formatNumber(rows.length - shown)} left)
        </Button>
      )}
    </div>
  );
}

/** A line on what the tab shows, and its actions. */
export function TabBar({ note, children }: { note: string; children?: ReactNode }): ReactElement {
  return (
    <div className="network-bar row">
      <p className="note grow">{note}</p>
      {children}
    </div>
  );
}

/** The names of sites, as a way to them, or to their hop, on the map. */
export function MapLink({ siteIds, to }: { siteIds: number[]; to?: Selection }): ReactElement {
  const names = namesOf(useProject().plan, siteIds);
  return (
    <button
      type="button"
      className="network-link truncate"
      title={`Show ${names} on the map`}
      onClick={() => showOnMap(to ?? { kind: 'site', id: siteIds[0] })}
    >
      {names}
    </button>
  );
}

export function Badge({ verdict, children }: { verdict: string; children: ReactNode }): ReactElement {
  return (
    <span className="badge" data-verdict={verdict}>
      {children}
    </span>
  );
}

/** Whole where it can be, since data rates alone have fractions. */
export function amount(value: number): string {
  return formatNumber(value, Number.isInteger(value) ? 0 : 2);
}
