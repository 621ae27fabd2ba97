// Pictures of every screen, to be looked at: `HOPLINE_SCREENS=FOLDER npx playwright test screens`.
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { hasShared, sharedPath } from '../support/shared.ts';
import {
  addSite,
  addTerrainFolder,
  drawLine,
  expect,
  gaps,
  highPoints,
  hopRows,
  inspector,
  newProject,
  planWithArcs,
  press,
  routeList,
  selectSite,
  test,
} from './support.ts';

const folder = process.env.HOPLINE_SCREENS;
const SIZES = [
  { width: 1366, height: 768 },
  { width: 1920, height: 1080 },
];
const MAP_SETTLES_MS = 1500;

async function shoot(page: Page, name: string, settleMs = 100): Promise<void> {
  const { width } = page.viewportSize()!;
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await page.waitForTimeout(settleMs);
    await page.screenshot({ path: join(folder!, `${name}-${colorScheme}-${width}.png`) });
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
}

async function shootDialog(page: Page, name: string, key: string): Promise<void> {
  await page.keyboard.press(key);
  await expect(page.getByRole('dialog')).toBeVisible();
  await shoot(page, name);
  await page.keyboard.press('Escape');
}

async function chooseFromProjectMenu(page: Page, name: string): Promise<void> {
  await page.getByRole('button', { name: /^Project menu/ }).click();
  await page.getByRole('menuitem', { name }).click();
}

for (const size of SIZES) {
  test(`every screen fits ${size.width} by ${size.height}`, async ({ page, launch }) => {
    test.skip(!folder || !hasShared, 'Needs HOPLINE_SCREENS and the California terrain.');
    await page.setViewportSize(size);
    await launch();
    await page.getByRole('radio', { name: 'ft, mi' }).click();
    await shoot(page, 'start');
    await page.getByRole('button', { name: /^Open the sample/ }).click();
    await hopRows(page).first().click();
    await shoot(page, 'sample', 3 * MAP_SETTLES_MS);
    await chooseFromProjectMenu(page, 'Close project');
    await shootDialog(page, 'new-project', 'n');

    await newProject(page, 'San Francisco to Sacramento', 'Real terrain');
    await shoot(page, 'empty', MAP_SETTLES_MS);
    await addTerrainFolder(page, sharedPath('terrain', 'california'));
    await addSite(page, 'San Francisco', '37.7552, -122.4528');
    await addSite(page, 'Sacramento', '38.5816, -121.4944');
    await drawLine(page, 'San Francisco', 'Sacramento');
    await press(gaps(page), 'Swing arc');
    await highPoints(page).first().hover();
    await shoot(page, 'arc', MAP_SETTLES_MS);

    await page.keyboard.press('Escape');
    await planWithArcs(page);
    await page.keyboard.press('f');
    await shoot(page, 'hop', MAP_SETTLES_MS);
    await selectSite(page, 'San Francisco');
    await press(page, 'Move to the highest ground');
    await press(page, 'Add an alternate on the map');
    await page.locator('.leaflet-container').click({ position: { x: 250, y: 300 } });
    await shoot(page, 'site', MAP_SETTLES_MS);
    await routeList(page).locator('.route-row').click();
    await shoot(page, 'route', MAP_SETTLES_MS);
    await page.keyboard.press('o');
    await page.locator('.leaflet-container').click({ position: { x: 400, y: 300 } });
    await shoot(page, 'obstacle', MAP_SETTLES_MS);
    await chooseFromProjectMenu(page, 'Project settings');
    await inspector(page).getByLabel('Clearance rule').selectOption('custom');
    await page.getByRole('button', { name: /^Project menu/ }).click();
    await shoot(page, 'settings', MAP_SETTLES_MS);

    await page.getByRole('menuitem', { name: 'Online map…' }).click();
    await page.getByRole('radio', { name: 'Your own tile server' }).click();
    await shoot(page, 'online-map');
    await page.keyboard.press('Escape');
    const keys = { terrain: 't', coordinates: 'c', export: 'Control+e', open: 'Control+o', shortcuts: '?' };
    for (const [name, key] of Object.entries(keys)) await shootDialog(page, name, key);
    await chooseFromProjectMenu(page, 'Close project');
    await expect(page).toHaveTitle('Hopline');
    await shoot(page, 'recent');
  });
}
