// npm run test:browser [-- <path>...] [--sizes]: bundle sizes, then the tests and the script-tag modules in Chromium.
// --sizes prints each package's size, and stops there.
import assert from 'node:assert/strict';
import { availableParallelism } from 'node:os';
import { join, relative, sep } from 'node:path';
import { type BuildOptions, build } from 'esbuild';
import { launch, serve, visit } from './browser/chromium.ts';
import { budgetOf, bundleSize } from './browser/sizes.ts';
import { buildPackages } from './build.ts';
import { check, onACore, put, runChecks, stage } from './lib/checks.ts';
import { writeBrowserModules } from './lib/library.ts';
import { filesIn, type Package, selectPackages } from './lib/packages.ts';
import { root } from './lib/shell.ts';

const FOR_BROWSER: BuildOptions = { bundle: true, format: 'esm', platform: 'browser', logLevel: 'silent' };

const pageOf = (script: string): string => `<!doctype html><body><script type="module" src="${script}"></script>`;

async function checkSizes(packages: readonly Package[], each: boolean): Promise<void> {
  const sizes = new Map<string, number[]>();
  for (const pkg of packages) {
    const { kind, bytes } = budgetOf(pkg);
    await check(`${pkg.path} bundles`, async () => {
      const size = await onACore(bundleSize, pkg);
      sizes.set(kind, [...(sizes.get(kind) ?? []), size]);
      if (each) console.log(`${String(size).padStart(6)} ${pkg.path}`);
      assert(size < bytes, `${size} bytes; the budget (${kind}) is ${bytes}`);
    });
  }
  for (const [kind, list] of sizes) console.log(`${kind}: ${Math.min(...list)} to ${Math.max(...list)} bytes`);
}

/** Only tape gets stand-ins for Node: it is bundled apart, so that a test or a package that needs one fails. */
async function bundleTests(files: readonly string[], site: string): Promise<string[]> {
  await build({
    ...FOR_BROWSER,
    entryPoints: [join(root, 'tools/browser/harness.js')],
    outdir: site,
    alias: { path: 'path-browserify' },
    absWorkingDir: root,
    define: { __dirname: '"/"', global: 'globalThis' },
    banner: { js: 'const process = { env: {}, cwd: () => "/", nextTick: (task) => setTimeout(task) };' },
  });
  const options: BuildOptions = {
    ...FOR_BROWSER,
    outdir: join(site, 'tests'),
    outbase: join(root, 'packages'),
    splitting: true,
    plugins: [
      {
        name: 'tape',
        setup: (plugin) => plugin.onResolve({ filter: /^tape$/ }, () => ({ path: '/harness.js', external: true })),
      },
    ],
  };
  const bundled = await check('the tests bundle', () => build({ ...options, entryPoints: [...files] }));
  const url = (file: string): string => `/tests/${relative(join(root, 'packages'), file).replaceAll(sep, '/')}`;
  return bundled ? files.map((file) => url(file).replace(/\.ts$/, '.js')) : [];
}

/** A script that imports each module as it is, and compares its exports with those that Node sees. */
async function modulesScript(packages: readonly Package[]): Promise<string> {
  const lines = packages.map(async ({ name, path }, i) => {
    const expected = JSON.stringify(Object.keys(await import(name)).join());
    return `import * as m${i} from './modules/${path}.js';
await report('${path} loads from a script tag', Object.keys(m${i}).join() === ${expected} ? [] : ['its exports differ']);`;
  });
  const use = `import dvander from './modules/blas/ext/base/dvander.js';
const powers = dvander('row-major', 1, 1, 4, new Float64Array([3]), 1, new Float64Array(4), 4).join();
await report('dvander runs from a script tag', powers === '1,3,9,27' && dvander.backend === 'js' ? [] : [powers]);`;
  return [...(await Promise.all(lines)), use, "document.body.id = 'done';"].join('\n');
}

export default async function testBrowser(args: string[]): Promise<void> {
  const onlySizes = args.includes('--sizes');
  const packages = selectPackages(args.filter((arg) => arg !== '--sizes'));
  const loaded = selectPackages([...new Set([...packages.map((pkg) => pkg.path), 'blas/ext/base/dvander'])]);
  const inTests = (pattern: RegExp): string[] => packages.flatMap((pkg) => filesIn(join(pkg.dir, 'test'), pattern));
  await buildPackages(loaded, onlySizes ? [] : inTests(/\.ts$/));

  await runChecks(async (site) => {
    await stage('Measured the bundles', () => checkSizes(packages, onlySizes));
    if (onlySizes) return;
    const files = await bundleTests(inTests(/^test[^/]*(?<!\.node)\.ts$/), site);
    await writeBrowserModules(loaded, join(site, 'modules'));
    put(join(site, 'modules.js'), await modulesScript(loaded));
    put(join(site, 'modules.html'), pageOf('/modules.js'));
    put(join(site, 'tests.html'), pageOf('/harness.js'));

    const browser = await launch();
    const server = await serve(site);
    try {
      const count = Math.min(availableParallelism(), files.length);
      const pages = Array.from({ length: count }, (_, shard) => files.filter((_, i) => i % count === shard));
      const paths = ['modules.html', ...pages.map((list) => `tests.html?file=${list.join('&file=')}`)];
      await stage(`Ran in Chromium ${browser.version()}`, () =>
        Promise.all(paths.map((path) => visit(browser, server, path))),
      );
    } finally {
      server.close();
      await browser.close();
    }
  });
}
