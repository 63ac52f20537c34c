// npm run docs [-- --base /numlet/] [--serve | --check]: builds the manual as a site, in dist/site.
// --serve then serves it on loopback, and --check tries it in Chromium.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { buildPackages } from './build.ts';
import { runChecks } from './lib/checks.ts';
import { replaceFiles } from './lib/library.ts';
import { bin, installTools, node, root } from './lib/shell.ts';
import { checkSite } from './site/check.ts';
import { contents, sitePages } from './site/pages.ts';
import { SEARCH_OPTIONS } from './site/search.ts';

const OUT = join(root, 'dist/site');

function configOf(base: string): string {
  const config = {
    title: 'numlet',
    description: 'Numerical routines for JavaScript and TypeScript',
    base,
    outDir: OUT,
    metaChunk: true,
    // The search index is one large file.
    vite: { build: { chunkSizeWarningLimit: 4000 } },
    head: [
      ['link', { rel: 'icon', href: 'data:,' }],
      ['style', {}, readFileSync(join(root, 'tools/site/style.css'), 'utf8')],
    ],
    themeConfig: {
      nav: [
        { text: 'Catalogue', link: '/docs/catalogue' },
        { text: 'Try it', link: '/live' },
      ],
      sidebar: contents(),
    },
  };
  // GitHub's anchors, for which the pages are written.
  return `import { slugOf } from '../../../../lib/markdown.ts';
const config = ${JSON.stringify(config)};
config.themeConfig.search = { provider: 'local', options: ${SEARCH_OPTIONS} };
export default { ...config, markdown: { attrs: { disable: true }, anchor: { slugify: slugOf } } };\n`;
}

export default async function docs(args: string[]): Promise<void> {
  const options = {
    base: { type: 'string', default: '/' },
    serve: { type: 'boolean' },
    check: { type: 'boolean' },
  } as const;
  const { values } = parseArgs({ args, options });
  const tools = installTools('site');
  const live = join(tools, 'live.ts');
  await buildPackages([], [live]);
  const { outputFiles } = await build({
    entryPoints: [live],
    bundle: true,
    minify: true,
    tsconfigRaw: {},
    write: false,
  });
  // Beside VitePress, which looks for Vue from there.
  const source = join(tools, '.cache/source');
  replaceFiles(source, {
    ...sitePages(),
    'live.md': readFileSync(join(tools, 'live.md')),
    'public/live-worker.js': outputFiles[0].contents,
    '.vitepress/config.mts': configOf(values.base),
  });
  node([bin('vitepress', 'vitepress', tools), 'build', source]);
  if (!values.serve && !values.check) return;

  const sirv = createRequire(join(tools, 'package.json'))('sirv');
  const server = createServer(sirv(OUT)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  if (values.serve) console.log(`The site is at ${url}`);
  else await runChecks(() => checkSite(url)).finally(() => server.close());
}
