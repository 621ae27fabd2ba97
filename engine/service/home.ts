import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { z } from 'zod';
import { makeWhole } from '../project/files.ts';
import type { TerrainSource } from '../terrain/open-terrain.ts';
import { preferencesSchema, type Preferences } from './api.ts';
import { DEFAULT_PREFERENCES } from './default-preferences.ts';

const savedSchema = z.object({
  preferences: preferencesSchema.partial().catch({}),
  recent: z.array(z.object({ path: z.string(), name: z.string() })).catch([]),
  terrainPaths: z.array(z.string()).catch([]),
});

/** What Hopline remembers about its user, outside any project. */
export type Saved = z.infer<typeof savedSchema> & { preferences: Preferences };

/** The folder for preferences, caches and the terrain library. */
export function homeFolder(): string {
  return resolve(process.env.HOPLINE_HOME || join(homedir(), '.hopline'));
}

export function projectsFolder(): string {
  if (process.env.HOPLINE_HOME) return join(homeFolder(), 'projects');
  const documents = join(homedir(), 'Documents');
  return join(existsSync(documents) ? documents : homedir(), 'Hopline');
}

const savedFile = (): string => join(homeFolder(), 'settings.json');

export function readSaved(): Saved {
  let saved = savedSchema.parse({ preferences: {}, recent: [], terrainPaths: [] });
  try {
    saved = savedSchema.parse(JSON.parse(readFileSync(savedFile(), 'utf8')));
  } catch {
    // Absent on a first run. Nothing in it is worth refusing to start for.
  }
  return { ...saved, preferences: { ...DEFAULT_PREFERENCES, ...saved.preferences } };
}

export function changeSaved(change: (saved: Saved) => Partial<Saved>): void {
  const saved = readSaved();
  mkdirSync(homeFolder(), { recursive: true });
  makeWhole(savedFile(), (draftPath) =>
    writeFileSync(draftPath, JSON.stringify({ ...saved, ...change(saved) }, null, 2)),
  );
}

/** The user's own terrain. */
export function librarySource(): TerrainSource {
  return { kind: 'files', paths: readSaved().terrainPaths };
}
