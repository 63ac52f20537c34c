// Installs with pnpm, Yarn and Bun. The registry that they are given is still empty, so any request to it fails.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check } from '../lib/checks.ts';
import { packageAt } from '../lib/packages.ts';
import { addLoaderFixtures, assertRuns, FOR_LOADERS } from './loaders.ts';
import { bun, type Program, pnpm, script } from './programs.ts';
import { Project } from './project.ts';
import type { Registry } from './registry.ts';

function managers(): Record<string, { program: Program; node?: Program }> {
  const yarn = script('@yarnpkg/cli-dist', 'yarn');
  return {
    pnpm: { program: pnpm() },
    'Yarn 1': { program: script('yarn') },
    // Plug'n'Play has no node_modules, and its own loader.
    'Yarn 4': { program: yarn, node: [...yarn, 'node'] },
    Bun: { program: bun() },
  };
}

/** `whole` is the library's tarball, and `dist` holds what `npm run pack` wrote for the packages of FOR_LOADERS. */
export async function checkManagers(registry: Registry, scratch: string, whole: string, dist: string): Promise<void> {
  const resolutions = JSON.parse(readFileSync(join(dist, 'resolutions.json'), 'utf8'));
  const checks = Object.entries(managers()).flatMap(([name, { program, node }], index) =>
    [false, true].map((singles) =>
      check(`${name} installs ${singles ? 'single packages' : 'numlet'} from tarballs alone`, async () => {
        const home = join(scratch, `manager-${index}-${singles}`);
        const project = new Project(join(home, 'project'), { ...registry.env, ...settings(registry, home, name) });
        const list = JSON.stringify(resolutions);
        if (singles && name === 'pnpm')
          await project.run(...program, 'config', 'set', '--location=project', '--json', 'overrides', list);
        else if (singles) await project.run('npm', 'pkg', 'set', '--json', `resolutions=${list}`);
        const names = FOR_LOADERS.map((path) => packageAt(path).name);
        const specs = singles ? names.map((pkg) => `${pkg}@${resolutions[pkg]}`) : [`numlet@file:${whole}`];
        await project.run(...program, 'add', ...specs);
        addLoaderFixtures(project, singles);
        await assertRuns(project, node);
      }),
    ),
  );
  await Promise.all(checks);
}

/** Keeps each manager to the test's registry, and its caches to the scratch folder. */
function settings({ url }: Registry, home: string, name: string): NodeJS.ProcessEnv {
  const yarn =
    name === 'Yarn 1'
      ? { YARN_REGISTRY: url, YARN_DISABLE_SELF_UPDATE_CHECK: 'true' }
      : { YARN_NPM_REGISTRY_SERVER: url, YARN_UNSAFE_HTTP_WHITELIST: '127.0.0.1', YARN_ENABLE_TELEMETRY: '0' };
  return {
    HOME: home,
    BUN_CONFIG_REGISTRY: url,
    pnpm_config_registry: url,
    pnpm_config_update_notifier: 'false',
    ...yarn,
  };
}
