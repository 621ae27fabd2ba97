import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { scratchFolder } from '../support/scratch.ts';
import {
  addSite,
  drawLine,
  enter,
  expect,
  hopRows,
  inspector,
  newProject,
  press,
  routeList,
  selectSite,
  test,
} from './support.ts';

/** Clicks at shares of the map's width and height. A new project shows the whole island. */
async function clickMap(page: Page, across: number, down: number): Promise<void> {
  const box = (await page.locator('.leaflet-container').boundingBox())!;
  await page.mouse.click(box.x + box.width * across, box.y + box.height * down);
}

async function clickEnds(page: Page, from: [number, number], to: [number, number]): Promise<void> {
  await press(routeList(page), 'Find route');
  await clickMap(page, ...from);
  await expect(page.getByText('Click the far end')).toBeVisible();
  await clickMap(page, ...to);
}

test.beforeEach(async ({ page, launch }) => {
  await launch();
  await newProject(page, 'Search', 'Practice island');
});

test('two clicks lead to an accepted route, which one undo removes', async ({ page }) => {
  await clickEnds(page, [0.3, 0.55], [0.6, 0.48]);
  await expect(page.getByRole('table', { name: 'Routes found' })).toBeVisible({ timeout: 90_000 });
  const hopCount = await inspector(page).getByRole('listitem').count();
  expect(hopCount).toBeGreaterThan(1);
  await press(inspector(page), 'Accept route A');
  await expect(hopRows(page)).toHaveText(Array.from({ length: hopCount }, () => /Clear/));

  await page.keyboard.press('Control+Z');
  await expect(hopRows(page)).toHaveCount(0);
  await expect(routeList(page).locator('.site-row')).toHaveCount(2);

  await page.keyboard.press('Control+Y');
  await selectSite(page, 'Repeater 1');
  await inspector(page).getByRole('switch', { name: 'Pinned' }).click();
  await expect(routeList(page).getByRole('img', { name: 'Pinned' })).toBeVisible();
  await routeList(page).locator('.route-row').click();
  await press(inspector(page), 'Search again');
  await expect(inspector(page).getByRole('listitem').first()).toBeVisible({ timeout: 90_000 });
  await expect(inspector(page)).toContainText('to Repeater 1');

  await enter(page, 'Tallest tower', '50 m');
  await expect(inspector(page)).toContainText('The plan has changed');
  await expect(page.getByRole('table', { name: 'Routes found' })).toHaveCount(0);
});

test('a long search is cancelled', async ({ page }) => {
  await enter(page, 'Longest hop', '6 km');
  await clickEnds(page, [0.2, 0.57], [0.8, 0.44]);
  const answer = page.waitForResponse('**/api/call/cancelJob');
  await press(page.getByRole('contentinfo'), 'Cancel: Finding a route');
  expect(await (await answer).json()).toEqual({ cancelled: true });
  await expect(inspector(page)).toContainText('The search was cancelled.');
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await expect(hopRows(page)).toHaveCount(0);
});

test('areas are drawn, and roads are imported, renamed and deleted', async ({ page }) => {
  const shapes = routeList(page).locator('.shape-row');
  await press(page, 'Area to avoid');
  await clickMap(page, 0.4, 0.4);
  await clickMap(page, 0.6, 0.4);
  await clickMap(page, 0.5, 0.6);
  await page.getByRole('button', { name: 'Finish the area' }).first().click();
  await expect(inspector(page).getByRole('heading', { name: 'Area 1' })).toBeVisible();
  await press(inspector(page), 'Close');

  const path = join(scratchFolder(), 'tracks.geojson');
  writeFileSync(path, '{"type":"LineString","coordinates":[[-135,-29.4],[-133.8,-28.9]]}');
  await press(inspector(page), 'Import roads or areas…');
  await page.getByLabel('File name').fill(path);
  await press(page, 'Open');
  await shapes.filter({ hasText: 'tracks' }).click();
  await enter(page, 'Name', '<b>Tracks</b>');
  await expect(shapes).toHaveText([/Area 1/, /<b>Tracks<\/b>/]);
  await press(inspector(page), 'Delete roads');
  await expect(shapes).toHaveText([/Area 1/]);
});

test('a hop is repaired, and a station is joined to its route', async ({ page }) => {
  await addSite(page, 'West end', '-29.4129, -134.9921');
  await addSite(page, 'East end', '-28.9284, -133.8059');
  await drawLine(page, 'West end', 'East end');
  await press(routeList(page), 'Hop directly');
  await press(inspector(page), 'Repair');
  await press(inspector(page), 'Accept route A');
  await expect(routeList(page).locator('.route-row')).toHaveText([/Clear/]);

  await addSite(page, 'Outpost', '-28.973, -134.8789');
  await press(inspector(page), 'Join to a route');
  await press(inspector(page), 'Accept route A');
  await expect(routeList(page).locator('.route-row')).toHaveText([/Clear/, /Clear/]);
});

test('a place to pass through is on the routes found', async ({ page }) => {
  await clickEnds(page, [0.35, 0.55], [0.55, 0.48]);
  await press(inspector(page), 'Add a place to pass through');
  await clickMap(page, 0.5, 0.5);
  await expect(inspector(page).getByRole('region', { name: 'Hops of route A' })).toContainText('to Site C');
});
