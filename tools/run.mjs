// The entry of every npm script. It is plain JavaScript because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const { devDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

if (Object.keys(devDependencies).some((name) => !existsSync(join(root, 'node_modules', name, 'package.json')))) {
  console.log('Installing the development tools...');
  // Under `npm test -w <package>` the workspace filter is inherited, and would narrow the install.
  const env = Object.fromEntries(Object.entries(process.env).filter(([key]) => !/^npm_config_workspace/i.test(key)));
  const { status } = spawnSync('npm ci --ignore-scripts --include=dev --prefer-offline --no-audit --no-fund', {
    cwd: root,
    env,
    shell: true,
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(status ?? 1);
}

const { register } = await import('tsx/esm/api');
register();
const [task, ...args] = process.argv.slice(2);
const { default: main } = await import(`./${task}.ts`);
const { derivePackages } = await import('./derive/index.ts');
try {
  derivePackages();
  await main(args);
} catch (error) {
  console.error(error?.name === 'Failure' ? error.message : error);
  process.exitCode = 1;
}
