import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { random } from '@numlet/testing/data';
import { Failure, root, run } from '../lib/shell.ts';
import { FAMILIES } from './registry.ts';

const here = join(root, 'tools/compare');
const cache = join(root, '.cache/compare');

/** A process that answers one line of JSON with another. Between requests it is stopped, so its threads rest too. */
export class Contestant {
  private pinned = false;
  private readonly lines: AsyncIterator<string>;

  constructor(
    readonly name: string,
    private readonly child: ChildProcess,
  ) {
    this.lines = createInterface({ input: child.stdout as NodeJS.ReadableStream })[Symbol.asyncIterator]();
  }

  async ask<T>(request: object): Promise<T> {
    this.child.kill('SIGCONT');
    this.child.stdin?.write(`${JSON.stringify(request)}\n`);
    const { done, value } = await this.lines.next();
    if (done) throw new Failure(`${this.name} stopped on ${JSON.stringify(request)}`);
    this.child.kill('SIGSTOP');
    return JSON.parse(value);
  }

  /** Keeps the main thread to one core, or frees it. A shared host slows each core at different times. */
  pin(pinned: boolean): void {
    if (pinned === this.pinned) return;
    this.pinned = pinned;
    const cores = /Cpus_allowed_list:\s*(\S+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1] as string;
    spawnSync('taskset', ['-pc', pinned ? cores.replace(/.*\D/, '') : cores, String(this.child.pid)]);
  }

  end(): void {
    this.child.kill('SIGKILL');
  }
}

const started: Contestant[] = [];
// A stopped process would not notice that this one has gone.
process.once('exit', () => {
  for (const contestant of started) contestant.end();
});
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(1));

/** Uniform values from 0.5 to 1.5, for all contestants to read. */
function writeData(): string {
  const file = join(cache, 'data.f64');
  const next = random(1);
  if (!existsSync(file))
    writeFileSync(
      file,
      new Float64Array(4e7 + 8).map(() => 0.5 + next()),
    );
  return file;
}

/** stdlib's C kernels and the limit, as one library. */
function buildLibrary(): string {
  const require = createRequire(join(here, 'package.json'));
  const manifest = require('@stdlib/utils/library-manifest');
  const configs = ['blas/ext/base/dvander', 'blas/ext/base/znancount', 'stats/strided/dcovarmtk'].map((path) => {
    const dir = join(here, 'node_modules/@stdlib', path);
    const { src, include } = manifest(
      join(dir, 'manifest.json'),
      { task: 'benchmark' },
      { basedir: dir, paths: 'posix' },
    );
    return [
      ...src.map((file: string) => join(dir, file)),
      ...include.map((folder: string) => `-I${join(dir, folder)}`),
    ];
  });
  const library = join(cache, 'peers.so');
  const flags = ['-O3', '-shared', '-fPIC', '-fno-semantic-interposition', '-Wl,-Bsymbolic', '-pthread'];
  run('cc', [
    ...flags,
    '-o',
    library,
    join(here, 'limit.c'),
    join(here, 'stdlib.c'),
    ...new Set(configs.flat()),
    '-lm',
  ]);
  return library;
}

type Row = [name: string, command: string[], variables?: object];

/** NUMPY_PYTHON and PANDAS_PYTHON name the interpreters that have NumPy with SciPy and numexpr, and pandas with bottleneck, pyarrow and polars. */
export async function startContestants(wanted: readonly string[], against?: string): Promise<Contestant[]> {
  const { OPENBLAS_CORETYPE, OPENBLAS_L2_SIZE, NUMLET_BACKEND, NUMLET_THREADS, ...inherited } = process.env;
  const { NUMPY_PYTHON = 'python3', PANDAS_PYTHON = '/usr/bin/python3' } = inherited;
  const shared = {
    ...inherited,
    COMPARE_DATA: writeData(),
    COMPARE_LIBRARY: buildLibrary(),
    PYTHONDONTWRITEBYTECODE: '1',
  };
  // tsx's CommonJS hook would rewrite the packages that a worker requires, and slow them.
  const node = [process.execPath, '--expose-gc', '--import', 'tsx/esm', join(here, 'worker.ts')];
  const python = (interpreter: string): string[] => [interpreter, join(here, 'worker.py')];
  const peers = Object.values(FAMILIES).flatMap((family) => family.peers);
  const table: Row[] = [
    ['native', node],
    ['one thread', node, { NUMLET_THREADS: '1' }],
    ['js', node, { NUMLET_BACKEND: 'js' }],
    ...(against
      ? ([
          ['other', node, { COMPARE_OTHER: against }],
          ['other js', node, { COMPARE_OTHER: against, NUMLET_BACKEND: 'js' }],
        ] satisfies Row[])
      : []),
    ['stdlib', node],
    ['stdlib C', python(NUMPY_PYTHON)],
    ...[...new Set(['numpy-ts', ...peers])].map((name): Row => [name, node]),
    ['wasm', node, { NUMLET_BACKEND: 'wasm' }],
    ['NumPy', python(NUMPY_PYTHON)],
    ['NumPy one thread', python(NUMPY_PYTHON), { OPENBLAS_NUM_THREADS: '1' }],
    ['numexpr', python(NUMPY_PYTHON)],
    ['faiss', python(NUMPY_PYTHON)],
    ['bottleneck', python(PANDAS_PYTHON)],
    ['pandas', python(PANDAS_PYTHON)],
    ['polars', python(PANDAS_PYTHON)],
    ['limit', python(NUMPY_PYTHON)],
  ];
  const contestants: Contestant[] = [];
  for (const [name, [command, ...args], variables] of table.filter(([name]) => wanted.includes(name))) {
    const child = spawn(command, [...args, name], {
      cwd: root,
      env: { ...shared, ...variables },
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    const contestant = new Contestant(name, child);
    started.push(contestant);
    // The answer shows that it has started its threads.
    await contestant.ask({ ask: 'version' });
    contestants.push(contestant);
  }
  return contestants;
}
