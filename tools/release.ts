// npm run release [-- --registry <url>] [--pause <seconds>]: publishes what has been built: the single packages, then
// the whole library. It skips what the registry has, so it can be run again.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { allPackages } from './lib/packages.ts';
import { bin, installTools, node, readJson, root, run, update } from './lib/shell.ts';
import { manifestFor, STAGE, stagePackage } from './lib/stage.ts';

const ATTEMPTS = 5;

/** Packages published between pauses. */
const BATCH = 20;

async function retry(pause: number, publish: () => void): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      return publish();
    } catch (error) {
      if (attempt === ATTEMPTS) throw error;
      console.log(`${(error as Error).message}. Trying again in ${pause * 2 ** attempt} s.`);
      await setTimeout(1000 * pause * 2 ** attempt);
    }
  }
}

export default async function release(args: string[]): Promise<void> {
  const options = { registry: { type: 'string' }, pause: { type: 'string', default: '30' } } as const;
  const { values } = parseArgs({ args, options });
  const pause = Number(values.pause);
  const registry = values.registry ? ['--registry', values.registry] : [];
  const { GITHUB_SERVER_URL, GITHUB_REPOSITORY } = process.env;
  const repository = GITHUB_REPOSITORY && `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}`;
  const all = allPackages();
  for (const pkg of all) stagePackage(pkg, all, repository);

  const lerna = bin('lerna', 'lerna', installTools('release'));
  const throttle = pause > 0 ? [`--throttle-size=${BATCH}`, `--throttle-delay=${pause}`] : [];
  const flags = ['--yes', '--ignore-scripts', '--no-git-reset', '--loglevel=warn', ...throttle, ...registry];
  await retry(pause, () => {
    try {
      node([lerna, 'publish', 'from-package', `--contents=${STAGE}`, ...flags]);
    } finally {
      // Lerna leaves its gitHead in the manifests, and would refuse the next attempt.
      spawnSync('git', ['checkout', '--', 'packages'], { cwd: root });
    }
  });

  const manifest = join(root, 'package.json');
  const [original, { version }] = [readFileSync(manifest), readJson<{ version: string }>(manifest)];
  update(manifest, manifestFor(root, repository));
  await retry(pause, () => {
    const listed = spawnSync('npm', ['view', `numlet@${version}`, 'version', ...registry], { encoding: 'utf8' });
    if (listed.stdout.trim() !== version) run('npm', ['publish', '--ignore-scripts', '--loglevel=warn', ...registry]);
  }).finally(() => update(manifest, original));
}
