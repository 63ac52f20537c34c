// Uses the built site in Chromium as a visitor would, and leaves screenshots in .cache/site.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { launch } from '../browser/chromium.ts';
import { check } from '../lib/checks.ts';
import { root } from '../lib/shell.ts';

const shoot = (page: Page, name: string) => page.screenshot({ path: join(root, `.cache/site/${name}.png`) });

const QUERIES = {
  percentile: 'stats/quantile',
  'rolling mean': 'stats/moving/mean',
  std: 'stats/stdev',
  mean: 'stats/mean',
  curve_fit: 'optimize/curve-fit',
  cholesky: 'linalg/cholesky',
};

async function checkFinding(page: Page, url: string): Promise<void> {
  await check('the first screen says what numlet is, and has the two commands', async () => {
    await page.goto(url, { waitUntil: 'networkidle' });
    await shoot(page, 'home');
    const box = await page
      .locator('pre', { hasText: /npm start.*npm test/s })
      .first()
      .boundingBox();
    assert(box && box.y + box.height < 720);
  });
  await page.getByRole('button', { name: 'Search' }).click();
  const first = page.locator('a.result').first();
  for (const [query, path] of Object.entries(QUERIES)) {
    await check(`a search for "${query}" puts ${path} first`, async () => {
      await page.locator('#localsearch-input').fill(query);
      await first.and(page.locator(`[href*="packages/${path}/"]`)).waitFor();
    });
  }
  await check("a result leads to a routine's page, whose example serves a single package too", async () => {
    await shoot(page, 'search');
    await first.click();
    await page.getByRole('heading', { name: '@numlet/linalg-cholesky' }).waitFor();
    await page.getByText('single packages', { exact: true }).first().click();
    assert.match(await page.locator('.vp-code-group .active').first().innerText(), /from '@numlet\/linalg-cholesky'/);
    await shoot(page, 'routine');
  });
  await check("the page for NumPy's users links to each routine", async () => {
    await page.goto(`${url}docs/numpy`, { waitUntil: 'networkidle' });
    await page
      .getByRole('row', { name: 'percentile' })
      .getByRole('link', { name: /^quantile/ })
      .first()
      .click();
    await page.getByRole('heading', { name: '@numlet/stats-quantile' }).waitFor();
  });
}

async function checkPhone(page: Page, url: string): Promise<void> {
  // Each page, and what must lie wholly on the screen there.
  const pages = {
    'docs/catalogue': 'td',
    'packages/math/iter/sequences/negafibonacci/': 'h1',
    'docs/performance': 'img',
    live: '.live > *',
  };
  for (const [path, selector] of Object.entries(pages)) {
    await check(`${path} fits a phone`, async () => {
      await page.goto(url + path, { waitUntil: 'networkidle' });
      await shoot(page, `phone-${path.split('/').findLast(Boolean)}`);
      const edges = await page.evaluate<number[]>(`[document.documentElement.scrollWidth,
        ...[...document.querySelectorAll('.vp-doc ${selector}')].map((part) => part.getBoundingClientRect().left + part.scrollWidth)]`);
      assert(edges.length > 1 && Math.max(...edges) <= 390, `it reaches ${Math.max(...edges)} px`);
    });
  }
}

async function checkLive(page: Page, url: string): Promise<void> {
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const run = async (side: number): Promise<void> => {
    await page.getByLabel('Size').selectOption({ label: `${side} by ${side}` });
    await button('Run').click();
  };
  /** Starts a long run, and waits until `end` has ended its worker. */
  const interrupt = async (end: () => Promise<void>): Promise<void> => {
    const [worker] = await Promise.all([page.waitForEvent('worker'), run(1024)]);
    await Promise.all([new Promise((resolve) => worker.once('close', resolve)), end()]);
  };
  await page.goto(`${url}live`, { waitUntil: 'networkidle' });
  await check('a run can be stopped', () => interrupt(() => button('Stop').click()));
  await check('leaving ends a run, so the next one has the machine and its back end to itself', async () => {
    await interrupt(() => page.getByRole('link', { name: 'Catalogue' }).first().click());
    await page.getByRole('link', { name: 'Try it' }).first().click();
    await page.getByLabel('Formula').fill('hypot(x, y) < 1');
    await run(128);
    await page.locator('#timings tbody tr').nth(3).waitFor();
    await shoot(page, 'live');
    const text = await page.locator('#timings').innerText();
    assert.match(text, /Your formula.*128 by 128.*Sort of 16,384.*FFT/s);
    assert.equal(text.match(/\d ms/g)?.length, 8);
  });
  await check('a mistake in the formula is shown', async () => {
    await page.getByLabel('Formula').fill('x ^ 2');
    await run(64);
    assert.match(await page.getByRole('alert').innerText(), /\*\*/);
  });
  await check('a failure to load is shown', async () => {
    await page.context().route('**/live-worker.js', (route) => route.abort());
    await run(64);
    await page.getByText('could not be loaded').waitFor();
  });
}

export async function checkSite(url: string): Promise<void> {
  const browser = await launch();
  const errors: string[] = [];
  const open = async (width: number, height: number, colorScheme: 'light' | 'dark'): Promise<Page> => {
    const page = await browser.newPage({ viewport: { width, height }, colorScheme });
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('response', (response) => response.ok() || response.status() === 304 || errors.push(response.url()));
    page.setDefaultTimeout(60_000);
    return page;
  };
  try {
    await checkFinding(await open(1280, 720, 'light'), url);
    await checkPhone(await open(390, 844, 'dark'), url);
    await checkLive(await open(1280, 900, 'light'), url);
    await check('no script fails, and no file is missing', () => assert.deepEqual(errors, []));
  } finally {
    await browser.close();
  }
}
