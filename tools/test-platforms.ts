// npm run test:platforms [-- <path>...]: builds the addons of every platform, and runs the tests in other builds of
// Node: new ones, Windows under wine, and arm64 under qemu. For x64 Linux.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildPackages } from './build.ts';
import { nodeOf } from './install/programs.ts';
import { addonOf, buildForPlatforms } from './lib/addons.ts';
import { check, output, runChecks, stage } from './lib/checks.ts';
import { closure } from './lib/graph.ts';
import { filesIn, hasAddon, type Package, selectPackages } from './lib/packages.ts';
import { TARGETS } from './lib/zig.ts';
import { runSuite, wine } from './platforms/suite.ts';

/** The glibc that Node 20 needs. */
const GLIBC_MINOR = 28;

/** Emulating arm64 is slow, so it runs the tests of the packages with kernels, and one in so many of the others. */
const ARM_SAMPLE = 8;

async function assertOldGlibc(file: string): Promise<void> {
  const needed = [...(await output('readelf', ['--version-info', file])).matchAll(/GLIBC_2\.(\d+)/g)];
  assert.deepEqual(
    needed.filter(([, minor]) => Number(minor) > GLIBC_MINOR).map(([name]) => name),
    [],
  );
}

async function checkBinaries(addons: readonly Package[], platform: string, title: string): Promise<void> {
  for (const pkg of addons) {
    await check(`${pkg.path}: the addon for ${title}`, async () => {
      const file = addonOf(pkg, platform);
      assert(readFileSync(file).includes('napi_register_module_v1'), 'it has no entry');
      if (/^linux-\w+$/.test(platform)) await assertOldGlibc(file);
      if (platform.startsWith('win32'))
        assert(!readFileSync(file).includes('node.exe'), 'it needs a host named node.exe');
    });
  }
}

export default async function testPlatforms(args: string[]): Promise<void> {
  const packages = selectPackages(args);
  const testsOf = (list: readonly Package[], pattern: RegExp): string[] =>
    list.flatMap((pkg) => filesIn(join(pkg.dir, 'test'), pattern));
  const support = testsOf(packages, /\.ts$/);
  const addons = closure(packages, support).filter(hasAddon);
  await buildPackages(packages, support);

  await runChecks(async (scratch) => {
    await checkBinaries(addons, 'linux-x64', 'this machine, by its own compiler');
    for (const platform of Object.keys(TARGETS)) {
      await stage(`Built for ${platform}`, () => buildForPlatforms(addons, [platform]));
      await checkBinaries(addons, platform, platform);
    }

    const all = /^test[^/]*\.ts$/;
    // The kit's tests start a compiler and node-gyp, which the other systems do not have here.
    const portable = /^test(?!\.kit)[^/]*\.ts$/;
    const sample = packages.filter((pkg, i) => hasAddon(pkg) || i % ARM_SAMPLE === 0);
    const bindings = testsOf(packages.filter(hasAddon), /^test\.node\.ts$/);
    await stage('Ran in the newest Node', () => runSuite('newest', nodeOf('newest'), testsOf(packages, all), scratch));
    // It has Float16Array, and no name for it in Node-API.
    await stage('Ran in Node 24.4', () => runSuite('24.4', nodeOf('24.4'), bindings, scratch));
    await stage('Ran in Node for Windows', async () =>
      runSuite('windows', await wine(), testsOf(packages, portable), scratch),
    );
    const qemu = ['-L', '/usr/aarch64-linux-gnu', ...nodeOf('arm64')];
    await stage('Ran in Node for arm64', () =>
      runSuite('arm64', ['qemu-aarch64', ...qemu], testsOf(sample, /^test\.ts$/), scratch),
    );
  });
}
