import type { Page } from '@playwright/test';
import {
  addSite,
  checkScreen,
  drawLine,
  enter,
  expect,
  fromProjectMenu,
  gaps,
  highPoints,
  hopRows,
  inspector,
  newProject,
  openSample,
  openTab,
  press,
  routeList,
  selectSite,
  test,
} from './support.ts';

const LONG_NAME = 'Saint-Rémy-en-Bouzemont-Saint-Genest-et-Isson water tower, north face, old compound';

// What a browser leaves of a small laptop's screen.
test.use({ viewport: { width: 1280, height: 640 } });

async function checkDialog(page: Page, name: string, key: string): Promise<void> {
  await page.keyboard.press(key);
  await expect(page.getByRole('dialog')).toBeInViewport({ ratio: 1 });
  await checkScreen(page, name);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);
}

test('the first screens, the empty workspaces and the dialogs', async ({ page, launch }) => {
  await launch();
  await checkScreen(page, 'start');
  await checkDialog(page, 'new-project', 'n');
  await newProject(page, 'San Francisco to Sacramento', 'Real terrain');
  for (const name of ['Plan', 'Frequencies', 'Circuits', 'Hop', 'Map']) {
    await openTab(page, 'Workspace', name);
    await checkScreen(page, `empty-${name.toLowerCase()}`);
  }
  const keys = { terrain: 't', coordinates: 'c', export: 'Control+e', open: 'Control+o', shortcuts: '?' };
  for (const [name, key] of Object.entries(keys)) await checkDialog(page, name, key);
  await fromProjectMenu(page, 'Online map…');
  await page.getByRole('radio', { name: 'Your own tile server' }).click();
  await checkScreen(page, 'online-map');
  await page.keyboard.press('Escape');
  await fromProjectMenu(page, 'Close project');
  await expect(page).toHaveTitle('Hopline');
  await checkScreen(page, 'recent');
});

test('the inspectors of the map', async ({ page, launch }) => {
  await launch();
  await newProject(page, 'By hand', 'Practice island');
  await addSite(page, 'West', '-29.8015, -135.7664');
  await addSite(page, 'East', '-29.4129, -134.9921');
  await drawLine(page, 'West', 'East');
  await press(gaps(page), 'Swing arc');
  await highPoints(page).first().hover();
  await checkScreen(page, 'arc');
  await page.keyboard.press('1');
  await expect(hopRows(page)).toHaveCount(1);
  await page.keyboard.press('Escape');
  await routeList(page).locator('.route-row').click();
  await checkScreen(page, 'route');
  await page.keyboard.press('o');
  await page.locator('.leaflet-container').click({ position: { x: 400, y: 200 } });
  await checkScreen(page, 'obstacle');
  await fromProjectMenu(page, 'Project settings');
  await inspector(page).getByLabel('Clearance rule').selectOption('custom');
  await checkScreen(page, 'settings');
  await page.getByRole('button', { name: /^Project menu/ }).click();
  await checkScreen(page, 'menu');
});

test('every workspace of the sample, with a long name', async ({ page, launch }) => {
  await launch();
  await openSample(page);
  await selectSite(page, 'Repeater 1');
  await enter(page, 'Name', LONG_NAME);
  await expect(inspector(page).getByRole('heading', { name: LONG_NAME })).toBeVisible();
  await checkScreen(page, 'sample-site');
  await hopRows(page).first().click();
  await expect(page.getByRole('slider')).toHaveCount(2);
  await checkScreen(page, 'sample-hop');
  for (const workspace of ['Hop', 'Circuits', 'Frequencies', 'Plan']) {
    await openTab(page, 'Workspace', workspace);
    await page.waitForLoadState('networkidle');
    const tabs = await page.locator('.workspace-screens').getByRole('tab').all();
    for (const [index, tab] of (tabs.length > 0 ? tabs : [undefined]).entries()) {
      await tab?.click();
      await checkScreen(page, `sample-${workspace.toLowerCase()}-${index + 1}`);
    }
  }
});
