// npm run release [-- --registry <url>] [--pause <seconds>]: publishes what has been built: the single packages, then
// the whole library. It skips what the registry has, so it can be run again. It writes to the manifests.
import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { allPackages } from './lib/packages.ts';
import { bin, installTools, node, readJson, root, run, update } from './lib/shell.ts';

const ATTEMPTS = 5;

/** Packages published between pauses. */
const BATCH = 20;

/** Provenance needs each manifest to name the repository whose workflow publishes it. */
function nameRepository(url: string): void {
  const folders = ['', ...allPackages().map((pkg) => `packages/${pkg.path}`)];
  for (const directory of folders) {
    const file = join(root, directory, 'package.json');
    const repository = { type: 'git', url: `git+${url}.git`, ...(directory && { directory }) };
    update(file, `${JSON.stringify({ ...readJson<object>(file), repository }, null, 2)}\n`);
  }
  // Lerna publishes only from a clean tree, and its reset would undo this.
  const input = folders.map((directory) => join(directory, 'package.json')).join('\n');
  execFileSync('git', ['update-index', '--skip-worktree', '--stdin'], { cwd: root, input });
}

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
  if (GITHUB_REPOSITORY) nameRepository(`${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}`);

  const lerna = bin('lerna', 'lerna', installTools('release'));
  const throttle = pause > 0 ? [`--throttle-size=${BATCH}`, `--throttle-delay=${pause}`] : [];
  const flags = ['--yes', '--ignore-scripts', '--no-git-reset', '--loglevel=warn', ...throttle, ...registry];
  await retry(pause, () => {
    try {
      node([lerna, 'publish', 'from-package', ...flags]);
    } finally {
      // Lerna leaves its gitHead in the manifests, and would refuse the next attempt.
      spawnSync('git', ['checkout', '--', 'packages'], { cwd: root });
    }
  });

  const { version } = readJson<{ version: string }>(join(root, 'package.json'));
  await retry(pause, () => {
    const listed = spawnSync('npm', ['view', `numlet@${version}`, 'version', ...registry], { encoding: 'utf8' });
    if (listed.stdout.trim() !== version) run('npm', ['publish', '--ignore-scripts', '--loglevel=warn', ...registry]);
  });
}
