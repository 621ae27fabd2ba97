import { inRuns, type Section } from './chains.ts';

/** A box on a grid. A ring is opened at one section, whose far station is then shown a second time. */
export interface Place {
  siteId: number;
  column: number;
  row: number;
  closesRing: boolean;
  from?: { place: Place; section: Section };
  children: Place[];
  /** How many rows it and all below it take. */
  depth: number;
}

/** The sections that join two stations which earlier ones have already joined. */
function ringClosers(sections: Section[]): Set<Section> {
  const leaders = new Map<number, number>();
  const leader = (id: number): number => (leaders.has(id) ? leader(leaders.get(id)!) : id);
  const closers = new Set<Section>();
  for (const section of sections) {
    const [a, b] = [leader(section.fromId), leader(section.toId)];
    if (a === b) closers.add(section);
    else leaders.set(b, a);
  }
  return closers;
}

/**
 * Each route runs down a column, and its branches go to the right. The lowest branch is placed first and the
 * higher ones clear all that it took, so no two lines cross.
 */
export function layOutTrees(sections: Section[]): Place[] {
  const closers = ringClosers(sections);
  const left = new Set(sections);
  const places: Place[] = [];
  const firstFreeColumns: number[] = [];

  function grow(siteId: number, row: number, from?: Place['from']): Place {
    const closesRing = from !== undefined && closers.has(from.section);
    const place: Place = { siteId, column: 0, row, closesRing, from, children: [], depth: 1 };
    places.push(place);
    if (closesRing) return place;
    const onward = [...left].filter(
      (section) => section.fromId === siteId || (section.toId === siteId && !closers.has(section)),
    );
    for (const section of onward) left.delete(section);
    const leaves = ({ chain }: Section): number => Number(chain !== from?.section.chain);
    place.children = onward
      .toSorted((a, b) => leaves(a) - leaves(b))
      .map((section) =>
        grow(section.fromId === siteId ? section.toId : section.fromId, row + 1, { place, section }),
      );
    place.depth += Math.max(0, ...place.children.map(({ depth }) => depth));
    return place;
  }

  const columnFor = ({ row, depth }: Place, least: number): number =>
    Math.max(least, ...Array.from({ length: depth }, (_, down) => firstFreeColumns[row + down] ?? 0));

  function put(place: Place, column: number): void {
    place.column = column;
    firstFreeColumns[place.row] = column + 1;
    for (const [index, child] of place.children.entries()) {
      const childColumn = index === 0 ? column : columnFor(child, column + 1);
      put(child, childColumn);
      firstFreeColumns[place.row] = childColumn + 1;
    }
  }

  for (const { fromId } of left) {
    const root = grow(fromId, 0);
    put(root, columnFor(root, 0));
  }
  return places;
}

/**
 * Divides a network into parts that each fit a grid. A joined piece grows from the first section left, taking the
 * earliest that touch it, so that a route stays whole where it can. Small pieces then share a part.
 */
export function layOutParts(sections: Section[], columns: number, rows: number): Place[][] {
  const fits = (some: Section[]): boolean =>
    layOutTrees(some).every(({ column, row }) => column < columns && row < rows);
  const left = new Set(sections);
  const pieces: Section[][] = [];
  for (const first of left) {
    const piece: Section[] = [];
    const reached = new Set([first.fromId]);
    const untried = new Set(left);
    const next = (): Section | undefined =>
      [...untried].find(({ fromId, toId }) => reached.has(fromId) || reached.has(toId));
    for (let section = next(); section; section = next()) {
      untried.delete(section);
      if (piece.length > 0 && !fits([...piece, section])) continue;
      piece.push(section);
      left.delete(section);
      reached.add(section.fromId).add(section.toId);
    }
    pieces.push(piece);
  }
  return inRuns(pieces, (run) => fits(run.flat())).map((run) => layOutTrees(run.flat()));
}
