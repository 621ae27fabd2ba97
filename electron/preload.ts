import { contextBridge, ipcRenderer } from 'electron';
import type { DesktopBridge, MenuCommand } from '../engine/service/host.ts';
import { MENU_CHANNEL } from './channel.ts';

const bridge: DesktopBridge = {
  onMenuCommand(listener) {
    const relay = (_event: unknown, command: MenuCommand): void => listener(command);
    ipcRenderer.on(MENU_CHANNEL, relay);
    return () => void ipcRenderer.removeListener(MENU_CHANNEL, relay);
  },
};

contextBridge.exposeInMainWorld('hopline', bridge);
