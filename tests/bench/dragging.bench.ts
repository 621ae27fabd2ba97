import { withApp } from './browser.ts';
import { median, report } from './harness.ts';

/** In the page: the time from each move of the pointer to the profile showing the new hop. */
function watchProfile() {
  let movedAt = 0;
  window.delaysMs = [];
  addEventListener('mousemove', (event) => (movedAt = event.timeStamp), true);
  new MutationObserver(() => window.delaysMs.push(performance.now() - movedAt)).observe(document.body, {
    subtree: true,
    attributeFilter: ['data-distance-m'],
  });
}

await withApp(async ({ call, page, show }) => {
  await call('edit', { type: 'addSite', name: 'Twin Peaks', at: { lat: 37.7552, lon: -122.4528 } });
  await call('edit', { type: 'addSite', name: 'Diablo', at: { lat: 37.8817, lon: -121.9142 } });
  await call('edit', { type: 'addHop', fromId: 1, toId: 2 });
  await show();
  await page.getByRole('button', { name: /^Hop from/ }).click();
  const site = page.getByRole('region', { name: 'Map' }).getByRole('button', { name: /^Diablo, / });
  await site.hover();
  const { x, y } = await site.boundingBox();
  await page.mouse.down();
  await page.evaluate(watchProfile);
  for (let step = 1; step <= 60; step++) {
    await page.mouse.move(x - 2 * step, y + step);
    await page.waitForTimeout(120);
  }
  const delaysMs = await page.evaluate(() => window.delaysMs.toSorted((a, b) => a - b));
  report('The profile following a dragged site, median', median(delaysMs), 'ms', 50);
  report('The same, slowest of nine in ten', delaysMs[Math.floor(0.9 * delaysMs.length)], 'ms', 50);
});
