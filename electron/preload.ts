import { contextBridge, ipcRenderer } from 'electron';
import type { DesktopBridge, MenuCommand } from '../engine/service/host.ts';
import { MENU_CHANNEL } from './channel.ts';

/** While the user is typing, the menu's Undo and Redo belong to the text, not to the project. */
function editsText(command: MenuCommand): boolean {
  if (command !== 'undo' && command !== 'redo') return false;
  return Boolean(document.activeElement?.matches(':read-write')) && document.execCommand(command);
}

const bridge: DesktopBridge = {
  onMenuCommand(listener) {
    const relay = (_event: unknown, command: MenuCommand): void => {
      if (!editsText(command)) listener(command);
    };
    ipcRenderer.on(MENU_CHANNEL, relay);
    return () => void ipcRenderer.removeListener(MENU_CHANNEL, relay);
  },
};

contextBridge.exposeInMainWorld('hopline', bridge);
