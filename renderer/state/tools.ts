import { LEAST_CORNERS } from './shapes.ts';
import type { Tool, Workbench } from './workbench.ts';

/** The tools of the map's tool bar, in order. The others are taken up from the inspector. */
export const BAR_TOOLS = [
  { tool: 'select', label: 'Select', shortcut: 'V' },
  { tool: 'route', label: 'Find a route', shortcut: 'R' },
  { tool: 'site', label: 'Site', shortcut: 'S' },
  { tool: 'line', label: 'Preferred line', shortcut: 'L' },
  { tool: 'arc', label: 'Arc', shortcut: 'A' },
  { tool: 'hop', label: 'Hop', shortcut: 'H' },
  { tool: 'spur', label: 'Spur', shortcut: 'B' },
  { tool: 'obstacle', label: 'Obstacle', shortcut: 'O' },
  { tool: 'area', label: 'Area to avoid', shortcut: 'X' },
] as const satisfies { tool: Tool; label: string; shortcut: string }[];

/** What the next click will do. A selector for `useWorkbench`; null for the select tool. */
export function toolHint({ tool, firstSiteId, stretchingId, corners, arc }: Workbench): string | null {
  switch (tool) {
    case 'select':
      return null;
    case 'route':
      return firstSiteId
        ? 'Click the far end, and the search starts.'
        : 'Click the site or place where the route starts.';
    case 'via':
      return 'Click a site or place that the route must pass through.';
    case 'area':
      return corners.length < LEAST_CORNERS
        ? 'Click the corners of the area to avoid.'
        : 'Click more corners, or click one again to finish.';
    case 'site':
      return 'Click the map to place a site. Esc finishes.';
    case 'line':
      return firstSiteId
        ? 'Click the next main location. Esc finishes.'
        : 'Click the site where the line starts.';
    case 'hop':
      return firstSiteId ? 'Click the far end of the hop.' : 'Click the site where the hop starts.';
    case 'spur':
      return firstSiteId
        ? 'Click the site or place that the spur serves.'
        : 'Click the site where the spur branches.';
    case 'arc':
      if (arc) return 'Click a high point, or any other place, to make it the next repeater.';
      return firstSiteId ? 'Click the site to swing the arc toward.' : 'Click the site to swing an arc from.';
    case 'obstacle':
      return stretchingId
        ? 'Click again to stretch the obstacle, or press Esc to keep it a point.'
        : 'Click where the trees or the building stand.';
    case 'alternate':
      return 'Click the place to keep as an alternate.';
    case 'passive':
      return 'Click a numbered proposal, or any other place, to put the passive there.';
    case 'insertRepeater':
      return 'Click where the new repeater should stand.';
  }
}
