import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator, Page } from '@playwright/test';
import { scratchFolder } from '../support/scratch.ts';
import {
  addSite,
  addTerrainFolder,
  clickSiteOnMap,
  expect,
  hopRows,
  newProject,
  press,
  test,
} from './support.ts';

const panelOf = (page: Page): Locator => page.getByRole('region', { name: 'Earth profile' });
const antennasOf = (page: Page): Locator => panelOf(page).getByRole('slider');

async function heightsOf(page: Page): Promise<number[]> {
  const antennas = await antennasOf(page).all();
  return Promise.all(antennas.map(async (antenna) => Number(await antenna.getAttribute('aria-valuenow'))));
}

/** Moves the mouse to a share of the way across something, at its middle height plus `downPixels`. */
async function pointAt(target: Locator, share: number, downPixels = 0): Promise<void> {
  const { x, y, width, height } = (await target.boundingBox())!;
  await target.page().mouse.move(x + width * share, y + height / 2 + downPixels, { steps: 4 });
}

async function undo(page: Page): Promise<void> {
  await page.getByRole('button', { name: /^Undo/ }).click();
}

/** A folder with one tile of level ground, 100 m high. */
function plainFolder(): string {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'N40W100.hgt'), Buffer.alloc(1201 * 1201 * 2, Uint8Array.of(0, 100)));
  return folder;
}

test.beforeEach(async ({ page, launch }) => {
  await launch();
  await newProject(page, 'Plain', 'Real terrain');
  await addTerrainFolder(page, plainFolder());
  await addSite(page, 'West', '40.5, -99.7');
  await addSite(page, 'East', '40.5, -99.4');
  await expect(panelOf(page)).toContainText('Select a hop');
  await press(page, 'Hop');
  await clickSiteOnMap(page, 'West');
  await clickSiteOnMap(page, 'East');
  await expect(panelOf(page)).toHaveAttribute('data-verdict', 'clear');
});

test('the verdict follows a dragged antenna, and the drag is one edit', async ({ page }) => {
  const panel = panelOf(page);
  await press(panel, 'Add a building');
  await panel.getByLabel('Building height').fill('50m');
  await panel.getByLabel('Building height').press('Enter');
  await panel.getByRole('application').click();
  await expect(panel).toHaveAttribute('data-verdict', 'blocked');

  await panel.getByRole('button', { name: /^Both equal/ }).click();
  await expect(panel).toHaveAttribute('data-verdict', 'clear');
  const least = await heightsOf(page);
  expect(least[0]).toBe(least[1]);

  await pointAt(antennasOf(page).first(), 0.5);
  await page.mouse.down();
  await pointAt(antennasOf(page).first(), 0.5, 30);
  await expect(panel).toHaveAttribute('data-verdict', /marginal|blocked/);
  await expect(hopRows(page).first()).toContainText('Clear');
  await page.mouse.up();
  await expect(hopRows(page).first()).not.toContainText('Clear');

  await undo(page);
  await expect.poll(() => heightsOf(page)).toEqual(least);

  await antennasOf(page).last().press('ArrowDown');
  await expect(panel).toHaveAttribute('data-verdict', 'marginal');
  await expect(hopRows(page).first()).toContainText('Marginal');

  await panel.getByRole('img', { name: /^Trade-off/ }).click({ position: { x: 110, y: 70 } });
  await expect(panel).toHaveAttribute('data-verdict', 'clear');
  expect(await heightsOf(page)).not.toEqual(least);
});

test('a drag adds a stretch of trees, which undo takes away', async ({ page }) => {
  const panel = panelOf(page);
  await press(panel, 'Add trees');
  await pointAt(panel.getByRole('application'), 0.3);
  await page.mouse.down();
  await pointAt(panel.getByRole('application'), 0.5);
  await page.mouse.up();
  const trees = panel.locator('[data-part=obstacles]');
  await expect(panel).toContainText(/Trees 1, (20 m|66 ft)/);
  const plotWidth = (await panel.getByRole('application').boundingBox())!.width;
  expect((await trees.boundingBox())!.width / plotWidth).toBeCloseTo(0.2, 1);
  await undo(page);
  await expect(panel).not.toContainText('Trees 1');
});

test('it zooms, reads out the ground, and shows several k', async ({ page }) => {
  const panel = panelOf(page);
  await pointAt(panel.getByRole('application'), 0.5);
  await expect(panel).toContainText(/ground [\d,]+ (m|ft).* F1\) at k = 4\/3/);
  await page.mouse.wheel(0, -500);
  await expect(antennasOf(page)).toHaveCount(0);
  await press(panel, 'Show the whole path');
  await expect(antennasOf(page)).toHaveCount(2);

  await press(panel, 'k = 4/3');
  await page.getByRole('menuitemcheckbox', { name: 'Also k = 2/3' }).click();
  await panel.getByRole('radio', { name: 'Bent ray' }).click();
  await expect(panel).toContainText('Ray, k = 2/3');
  await expect(panel).toHaveAttribute('data-verdict', 'clear');
});

test('it is saved as SVG and as PNG', async ({ page }) => {
  async function save(item: string, name: string): Promise<Buffer> {
    const path = join(scratchFolder(), name);
    await press(panelOf(page), 'Save the profile as a picture');
    await page.getByRole('menuitem', { name: item }).click();
    await page.getByLabel('File name').fill(path);
    await press(page, 'Save');
    await expect(page.getByText(`Saved ${path}`)).toBeVisible();
    return readFileSync(path);
  }

  const svg = (await save('SVG', 'hop.svg')).toString();
  expect(svg).toMatch(/^<svg .*CLEAR, margin \+.*Terrain: /s);
  const png = await save('PNG', 'hop.png');
  expect(png.toString('latin1', 1, 4)).toBe('PNG');
  expect(png.readUInt32BE(16)).toBe(3000);
  // A blank sheet of this size packs into about 40 kB.
  expect(png.length).toBeGreaterThan(100_000);
});
