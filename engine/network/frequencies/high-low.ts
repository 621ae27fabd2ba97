import type { RadioLink } from './stations.ts';

export interface Band {
  name: string;
  /** Indexes of its links. */
  links: number[];
}

export interface Colour {
  isHigh: boolean;
  /** The site that its colour was spread from, and the link by which it came. */
  rootId: number;
  via: { link: number; siteId: number } | null;
}

/** Links whose plans overlap are in one band. */
export function bandsOf(links: readonly RadioLink[]): Band[] {
  const ranges = links
    .flatMap(({ plan, assignment }, link) => {
      const range = plan ?? assignment;
      return range ? { link, lowMHz: range.lowMHz, highMHz: range.highMHz } : [];
    })
    .toSorted((a, b) => a.lowMHz - b.lowMHz);
  const bands: { lowMHz: number; highMHz: number; links: number[] }[] = [];
  for (const { link, lowMHz, highMHz } of ranges) {
    if (lowMHz >= (bands.at(-1)?.highMHz ?? 0)) bands.push({ lowMHz, highMHz, links: [] });
    const band = bands.at(-1)!;
    band.highMHz = Math.max(band.highMHz, highMHz);
    band.links.push(link);
  }
  return bands.map((band) => ({
    name: `${band.lowMHz}–${band.highMHz} MHz`,
    links: band.links.toSorted((a, b) => a - b),
  }));
}

/** Makes neighbours alternate, breadth first, from the sites whose halves are `fixed` and then from any that are left. */
export function coloursOf(
  links: readonly RadioLink[],
  band: Band,
  fixed: ReadonlyMap<number, boolean> = new Map(),
): Map<number, Colour> {
  const linksAt = new Map<number, number[]>();
  for (const link of band.links)
    for (const id of links[link].siteIds) linksAt.set(id, [...(linksAt.get(id) ?? []), link]);
  const colours = new Map<number, Colour>();
  const spread = (seeds: Iterable<[number, boolean]>): void => {
    const queue = Array.from(seeds, ([rootId, isHigh]) => {
      colours.set(rootId, { isHigh, rootId, via: null });
      return rootId;
    });
    for (const siteId of queue) {
      const { isHigh, rootId } = colours.get(siteId)!;
      for (const link of linksAt.get(siteId)!) {
        const nextId = links[link].siteIds.find((id) => !colours.has(id));
        if (nextId === undefined) continue;
        colours.set(nextId, { isHigh: !isHigh, rootId, via: { link, siteId } });
        queue.push(nextId);
      }
    }
  };
  spread(fixed);
  for (const id of linksAt.keys()) if (!colours.has(id)) spread([[id, false]]);
  return colours;
}

/** Each ring with an odd number of links, as its sites in order and its links. */
export function oddRingsOf(
  links: readonly RadioLink[],
  band: Band,
): { siteIds: number[]; links: number[] }[] {
  const colours = coloursOf(links, band);
  return band.links.flatMap((closing) => {
    let [aId, bId] = links[closing].siteIds;
    if (colours.get(aId)!.isHigh !== colours.get(bId)!.isHigh) return [];
    // Neighbours of one colour are equally far from the root, so their ways back meet.
    const [out, back, ring]: number[][] = [[], [], [closing]];
    while (aId !== bId) {
      const [a, b] = [colours.get(aId)!.via!, colours.get(bId)!.via!];
      out.push(aId);
      back.push(bId);
      ring.push(a.link, b.link);
      [aId, bId] = [a.siteId, b.siteId];
    }
    return { siteIds: [aId, ...out.toReversed(), ...back], links: ring };
  });
}
