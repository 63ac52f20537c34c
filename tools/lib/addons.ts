import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readFileSync, renameSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import pLimit from 'p-limit';
import { filesIn, hasAddon, type Package, packageAt } from './packages.ts';
import { bin, Failure, root } from './shell.ts';

/** Addons by the hash of what went into them. The install tests point their copies of the repository here. */
export const ADDON_CACHE = resolve(root, process.env.NUMLET_ADDON_CACHE ?? '.cache/addons');

/** By a rename, as writing over a loaded addon would crash the process that has it. */
function place(from: string, to: string): void {
  mkdirSync(dirname(to), { recursive: true });
  copyFileSync(from, `${to}.${process.pid}`);
  renameSync(`${to}.${process.pid}`, to);
}

function fingerprint(inputs: readonly string[]): string {
  const { CC, CFLAGS, LDFLAGS } = process.env;
  const hash = createHash('sha256').update(JSON.stringify([process.platform, process.arch, CC, CFLAGS, LDFLAGS]));
  for (const file of inputs) hash.update(readFileSync(file));
  return hash.digest('hex');
}

/** Builds the addons that are missing or older than their sources. */
export async function buildAddons(packages: readonly Package[]): Promise<void> {
  const kit = await import('@numlet/base-native/kit');
  const recipe = join(packageAt('base/native').dir, 'lib/kit/gyp.ts');
  const stale = packages.filter(hasAddon).flatMap((pkg) => {
    const output = kit.addonFile(pkg.dir);
    const inputs = kit
      .addonPackages(pkg.dir)
      .flatMap(({ dir }) => ['src', 'include'].flatMap((part) => filesIn(join(dir, part), /\.[ch]$/)))
      .concat(recipe);
    if (existsSync(output) && inputs.every((file) => statSync(file).mtimeMs <= statSync(output).mtimeMs)) return [];
    const cached = join(ADDON_CACHE, `${fingerprint(inputs)}.node`);
    if (!existsSync(cached)) return [{ pkg, inputs, output, cached }];
    place(cached, output);
    return [];
  });
  if (stale.length === 0) return;
  const missing = kit.missingTool();
  if (missing) {
    if (process.env.CI) throw new Failure(`Cannot build the addons: ${missing}.`);
    console.log(`Not building the addons: ${missing}. Every routine will run its JavaScript path.`);
    return;
  }
  console.log(`Building ${stale.length} addon${stale.length === 1 ? '' : 's'}...`);
  const limit = pLimit(availableParallelism());
  const build = async ({ pkg, inputs, output, cached }: (typeof stale)[number]): Promise<void> => {
    await kit.buildAddon(pkg.dir, { nodeGyp: bin('node-gyp'), strict: true });
    // A source that was edited in the meantime would leave the addon under the wrong hash.
    if (cached.includes(fingerprint(inputs))) place(output, cached);
  };
  const results = await Promise.allSettled(stale.map((job) => limit(build, job)));
  const errors = results.flatMap((result) => (result.status === 'rejected' ? [result.reason.message] : []));
  if (errors.length > 0) throw new Failure(errors.join('\n'));
}
