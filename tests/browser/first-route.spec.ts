// The steps of docs/first-route.md, whose pictures come from here.
import {
  addSite,
  checkScreen,
  expect,
  hopRows,
  inspector,
  openTab,
  press,
  routeList,
  test,
} from './support.ts';

test('the first route of the manual', async ({ page, launch }) => {
  await launch();
  await page.getByRole('button', { name: /^Empty practice project/ }).click();
  await expect(routeList(page)).toBeVisible();
  await addSite(page, 'West', '-29.8015, -135.7664');
  await addSite(page, 'East', '-29.4129, -134.9921');
  await page.keyboard.press('r');
  for (const name of [/^West,/, /^East,/])
    await page.locator('.leaflet-container').getByRole('button', { name }).click();
  await expect(page.getByRole('table', { name: 'Routes found' })).toBeVisible({ timeout: 90_000 });
  await checkScreen(page, 'first-route-found');
  await press(inspector(page), 'Accept route A');
  await hopRows(page).first().click();
  await expect(page.getByRole('slider')).toHaveCount(2);
  await checkScreen(page, 'first-route-profile');
  await press(inspector(page), 'Design it for me…');
  await checkScreen(page, 'first-route-design');
  await page.getByRole('dialog').locator('[type=submit]').click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await openTab(page, 'Workspace', 'Hop');
  await expect(page.getByText('Fade margin').filter({ visible: true }).first()).toBeVisible();
  await checkScreen(page, 'first-route-sheet');
  await press(page.getByRole('banner'), 'Export');
  await expect(page.getByRole('radio', { name: /^Survey pack, with every format/ })).toBeChecked();
});
