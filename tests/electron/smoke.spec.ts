import { _electron, expect, test } from '@playwright/test';
import { electronBinary, electronFolder, hasDisplay } from '../../engine/cli/desktop.ts';
import { packageFile } from '../../engine/terrain/package-files.ts';
import { testEnvironment } from '../support/cli.ts';

const executablePath = electronBinary(electronFolder());

test.skip(
  !executablePath || !hasDisplay(process.env),
  'This needs Electron’s binary on disk, and a display.',
);

test('the desktop window shows the first screen, with no Node in the page', async () => {
  const env = testEnvironment() as Record<string, string>;
  const app = await _electron.launch({ executablePath, args: [packageFile()], env });
  try {
    const page = await app.firstWindow();
    await expect(page.getByRole('button', { name: /new project/i })).toBeVisible();
    expect(page.url()).toBe('hopline://app/');
    expect(await page.evaluate(() => ['hopline' in window, 'require' in window])).toEqual([true, false]);
  } finally {
    await app.close();
  }
});
