import {
  addSite,
  checkScreen,
  enter,
  expect,
  hopRows,
  inspector,
  newProject,
  openSample,
  test,
} from './support.ts';

async function runFromPalette(page, words) {
  await page.keyboard.press('Control+k');
  await expect(page.getByRole('combobox', { name: 'Command, site or hop' })).toBeFocused();
  await page.keyboard.type(words);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog', { name: 'Command palette' })).toHaveCount(0);
}

test('the palette runs commands and finds sites, from any workspace and from a field', async ({
  page,
  launch,
}) => {
  await launch();
  await openSample(page);
  await page.keyboard.press('Control+k');
  await checkScreen(page, 'palette');
  await page.keyboard.type('no such thing');
  await expect(page.getByText('Nothing has that name.')).toBeVisible();
  await page.keyboard.press('Escape');
  await runFromPalette(page, 'freq work');
  await expect(page.getByRole('tab', { name: 'Frequencies' })).toHaveAttribute('aria-selected', 'true');
  await runFromPalette(page, 'repeater 2');
  await expect(inspector(page).getByRole('heading', { name: 'Repeater 2' })).toBeVisible();
  const name = inspector(page).getByLabel('Name', { exact: true });
  await name.focus();
  await runFromPalette(page, 'shortcuts');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(name).toBeFocused();
  await enter(page, 'Name', 'Łysa Góra');
  await runFromPalette(page, 'project settings');
  await expect(inspector(page)).toContainText('Project settings');
  await runFromPalette(page, 'lysa gora');
  await expect(inspector(page).getByRole('heading', { name: 'Łysa Góra' })).toBeVisible();
});

test('a hop is drawn on the map with keys alone', async ({ page, launch }) => {
  await launch();
  await newProject(page, 'No mouse', 'Practice island');
  await page.keyboard.press('k');
  await page.keyboard.press('h');
  await page.keyboard.press('Enter');
  const first = page.locator('.map-site');
  await expect(first).toHaveCount(1);
  const { x } = await first.boundingBox();
  await page.keyboard.press('ArrowRight');
  await expect.poll(async () => Math.round(x - (await first.boundingBox()).x)).toBe(80);
  await checkScreen(page, 'keyboard-aim');
  await page.keyboard.press('Enter');
  await expect(hopRows(page)).toHaveCount(1);
  await expect(page.locator('.map-site')).toHaveCount(2);
});

test("the desktop menu's Undo belongs to the text while it is being typed", async ({ page, launch }) => {
  await page.addInitScript(() => {
    window.hopline = {
      onMenuCommand(listener) {
        window.fromMenu = listener;
        return () => {};
      },
    };
  });
  await launch();
  await newProject(page, 'Menu', 'Practice island');
  await addSite(page, 'West', '-29.8015, -135.7664');
  const name = inspector(page).getByLabel('Name', { exact: true });
  await name.press('End');
  await page.keyboard.type('x');
  await expect(name).toHaveValue('Westx');
  await page.evaluate(() => window.fromMenu('undo'));
  await expect(name).toHaveValue('West');
  await name.blur();
  await page.evaluate(() => window.fromMenu('undo'));
  await expect(page.locator('.map-site')).toHaveCount(0);
});
