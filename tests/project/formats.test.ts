import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MIGRATIONS } from '../../engine/project/migrations.ts';
import { ProjectFile } from '../../engine/project/project-file.ts';
import { scratchFolder } from '../support/scratch.ts';

// A fixture is never written again: it stands for the files that users saved in its format.
test.each(MIGRATIONS.map((_, at) => at + 1))(
  'a project of format %i opens whole, with its undo history',
  (format) => {
    const path = join(scratchFolder(), 'old.hopline');
    copyFileSync(new URL(`../fixtures/format-${format}.hopline`, import.meta.url), path);
    const file = ProjectFile.open(path);
    const { sites, hops, routes, circuits, obstacles, shapes, emitters } = file.plan;
    expect(
      [sites, hops, routes, circuits, obstacles, shapes, emitters].map(
        (members) => Object.keys(members).length,
      ),
    ).toEqual([16, 14, 5, 11, 1, 1, 1]);
    expect(Object.values(hops).every((hop) => hop.link && hop.assignment)).toBe(true);
    expect(file.undoLabel).toBe('Add Łysa Góra');
    while (file.undoLabel) file.travel('undo');
    expect([Object.keys(file.plan.sites).length, file.plan.obstacles]).toEqual([15, {}]);
    file.close();
  },
);
