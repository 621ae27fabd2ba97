import { create } from 'zustand';

export type WorkspaceName = 'map' | 'hop';

export const useWorkspace = create<{ name: WorkspaceName }>(() => ({ name: 'map' }));

export function showWorkspace(name: WorkspaceName): void {
  useWorkspace.setState({ name });
}
