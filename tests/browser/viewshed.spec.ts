import { addSite, checkScreen, enter, expect, inspector, newProject, press, test } from './support.ts';

/** A point on the screen, clear of marks and panels, well inside the colour of the shortest tower. */
function colouredPoint(): { x: number; y: number } | null {
  for (const canvas of document.querySelectorAll<HTMLCanvasElement>('.viewshed-tiles canvas')) {
    const box = canvas.getBoundingClientRect();
    const { data } = canvas.getContext('2d')!.getImageData(0, 0, 256, 256);
    for (let pixel = 514; pixel < 256 * 254; pixel += 3) {
      if (![-514, -510, -256, -1, 0, 1, 256, 510, 514].every((near) => data[4 * (pixel + near) + 3] > 210))
        continue;
      const x = box.left + (((pixel % 256) + 0.5) * box.width) / 256;
      const y = box.top + (((pixel >> 8) + 0.5) * box.height) / 256;
      if (document.elementFromPoint(x, y)?.matches('.leaflet-container')) return { x, y };
    }
  }
  return null;
}

test('a viewshed follows its controls, and a click where two sites are in sight makes a repeater', async ({
  page,
  launch,
}) => {
  await launch();
  await newProject(page, 'Trial', 'Practice island');
  await addSite(page, 'West', '-29.745, -135.715');
  await addSite(page, 'East', '-29.62, -135.4');
  await press(inspector(page), 'Show viewshed');
  const legend = page.getByRole('region', { name: 'Viewshed legend' });
  const summary = inspector(page).getByText(/% of the area is in sight/);
  await expect(legend).toContainText('In sight at 30 m', { timeout: 30_000 });
  const low = Number.parseFloat(await summary.innerText());
  await enter(page, 'Target height', '200');
  await expect(legend).toContainText('In sight at 200 m');
  expect(Number.parseFloat(await summary.innerText())).toBeGreaterThan(low);
  await checkScreen(page, 'viewshed');

  await enter(page, 'Antenna here', '250');
  await inspector(page).getByLabel('Second site').selectOption({ label: 'West' });
  await enter(page, 'Antenna there', '250');
  await expect(inspector(page)).toContainText('Click a coloured place', { timeout: 30_000 });
  await expect(legend).toContainText('Up to 90 m');
  await expect(page.locator('.leaflet-zoom-anim, .leaflet-pan-anim')).toHaveCount(0);
  await checkScreen(page, 'viewshed-pair');
  await expect.poll(() => page.evaluate(colouredPoint)).not.toBeNull();
  const { x, y } = (await page.evaluate(colouredPoint))!;
  await page.mouse.click(x, y);
  await expect(inspector(page).getByRole('heading', { name: 'Repeater 1' })).toBeVisible();
  await expect(legend).toBeHidden();
});
