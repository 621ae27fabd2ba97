import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import type { DesktopBridge, MenuCommand } from '../../engine/service/host.ts';
import { scratchFolder } from '../support/scratch.ts';
import {
  addSite,
  clickSiteOnMap,
  dialog,
  drawLine,
  enter,
  expect,
  exportPlan,
  gaps,
  highPoints,
  hopRows,
  inspector,
  newProject,
  press,
  routeList,
  selectSite,
  test,
} from './support.ts';

async function startLine(page: Page): Promise<void> {
  await newProject(page, 'Trial', 'Practice island');
  await addSite(page, 'West', '-29.8, -135.76');
  await addSite(page, 'East', '-29.41, -134.99');
  await drawLine(page, 'West', 'East');
}

test('undo steps back through the arcs, and a kept high point can be swapped in', async ({
  page,
  launch,
}) => {
  await launch();
  await startLine(page);
  await press(gaps(page), 'Swing arc');
  await highPoints(page).first().getByRole('button').first().click();
  await expect(inspector(page)).toContainText('Arc from Repeater 1');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(inspector(page)).toContainText('Arc from West');
  await expect(hopRows(page)).toHaveCount(0);

  const keptHeight = await highPoints(page).nth(1).locator('strong').innerText();
  await inspector(page)
    .getByRole('button', { name: /^Keep 2/ })
    .click();
  await page.keyboard.press('1');
  await expect(inspector(page)).toContainText('Arc from Repeater 1');
  await selectSite(page, 'Repeater 1');
  await press(page, 'Swap in alternate 1');
  await expect(routeList(page).locator('.site-row', { hasText: 'Repeater 1' })).toContainText(
    keptHeight.replace('Ground ', ''),
  );
});

test('a site moves to high ground, keeps its wire line, and goes back', async ({ page, launch }) => {
  await launch();
  await startLine(page);
  await selectSite(page, 'West');
  const coordinates = inspector(page).getByLabel('Coordinates');
  const before = await coordinates.inputValue();
  await press(page, 'Move to the highest ground');
  await expect(inspector(page)).toContainText('Wire line');
  await expect(coordinates).not.toHaveValue(before);
  await press(page, 'Return to the user’s location');
  await expect(coordinates).toHaveValue(before);
});

test('a hop takes heights in any unit, its own rule and a repeater', async ({ page, launch }) => {
  await launch();
  await startLine(page);
  await press(gaps(page), 'Hop directly');
  await page.getByRole('radio', { name: 'm, km' }).click();
  await enter(page, 'West', '100 ft');
  await expect(inspector(page).getByLabel('West', { exact: true })).toHaveValue('30.5');
  await page.getByRole('radio', { name: 'ft, mi' }).click();
  await expect(inspector(page).getByLabel('West', { exact: true })).toHaveValue('100');

  await inspector(page).getByLabel('Clearance rule').selectOption('custom');
  await enter(page, 'k of criterion 2', '1/2');
  await expect(inspector(page).getByRole('table').first()).toContainText('0.3 F1 at k = 0.5');

  await press(page, 'Best ground');
  await expect(hopRows(page)).toHaveCount(2);
  await page.keyboard.press('Delete');
  await expect(gaps(page)).toHaveCount(1);
});

test('a hop with no terrain under it is unknown', async ({ page, launch }) => {
  await launch();
  await newProject(page, 'No ground', 'Real terrain');
  await addSite(page, 'Low', '46.2, 7.2');
  await addSite(page, 'High', '46.4, 7.5');
  await page.keyboard.press('h');
  await clickSiteOnMap(page, 'Low');
  await clickSiteOnMap(page, 'High');
  await expect(hopRows(page)).toContainText('Unknown');
  await expect(inspector(page)).toContainText('N46E007');
});

test('bad input gets a sentence, and nothing is lost', async ({ page, launch }) => {
  await launch();
  await startLine(page);
  await selectSite(page, 'West');
  const before = await routeList(page).innerText();
  await enter(page, 'Coordinates', '95, 200');
  await expect(inspector(page).getByRole('alert')).toContainText(/latitude/i);
  await page.keyboard.press('Escape');
  await page.keyboard.press('Escape');

  const notes = join(scratchFolder(), 'notes.hopline');
  writeFileSync(notes, 'Only some notes.');
  await page.keyboard.press('ControlOrMeta+o');
  await page.getByLabel('File name').fill(notes);
  await press(page, 'Open');
  await expect(page.getByRole('alert')).toContainText('notes.hopline');
  await expect(routeList(page)).toHaveText(before, { useInnerText: true });
});

test('an export asks before it replaces a file', async ({ page, launch }) => {
  await launch();
  await startLine(page);
  const path = join(scratchFolder(), 'plan.gpx');
  writeFileSync(path, 'earlier');
  await exportPlan(page, 'GPX', path);
  await press(dialog(page, 'Replace plan.gpx?'), 'Cancel');
  expect(readFileSync(path, 'utf8')).toBe('earlier');

  await exportPlan(page, 'GPX', path);
  await press(page, 'Replace');
  await expect(page.getByText(`Saved ${path}`)).toBeVisible();
  expect(readFileSync(path, 'utf8')).toContain('<gpx');
});

test('the sample opens with no files, and closes to the recent list', async ({ page, launch }) => {
  await launch();
  await page.getByRole('button', { name: /^Open the sample/ }).click();
  await expect(hopRows(page).first()).toBeVisible();
  await page.getByRole('button', { name: /^Project menu/ }).click();
  await page.getByRole('menuitem', { name: 'Close project' }).click();
  await expect(page.getByRole('region', { name: 'Recent projects' })).toContainText('.hopline');
});

test('the desktop menu drives the page', async ({ page, launch }) => {
  await page.addInitScript(() => {
    const hopline: DesktopBridge = {
      onMenuCommand(listener) {
        const relay = (event: Event): void => listener((event as CustomEvent<MenuCommand>).detail);
        window.addEventListener('menu', relay);
        return () => window.removeEventListener('menu', relay);
      },
    };
    Object.assign(window, { hopline });
  });
  const send = (detail: MenuCommand): Promise<boolean> =>
    page.evaluate((command) => window.dispatchEvent(new CustomEvent('menu', { detail: command })), detail);

  await launch();
  await newProject(page, 'Menus', 'Practice island');
  await addSite(page, 'West', '-29.8, -135.76');
  await send('undo');
  await expect(routeList(page)).not.toContainText('West');
  await send('redo');
  await expect(routeList(page)).toContainText('West');
  await send('closeProject');
  await expect(page).toHaveTitle('Hopline');
});
