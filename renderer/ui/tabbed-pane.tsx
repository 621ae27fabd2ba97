import { Tabs } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import './table.css';

interface TabbedPaneProps<Tab extends string> {
  label: string;
  tabs: Record<Tab, string>;
  counts?: Partial<Record<Tab, number>>;
  tab: Tab;
  onChange(tab: Tab): void;
  busy: boolean;
  children: ReactNode;
}

/** The main part of a workspace, beside its side panel. */
export function TabbedPane<Tab extends string>({
  label,
  tabs,
  counts,
  tab,
  onChange,
  busy,
  children,
}: TabbedPaneProps<Tab>): ReactElement {
  function change(to: string): void {
    // A tab changes as the mouse goes down, which would remove a field before it lost focus and saved its text.
    document.querySelector<HTMLElement>('.tabbed-content :focus')?.blur();
    onChange(to as Tab);
  }

  return (
    <Tabs.Root className="side-panel tabbed-pane" value={tab} onValueChange={change}>
      <Tabs.List className="tabs" aria-label={label}>
        {(Object.keys(tabs) as Tab[]).map((name) => (
          <Tabs.Trigger key={name} value={name}>
            {tabs[name]}
            {Boolean(counts?.[name]) && <span className="tab-count">{counts?.[name]}</span>}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      <Tabs.Content key={tab} value={tab} className="tabbed-content" aria-busy={busy}>
        {children}
      </Tabs.Content>
    </Tabs.Root>
  );
}

/** A line on what the tab shows, and its actions. */
export function TabBar({ note, children }: { note: string; children?: ReactNode }): ReactElement {
  return (
    <div className="tab-bar row">
      <p className="note grow">{note}</p>
      {children}
    </div>
  );
}
