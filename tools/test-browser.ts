// npm run test:browser [-- <path>...] [--sizes]: bundle sizes, then the tests and the script-tag modules in Chromium.
// --sizes prints each package's size, and stops there.

import assert from 'node:assert/strict';
import { availableParallelism } from 'node:os';
import { join, relative, sep } from 'node:path';
import { type BuildOptions, build } from 'esbuild';
import { launch, serve, visit } from './browser/chromium.ts';
import { budgetOf, bundleOf } from './browser/sizes.ts';
import { buildPackages } from './build.ts';
import { check, onACore, put, runChecks, stage } from './lib/checks.ts';
import { closure } from './lib/graph.ts';
import { writeBrowserModules } from './lib/library.ts';
import { filesIn, type Package, selectPackages, traitsOf } from './lib/packages.ts';
import { sampleOf } from './lib/sample.ts';
import { root } from './lib/shell.ts';

const FOR_BROWSER: BuildOptions = { bundle: true, format: 'esm', platform: 'browser', logLevel: 'silent' };

/** The size of the sample that is run. Every package is measured, and loaded. */
const TEST_FILES = 200;

const pageOf = (script: string): string => `<!doctype html><body><script type="module" src="${script}"></script>`;

async function checkSizes(packages: readonly Package[], each: boolean): Promise<void> {
  const sizes = new Map<string, number[]>();
  for (const pkg of packages) {
    await check(`${pkg.path} bundles`, async () => {
      const bundle = await onACore(bundleOf, pkg);
      const { size } = bundle;
      const { kind, bytes } = budgetOf(pkg, bundle);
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
    outbase: root,
    splitting: true,
    plugins: [
      {
        name: 'tape',
        setup: (plugin) => plugin.onResolve({ filter: /^tape$/ }, () => ({ path: '/harness.js', external: true })),
      },
      {
        // The builders that make the tests' Arrow columns would compile this test, which the page's policy forbids.
        name: 'arrow',
        setup: (plugin) =>
          plugin.onLoad({ filter: /apache-arrow.builder.valid\.mjs$/ }, () => ({
            contents: 'export const createIsValidFunction = (nulls) => (value) => !nulls?.includes(value);',
          })),
      },
    ],
  };
  const bundled = await check('the tests bundle', () => build({ ...options, entryPoints: [...files] }));
  const url = (file: string): string => `/tests/${relative(root, file).replaceAll(sep, '/')}`;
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
await report('dvander runs from a script tag', powers === '1,3,9,27' && dvander.backend === 'js' ? [] : [powers]);
import dgemm from './modules/blas/base/dgemm.js';
const ones = new Float64Array(2500).fill(1);
const [first] = dgemm('row-major', 'transpose', 'transpose', 50, 50, 50, 1, ones, 50, ones, 50, 0, ones.slice(), 50);
await report('dgemm runs on the kernel that the policy allows', first === 50 && '?' + dgemm.kernel === location.search ? [] : [dgemm.kernel]);`;
  return [...(await Promise.all(lines)), use, "document.body.id = 'done';"].join('\n');
}

export default async function testBrowser(args: string[]): Promise<void> {
  const onlySizes = args.includes('--sizes');
  const packages = selectPackages(args.filter((arg) => arg !== '--sizes'));
  const loaded = selectPackages([
    ...new Set([...packages.map((pkg) => pkg.path), 'blas/ext/base/dvander', 'blas/base/dgemm']),
  ]);
  const inTests = (pattern: RegExp): string[] => packages.flatMap((pkg) => filesIn(join(pkg.dir, 'test'), pattern));
  await buildPackages(loaded, onlySizes ? [] : inTests(/\.ts$/));

  await runChecks(async (site) => {
    await stage('Measured the bundles', () => checkSizes(packages, onlySizes));
    if (onlySizes) return;
    const tests = sampleOf(inTests(/^test[^/]*(?<!\.node)\.ts$/), TEST_FILES);
    const files = await bundleTests(tests, site);
    // Only a package that has WebAssembly can tell that it is forbidden.
    const portable = packages.filter((pkg) => closure([pkg]).some((other) => traitsOf(other).wasm));
    const affected = files.filter((_, i) => portable.some(({ dir }) => tests[i].startsWith(dir + sep)));
    const exported = loaded.filter((pkg) => !traitsOf(pkg).private);
    await writeBrowserModules(exported, join(site, 'modules'));
    put(join(site, 'modules.js'), await modulesScript(exported));
    put(join(site, 'modules.html'), pageOf('/modules.js'));
    put(join(site, 'tests.html'), pageOf('/harness.js'));

    const browser = await launch();
    try {
      for (const [kernel, list] of Object.entries({ wasm: files, js: affected })) {
        const server = await serve(site, kernel === 'wasm');
        const count = Math.min(availableParallelism(), list.length);
        const pages = Array.from({ length: count }, (_, shard) => list.filter((_, i) => i % count === shard));
        const paths = [`modules.html?${kernel}`, ...pages.map((part) => `tests.html?file=${part.join('&file=')}`)];
        const title = `Ran in Chromium ${browser.version()}, with WebAssembly ${kernel === 'wasm' ? 'allowed' : 'forbidden'}`;
        await stage(title, () => Promise.all(paths.map((path) => visit(browser, server, path)))).finally(() =>
          server.close(),
        );
      }
    } finally {
      await browser.close();
    }
  });
}
