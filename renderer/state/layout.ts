import { create } from 'zustand';

/** Until the user drags the divider, the stylesheet sizes the profile to the window. */
export const useLayout = create<{ profileShown: boolean; profileHeightPx: number | null }>(() => ({
  profileShown: true,
  profileHeightPx: null,
}));

export function toggleProfile(): void {
  useLayout.setState(({ profileShown }) => ({ profileShown: !profileShown }));
}
