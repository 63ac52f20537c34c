// npm run test:platforms [-- <path>...]: builds the addons of every platform, and runs the tests in other builds of
// Node: new ones, Windows under wine, and arm64 under qemu. For x64 Linux. `--in <name>` picks one of those runs.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildPackages } from './build.ts';
import { nodeOf, type Program } from './install/programs.ts';
import { addonOf, buildForPlatforms } from './lib/addons.ts';
import { check, output, runChecks, stage } from './lib/checks.ts';
import { closure, dependenciesOf } from './lib/graph.ts';
import { allPackages, filesIn, hasAddon, isCore, type Package, packageAt, selectPackages } from './lib/packages.ts';
import { sampleOf } from './lib/sample.ts';
import { TARGETS } from './lib/zig.ts';
import { runSuite, wine } from './platforms/suite.ts';

/** The glibc that Node 20 needs. */
const GLIBC_MINOR = 28;

/** The sizes of the samples: the addons of a platform that is only built, and the test files of the newest Node. */
const BUILT = 2;
const NEWEST = 60;

/** Emulation is slow, and so is each build. This has a routine for some of the addons, and some of the other packages. */
function emulated(packages: readonly Package[]): Package[] {
  const all = allPackages();
  const routines = packages.filter((pkg) => !isCore(pkg));
  const users = (core: Package): Package[] =>
    routines.filter((pkg) => dependenciesOf(pkg, all).ts.some(({ path }) => path === core.path));
  const ofCores = sampleOf(
    all.filter((pkg) => isCore(pkg) && hasAddon(pkg) && users(pkg).length > 0),
    6,
  ).flatMap((core) => sampleOf(users(core), 1));
  return [...new Set([...ofCores, ...sampleOf(routines.filter(hasAddon), 4), ...sampleOf(packages, 12)])];
}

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
  const { values, positionals } = parseArgs({ args, options: { in: { type: 'string' } }, allowPositionals: true });
  const packages = selectPackages(positionals);
  const testsOf = (list: readonly Package[], pattern: RegExp): string[] =>
    list.flatMap((pkg) => filesIn(join(pkg.dir, 'test'), pattern));
  const support = testsOf(packages, /\.ts$/);
  const addons = closure(packages, support).filter(hasAddon);
  await buildPackages(packages, support);

  await runChecks(async (scratch) => {
    await checkBinaries(addons, 'linux-x64', 'this machine, by its own compiler');
    const sample = emulated(packages);
    const run = closure(sample, testsOf(sample, /\.ts$/)).filter(hasAddon);
    for (const platform of Object.keys(TARGETS)) {
      const isRun = platform === 'linux-arm64' || platform === 'win32-x64';
      const built = isRun ? run : [...new Set([packageAt('base/native'), ...sampleOf(addons, BUILT)])];
      await stage(`Built for ${platform}`, () => buildForPlatforms(built, [platform]));
      await checkBinaries(built, platform, platform);
    }

    // Without the few that start a compiler, or run TypeScript in another process.
    const tests = testsOf(packages, /^test[^/]*\.ts$/).filter(
      (file) => !/'tsx'|missingTool/.test(readFileSync(file, 'utf8')),
    );
    const bindings = testsOf(packages.filter(hasAddon), /^test\.node\.ts$/);
    const runs: Record<string, () => Promise<[Program, string[]]>> = {
      newest: async () => [nodeOf('newest'), [...new Set([...bindings, ...sampleOf(tests, NEWEST)])]],
      // It has Float16Array, and no name for it in Node-API.
      '24.4': async () => [nodeOf('24.4'), bindings],
      windows: async () => [await wine(), testsOf(sample, /^test[^/]*\.ts$/).filter((file) => tests.includes(file))],
      arm64: async () => [
        ['qemu-aarch64', '-L', '/usr/aarch64-linux-gnu', ...nodeOf('arm64')],
        testsOf(sample, /^test\.ts$/),
      ],
    };
    for (const [name, prepare] of Object.entries(runs).filter(([key]) => (values.in ?? key) === key)) {
      await stage(`Ran in Node ${name}`, async () => runSuite(name, ...(await prepare()), scratch));
    }
  });
}
