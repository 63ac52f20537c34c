// npm test [-- <path>...] [--coverage]: the tape tests, the examples in the docs, and the tests of the declarations.
import { fork, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { buildPackages } from './build.ts';
import { RECORDING, reportCoverage } from './lib/coverage.ts';
import { allPackages, filesIn, guides, selectPackages } from './lib/packages.ts';
import { bin, root } from './lib/shell.ts';

export interface Tally {
  passed: number;
  failed: number;
  skipped?: number;
}

const execArgv = ['--import', 'tsx/esm'];

export function runShard(files: readonly string[], env: NodeJS.ProcessEnv): Promise<Tally> {
  return new Promise((resolve) => {
    // By a message, as Windows limits the length of a command.
    const child = fork(join(root, 'tools/lib/shard.ts'), [], { cwd: root, execArgv, env: { ...process.env, ...env } });
    child.send(files);
    let tally: Tally | undefined;
    child.on('message', (message: Tally) => {
      tally = message;
    });
    child.on('close', (code, signal) => {
      if (!tally) console.log(`FAIL a test process ended early (${signal ?? `exit code ${code}`})`);
      resolve(tally ?? { passed: 0, failed: 1 });
    });
  });
}

function checkDeclarations(files: readonly string[]): Tally {
  if (files.length === 0) return { passed: 0, failed: 0 };
  const config = join(root, `.cache/types-${process.pid}.json`);
  const compilerOptions = { strict: true, noEmit: true, module: 'node20', target: 'es2023', types: [] };
  mkdirSync(join(root, '.cache'), { recursive: true });
  writeFileSync(config, JSON.stringify({ compilerOptions, files }));
  const { status } = spawnSync(process.execPath, [bin('typescript', 'tsc'), '-p', config], {
    cwd: root,
    stdio: 'inherit',
  });
  rmSync(config);
  return status === 0 ? { passed: files.length, failed: 0 } : { passed: 0, failed: 1 };
}

export function report(tallies: readonly Tally[]): void {
  const total = (key: keyof Tally): number => tallies.reduce((sum, tally) => sum + (tally[key] ?? 0), 0);
  if (total('skipped') > 0) console.log(`${total('skipped')} skipped, as this CPU lacks their instruction set`);
  console.log(`${total('passed')} passed, ${total('failed')} failed`);
  if (total('failed') > 0) process.exitCode = 1;
}

export default async function test(args: string[]): Promise<void> {
  const paths = args.filter((arg) => arg !== '--coverage');
  const withCoverage = paths.length < args.length;
  if (withCoverage) process.env.NUMLET_NO_INLINING = '1';
  const packages = selectPackages(paths);
  const files = packages.flatMap((pkg) => [
    ...filesIn(join(pkg.dir, 'test'), /^test[^/]*\.ts$/),
    join(pkg.dir, 'README.md'),
  ]);
  if (packages.length === allPackages().length) {
    files.push(...filesIn(join(root, 'tools/test'), /^test[^/]*\.ts$/), ...guides(), join(root, 'README.md'));
  }
  const declarations = packages.map((pkg) => join(pkg.dir, 'docs/types/test.ts')).filter(existsSync);
  const support = packages.flatMap((pkg) => filesIn(join(pkg.dir, 'test'), /\.ts$/));
  await buildPackages(packages, [...files, ...support, ...declarations]);

  const count = Math.min(availableParallelism(), packages.length);
  const shards = Array.from({ length: count }, (_, shard) => files.filter((_, i) => (i >> 1) % count === shard));
  const tallies = [
    checkDeclarations(declarations),
    ...(await Promise.all(shards.map((shard) => runShard(shard, withCoverage ? RECORDING : {})))),
  ];
  if (withCoverage && !reportCoverage(paths.length > 0 ? packages : undefined)) tallies.push({ passed: 0, failed: 1 });
  report(tallies);
}
