import type { ReactElement } from 'react';
import { COMMANDS, shortcutOf, TOOL_COMMANDS, type Command } from '../frame/commands.ts';
import { closeDialog } from '../state/dialogs.ts';
import { Dialog, Facts } from '../ui/index.ts';

function ShortcutList({ title, commands }: { title: string; commands: Command[] }): ReactElement {
  return (
    <section>
      <h3 className="caption">{title}</h3>
      <Facts facts={commands.map((command) => [command.label, <kbd key="key">{shortcutOf(command)}</kbd>])} />
    </section>
  );
}

export function ShortcutsDialog(): ReactElement {
  return (
    <Dialog wide title="Keyboard shortcuts" onClose={closeDialog}>
      <div className="shortcut-lists">
        <ShortcutList title="Map tools" commands={TOOL_COMMANDS} />
        <ShortcutList title="Project and view" commands={Object.values(COMMANDS)} />
      </div>
    </Dialog>
  );
}
