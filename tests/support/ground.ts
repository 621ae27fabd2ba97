import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Terrain } from '../../engine/terrain/terrain.ts';

/** A raster of `heightAt(lat, lon)`, with posts on the corners of the box. */
export function rasterOf({ south, west, north, east }, heightAt, perDegree = 1200) {
  return {
    path: 'generated',
    westX: west,
    northY: north,
    stepX: 1 / perDegree,
    stepY: 1 / perDegree,
    columns: Math.round((east - west) * perDegree) + 1,
    rows: Math.round((north - south) * perDegree) + 1,
    read({ column, row, columns }, heightsM) {
      heightsM.forEach((_, index) => {
        heightsM[index] = heightAt(
          north - (row + Math.floor(index / columns)) / perDegree,
          west + (column + (index % columns)) / perDegree,
        );
      });
    },
  };
}

export const INLAND = { south: 40, west: -101, north: 41, east: -100 };

export function terrainOf(heightAt, bounds = INLAND) {
  return new Terrain([rasterOf(bounds, heightAt)]);
}

/** Hills a few kilometres across, with a roughness from one post to the next. */
export function hills(seed, reliefM = 120) {
  return (lat, lon) =>
    500 +
    reliefM * Math.sin(lat * 71 + seed) * Math.cos(lon * 53 + 2 * seed) +
    (reliefM / 2) * Math.sin(lat * 190 + lon * 140 + 3 * seed) +
    (reliefM / 12) * Math.sin(lat * 9e4 * lon + seed);
}

export function hgtBytes(south, west, heightAt, side = 1201) {
  const bytes = Buffer.alloc(side * side * 2);
  for (let row = 0; row < side; row++) {
    for (let column = 0; column < side; column++) {
      const heightM = heightAt(south + 1 - row / (side - 1), west + column / (side - 1));
      bytes.writeInt16BE(Math.round(heightM), 2 * (row * side + column));
    }
  }
  return bytes;
}

/** Writes an SRTM tile such as `N40W101` into a folder, and gives its path. */
export function writeHgt(folder, name, heightAt, side = 1201) {
  const south = Number(name.slice(1, 3)) * (name[0] === 'S' ? -1 : 1);
  const west = Number(name.slice(4, 7)) * (name[3] === 'W' ? -1 : 1);
  const path = join(folder, `${name}.hgt`);
  writeFileSync(path, hgtBytes(south, west, heightAt, side));
  return path;
}
