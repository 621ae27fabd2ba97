import { chromium } from '@playwright/test';
import { CHROMIUM_FLAGS, findChromium } from '../../scripts/chromium.ts';
import { startApp } from '../support/app.ts';
import { clientOf } from '../support/service.ts';
import { CALIFORNIA } from './harness.ts';

/** Runs `measure` with a new project on the California tiles. `show()` opens it in Chromium. */
export async function withApp(measure) {
  const app = await startApp();
  const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_FLAGS });
  try {
    const call = clientOf(app);
    await call('addTerrain', { path: CALIFORNIA });
    await call('newProject', { name: 'Benchmark', ground: 'real' });
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    const show = async (onLoaded) => {
      await page.goto(app.url);
      await onLoaded?.();
      await page.locator('.leaflet-tile').first().waitFor({ state: 'attached' });
      await page.waitForFunction(() => !document.querySelector('[data-painting]'));
    };
    return await measure({ call, page, show });
  } finally {
    await browser.close();
    await app.stop();
  }
}
