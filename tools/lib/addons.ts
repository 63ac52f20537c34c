import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { addonName, filesIn, hasAddon, type Package, packageAt } from './packages.ts';
import { bin, Failure, root, update } from './shell.ts';
import { crossBuild, obtainZig, TARGETS } from './zig.ts';

type Kit = typeof import('@numlet/base-native/kit');

/** Addons by the hash of what went into them. The install tests point their copies of the repository here. */
export const ADDON_CACHE = resolve(root, process.env.NUMLET_ADDON_CACHE ?? '.cache/addons');

export function addonOf(pkg: Package, platform: string): string {
  return join(pkg.dir, 'prebuilds', platform, addonName(pkg));
}

function cachedFile(kit: Kit, pkg: Package, platform: string, byZig: boolean): string {
  const { CC, CFLAGS, LDFLAGS, ZIG } = process.env;
  const hash = createHash('sha256').update(JSON.stringify([platform, byZig ? [ZIG] : [CC, CFLAGS, LDFLAGS]]));
  const recipes = [
    join(packageAt('base/native').dir, 'lib/kit/gyp.ts'),
    ...(byZig ? [join(root, 'tools/lib/zig.ts')] : []),
  ];
  const sources = kit
    .addonPackages(pkg.dir)
    .flatMap(({ dir }) => ['src', 'include'].flatMap((part) => filesIn(join(dir, part), /\.[ch]$/)));
  for (const file of [...recipes, ...sources]) hash.update(readFileSync(file));
  return join(ADDON_CACHE, `${hash.digest('hex')}.node`);
}

/** The define shortens the build; see each_backend.h. It goes by way of make, so that no user of the kit gets it. */
async function buildWithGyp(kit: Kit, packages: readonly Package[]): Promise<void> {
  const { CPPFLAGS = '' } = process.env;
  process.env.CPPFLAGS = `${CPPFLAGS} -DNUMLET_ONLY_AVX2_HEADERS`;
  try {
    await kit.buildAddon(
      packages.map((pkg) => pkg.dir),
      { nodeGyp: bin('node-gyp'), strict: true },
    );
  } finally {
    process.env.CPPFLAGS = CPPFLAGS;
  }
}

async function build(kit: Kit, packages: readonly Package[], platform: string, byZig: boolean): Promise<void> {
  const cached = new Map(packages.map((pkg) => [pkg, cachedFile(kit, pkg, platform, byZig)]));
  const stale = packages.filter((pkg) => {
    const file = cached.get(pkg) as string;
    if (existsSync(file)) update(addonOf(pkg, platform), readFileSync(file));
    return !existsSync(file);
  });
  if (stale.length === 0) return;
  console.log(
    `Building ${stale.length} addon${stale.length === 1 ? '' : 's'} for ${platform}${byZig ? ' with zig' : ''}...`,
  );
  const store = (pkg: Package, addon: Uint8Array): void => {
    update(addonOf(pkg, platform), addon);
    // A source that was edited in the meantime would leave the addon under the wrong hash.
    if (cached.get(pkg) === cachedFile(kit, pkg, platform, byZig)) update(cached.get(pkg) as string, addon);
  };
  try {
    if (byZig) return await crossBuild(stale, platform, store);
    await buildWithGyp(kit, stale);
    for (const pkg of stale) store(pkg, readFileSync(addonOf(pkg, platform)));
  } catch (error) {
    throw new Failure((error as Error).message);
  }
}

/**
 * Builds this machine's addons, or takes them from the cache: with node-gyp, or with zig where that lacks a tool or
 * `NUMLET_CC` is `zig`. Windows always takes zig, which spares it Visual Studio.
 */
export async function buildAddons(packages: readonly Package[]): Promise<void> {
  const kit = await import('@numlet/base-native/kit');
  const platform = basename(dirname(kit.addonFile(packageAt('base/native').dir)));
  const missing = kit.missingTool();
  const wantsZig = Boolean(missing) || process.env.NUMLET_CC === 'zig' || process.platform === 'win32';
  const byZig = wantsZig && platform in TARGETS && obtainZig();
  if (byZig || !missing) return build(kit, packages.filter(hasAddon), platform, byZig);
  if (process.env.CI) throw new Failure(`Cannot build the addons: ${missing}, and no zig.`);
  console.log(`Not building the addons: ${missing}, and no zig. Every routine will run without them.`);
}

/** Builds the addons of the given platforms with zig. The packages' JavaScript must have been built. */
export async function buildForPlatforms(packages: readonly Package[], platforms: readonly string[]): Promise<void> {
  const kit = await import('@numlet/base-native/kit');
  for (const platform of platforms) await build(kit, packages.filter(hasAddon), platform, true);
}
