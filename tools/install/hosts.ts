// The installed whole library where it is deployed: traced, in workerd, under Metro and under jsdom.
import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { check, onACore } from '../lib/checks.ts';
import { installTools } from '../lib/shell.ts';
import { script, workerd } from './programs.ts';
import { Project } from './project.ts';

const toolsDir = (): string => join(installTools('install'), 'node_modules');
const tool = (name: string) => createRequire(join(toolsDir(), 'any.js'))(name);

/** What Next.js's standalone output and Vercel's functions do. `project` has the fixtures of loaders/. */
export function checkTraced(project: Project, title: string): Promise<boolean> {
  return check(`${title} keeps this platform's addons when @vercel/nft traces it`, async () => {
    const trace = () => tool('@vercel/nft').nodeFileTrace([join(project.dir, 'mixed.mjs')], { base: project.dir });
    const files = [...((await onACore(trace)) as { fileList: Set<string> }).fileList];
    const deployed = new Project(`${project.dir}-traced`, project.env);
    for (const file of files) cpSync(join(project.dir, file), join(deployed.dir, file));
    assert.match(JSON.parse(await deployed.run(process.execPath, 'mixed.mjs')).backend, /^(avx2|baseline)$/);
  });
}

async function assertWorkerdTruthful(project: Project): Promise<void> {
  project.add('hosts/worker.mjs');
  project.add('hosts/workerd.capnp');
  // As wrangler bundles a worker.
  const options = { bundle: true, format: 'esm' as const, conditions: ['workerd', 'worker', 'browser'] };
  await build({
    ...options,
    entryPoints: [join(project.dir, 'hosts/worker.mjs')],
    outfile: join(project.dir, 'hosts/bundle.js'),
  });
  const [printed] = /\{.*\}/.exec(
    await project.run('sh', '-c', '"$0" test hosts/workerd.capnp 2>&1', ...workerd()),
  ) ?? [''];
  assert.deepEqual(JSON.parse(printed), { atStart: 'js', later: 'js', exp: 'js', value: 1 });
}

async function assertMetroBundles(project: Project): Promise<void> {
  project.add('hosts/native.js');
  project.add('hosts/metro.cjs');
  await project.run(process.execPath, 'hosts/metro.cjs', toolsDir());
  const found = JSON.parse(await project.run(process.execPath, 'hosts/native.bundle.js'));
  assert.deepEqual(found, { mean: 2, half: 0.5, draws: 2, oneCopy: true });
}

async function assertJsdomShuffles(project: Project): Promise<void> {
  project.add('hosts/jsdom.spec.cjs');
  const config = { testEnvironment: join(toolsDir(), 'jest-environment-jsdom'), testMatch: ['**/jsdom.spec.cjs'] };
  await project.run(...script('jest'), '--cacheDirectory=jest-cache', `--config=${JSON.stringify(config)}`);
  assert.equal(readFileSync(join(project.dir, 'jsdom.txt'), 'utf8'), 'undefined');
}

export async function checkHosts(project: Project): Promise<void> {
  await Promise.all([
    check('status() tells the truth in workerd', () => assertWorkerdTruthful(project)),
    check("every namespace bundles with Metro's default preset", () => assertMetroBundles(project)),
    check('shuffle makes a deep copy under jsdom', () => assertJsdomShuffles(project)),
  ]);
}
