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
import { allPackages, filesIn, hasAddon, isCore, type Package, selectPackages } from './lib/packages.ts';
import { sampleOf } from './lib/sample.ts';
import { TARGETS } from './lib/zig.ts';
import { runSuite, wine } from './platforms/suite.ts';

/** The glibc that Node 20 needs. */
const GLIBC_MINOR = 28;

/** The platforms whose addons are run here. Each of the others builds a sample. */
const RUN = ['linux-x64', 'linux-arm64', 'win32-x64'];

/** The sizes of the samples: the addons that are only built, and the test files of a run. */
const BUILT = 3;
const NEWEST = 150;
const WINDOWS = 200;

/** Emulating arm64 is slow. It runs a routine of each shared addon, and samples of those with their own and of the rest. */
function emulated(packages: readonly Package[]): Package[] {
  const all = allPackages();
  const routines = packages.filter((pkg) => !isCore(pkg));
  const users = (core: Package): Package[] =>
    routines.filter((pkg) => dependenciesOf(pkg, all).ts.some(({ path }) => path === core.path));
  const ofCores = all.filter((pkg) => isCore(pkg) && hasAddon(pkg)).flatMap((core) => sampleOf(users(core), 1));
  return [...new Set([...ofCores, ...sampleOf(routines.filter(hasAddon), 8), ...sampleOf(packages, 16)])];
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
    for (const platform of Object.keys(TARGETS)) {
      const built = RUN.includes(platform) ? addons : closure(sampleOf(addons, BUILT)).filter(hasAddon);
      await stage(`Built for ${platform}`, () => buildForPlatforms(built, [platform]));
      await checkBinaries(built, platform, platform);
    }

    // Without the few that start a compiler, or run TypeScript in another process.
    const tests = testsOf(packages, /^test[^/]*\.ts$/).filter(
      (file) => !/'tsx'|missingTool/.test(readFileSync(file, 'utf8')),
    );
    const sample = emulated(packages);
    const bindings = testsOf(packages.filter(hasAddon), /^test\.node\.ts$/);
    const runs: Record<string, () => Promise<[Program, string[]]>> = {
      newest: async () => [nodeOf('newest'), [...new Set([...bindings, ...sampleOf(tests, NEWEST)])]],
      // It has Float16Array, and no name for it in Node-API.
      '24.4': async () => [nodeOf('24.4'), bindings],
      windows: async () => [
        await wine(),
        [...new Set([...bindings.filter((file) => tests.includes(file)), ...sampleOf(tests, WINDOWS)])],
      ],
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
