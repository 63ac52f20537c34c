import { existsSync, readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';
import { check } from '../lib/checks.ts';
import { Failure } from '../lib/shell.ts';

const LONGEST_PAGE_MS = 15 * 60_000;

export function launch(): Promise<Browser> {
  const onPath = (name: string): string[] => (process.env.PATH ?? '').split(delimiter).map((dir) => join(dir, name));
  const executablePath =
    process.env.CHROMIUM ?? ['chromium', 'chromium-browser', 'google-chrome'].flatMap(onPath).find(existsSync);
  if (!executablePath) throw new Failure('Found no Chromium: install it, or set CHROMIUM to its path.');
  // Playwright already turns off background networking, component updates and sync.
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}

/** Serves a folder on loopback, under a policy that allows its own script files, WebAssembly if asked, and nothing else. */
export function serve(dir: string, allowsWasm: boolean): Promise<Server> {
  const server = createServer({ maxHeaderSize: 2 ** 20 }, (request, response) => {
    const file = join(dir, new URL(request.url as string, 'http://localhost').pathname);
    if (!/\.(js|html)$/.test(file) || !existsSync(file)) return void response.writeHead(404).end();
    response.writeHead(200, {
      'content-type': `text/${file.endsWith('.js') ? 'javascript' : 'html'}; charset=utf-8`,
      'content-security-policy': `default-src 'none'; script-src 'self'${allowsWasm ? " 'wasm-unsafe-eval'" : ''}`,
    });
    response.end(readFileSync(file));
  });
  return new Promise((resolve) => server.listen(0, '127.0.0.1', () => resolve(server)));
}

/** Opens a page whose script calls `report(name, problems)` for each check, and ends by setting the body's id. */
export async function visit(browser: Browser, server: Server, path: string): Promise<void> {
  const page = await browser.newPage();
  await page.exposeFunction('report', (name: string, problems: string[]) =>
    check(name, () => {
      if (problems.length > 0) throw new Error(problems.join('\n'));
    }),
  );
  const failed = new Promise((_, reject) => page.on('pageerror', reject));
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/${path}`;
  const finish = async (): Promise<void> => {
    await page.goto(url, { waitUntil: 'commit', timeout: LONGEST_PAGE_MS });
    await page.waitForSelector('#done', { state: 'attached', timeout: LONGEST_PAGE_MS });
  };
  await check(`${path.split('?')[0]} runs to its end`, () => Promise.race([failed, finish()]));
  await page.close();
}
