import type { DesktopBridge, MenuCommand } from '../../engine/service/host.ts';
import { startImport } from '../import/start.ts';
import { focusPlaceSearch } from '../places/places.ts';
import { call } from '../service/client.ts';
import { cancel, deleteSelection, fitPlan } from '../state/actions.ts';
import { changeApp, changePreferences, redo, undo, useApp } from '../state/app.ts';
import { chooseHighPoint, swingArc } from '../state/arc.ts';
import { openDialog } from '../state/dialogs.ts';
import { toggleProfile } from '../state/layout.ts';
import { browseForProject, closeProject, saveCopy } from '../state/projects.ts';
import { BAR_TOOLS } from '../state/tools.ts';
import { setTool, useWorkbench, type Tool } from '../state/workbench.ts';
import { openExport } from '../survey/export.ts';
import { browseForFindings } from '../survey/state.ts';
import { showWorkspace, useWorkspace, WORKSPACES, type WorkspaceName } from './workspaces.ts';

declare global {
  interface Window {
    hopline?: DesktopBridge;
  }
}

export interface Command {
  label: string;
  /** Such as `Mod+Shift+Z`, where Mod is Ctrl or ⌘. The first is the one shown. */
  keys: string[];
  run(key: string): unknown;
  /** It also works on the start screen. */
  always?: boolean;
}

function takeUp(tool: Tool): void {
  const { selection, arc } = useWorkbench.getState();
  if (tool === 'arc' && !arc && selection?.kind === 'site') void swingArc(selection.id);
  else setTool(tool);
}

function switchUnits(): Promise<boolean> {
  return changePreferences({
    units: useApp.getState().preferences.units === 'metric' ? 'imperial' : 'metric',
  });
}

export const TOOL_COMMANDS: Command[] = [
  ...BAR_TOOLS.map(({ tool, label, shortcut }) => ({ label, keys: [shortcut], run: () => takeUp(tool) })),
  { label: 'Choose a high point', keys: [...'123456789'], run: (key) => chooseHighPoint(Number(key) - 1) },
  { label: 'Put the tool down', keys: ['Escape'], run: cancel },
  { label: 'Delete the selection', keys: ['Delete', 'Backspace'], run: deleteSelection },
  { label: 'Add a site by coordinates', keys: ['C'], run: () => openDialog('addSite') },
];

const WORKSPACE_COMMANDS = Object.fromEntries(
  WORKSPACES.map(({ name, label, key }) => [
    name,
    { label: `${label} workspace`, keys: [key], run: (): void => showWorkspace(name) },
  ]),
) as Record<WorkspaceName, Command & { run(): void }>;

export const COMMANDS = {
  ...WORKSPACE_COMMANDS,
  undo: { label: 'Undo', keys: ['Mod+Z'], run: undo },
  redo: { label: 'Redo', keys: ['Mod+Shift+Z', 'Mod+Y'], run: redo },
  // Browsers keep Ctrl+N for themselves.
  newProject: { label: 'New project', keys: ['N'], run: () => openDialog('newProject'), always: true },
  openProject: { label: 'Open a project', keys: ['Mod+O'], run: browseForProject, always: true },
  saveCopy: { label: 'Save a copy', keys: ['Mod+Shift+S'], run: saveCopy },
  import: { label: 'Import', keys: ['Mod+I'], run: () => startImport() },
  findings: { label: 'Import survey findings', keys: ['G'], run: browseForFindings },
  export: { label: 'Export', keys: ['Mod+E'], run: () => openExport() },
  findPlace: { label: 'Find a place', keys: ['/', 'Mod+K'], run: focusPlaceSearch },
  fit: { label: 'Show the whole plan', keys: ['F'], run: fitPlan },
  profile: { label: 'Show or hide the profile', keys: ['P'], run: toggleProfile },
  units: { label: 'Switch units', keys: ['U'], run: switchUnits },
  terrain: { label: 'Terrain library', keys: ['T'], run: () => openDialog('terrain') },
  shortcuts: { label: 'Keyboard shortcuts', keys: ['?'], run: () => openDialog('shortcuts'), always: true },
} satisfies Record<string, Command>;

const MENU_COMMANDS: Record<MenuCommand, Pick<Command, 'run' | 'always'>> = {
  ...COMMANDS,
  closeProject: { run: closeProject },
  refresh: { run: () => changeApp(() => call('state', {})), always: true },
};

export function shortcutOf({ keys }: Command): string {
  if (keys.length > 2) return `${keys[0]}–${keys.at(-1)}`;
  return keys[0].replace('Mod', navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl').replace('Escape', 'Esc');
}

function chordOf({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
  const name = key.length === 1 ? key.toUpperCase() : key;
  return ctrlKey || metaKey ? `Mod+${shiftKey ? 'Shift+' : ''}${name}` : name;
}

function isTyping(): boolean {
  return (
    document.activeElement?.matches('input:not([type=checkbox], [type=radio], [type=range]), textarea') ??
    false
  );
}

function mayRun({ always }: Pick<Command, 'always'>): boolean {
  if (document.querySelector('.dialog, .menu, .cell-popover')) return false;
  return always ?? useApp.getState().project !== null;
}

function onKeyDown(event: KeyboardEvent): void {
  const chord = chordOf(event);
  const takesLetters = document.activeElement?.matches('select') && !chord.startsWith('Mod+');
  if (event.defaultPrevented || event.altKey || takesLetters) return;
  // Escape in a field has already moved the focus, so the event's own target is asked too.
  if (isTyping() || event.target instanceof HTMLInputElement) return;
  const tools = useWorkspace.getState().name === 'map' ? TOOL_COMMANDS : [];
  const commands: Command[] = [...tools, ...Object.values(COMMANDS)];
  const command = commands.find(({ keys }) => keys.includes(chord));
  if (!command || !mayRun(command)) return;
  event.preventDefault();
  command.run(chord);
}

function onMenuCommand(name: MenuCommand): void {
  if ((name === 'undo' || name === 'redo') && isTyping()) document.execCommand(name);
  else if (name === 'refresh' || mayRun(MENU_COMMANDS[name])) MENU_COMMANDS[name].run('');
}

/** Listens to the keyboard and the native menu. Returns a function that stops. */
export function listenForCommands(): () => void {
  window.addEventListener('keydown', onKeyDown);
  const stopMenu = window.hopline?.onMenuCommand(onMenuCommand);
  return () => {
    window.removeEventListener('keydown', onKeyDown);
    stopMenu?.();
  };
}
