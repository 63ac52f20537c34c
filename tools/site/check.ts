// Uses the built site in Chromium as a visitor would, and leaves screenshots in .cache/site.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { launch } from '../browser/chromium.ts';
import { check } from '../lib/checks.ts';
import { root } from '../lib/shell.ts';

export async function checkSite(url: string): Promise<void> {
  const browser = await launch();
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('response', (response) => response.ok() || response.status() === 304 || errors.push(response.url()));
  page.setDefaultTimeout(120_000);
  const shoot = (name: string) => page.screenshot({ path: join(root, `.cache/site/${name}.png`) });

  await check('a search leads to a routine', async () => {
    await page.goto(url, { waitUntil: 'networkidle' });
    await shoot('home');
    await page.getByRole('button', { name: 'Search' }).click();
    await page.locator('#localsearch-input').fill('cholesky');
    const result = page.locator('a.result[href*="packages/linalg/cholesky"]').first();
    await result.waitFor();
    await shoot('search');
    await result.click();
    await page.getByRole('heading', { name: '@numlet/linalg-cholesky' }).waitFor();
    await shoot('routine');
  });
  await check('the live page times three routines, with WebAssembly and without', async () => {
    await page.getByRole('link', { name: 'Try it' }).first().click();
    await page.getByLabel('Size').selectOption({ label: '128 by 128' });
    await page.getByRole('button', { name: 'Run' }).click();
    await page.locator('#timings tbody tr').nth(2).waitFor();
    await shoot('live');
    const text = await page.locator('#timings').innerText();
    assert.match(text, /128 by 128.*Sort of 16,384.*FFT/s);
    assert.equal(text.match(/\d ms/g)?.length, 6);
  });
  await check('no script fails, and no file is missing', () => assert.deepEqual(errors, []));
  await browser.close();
}
