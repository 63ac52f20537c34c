import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ADDON_CACHE } from '../lib/addons.ts';
import { output, put } from '../lib/checks.ts';
import { PROGRAM_CACHE } from '../lib/conda.ts';
import { root } from '../lib/shell.ts';
import { ZIG_CACHE } from '../lib/zig.ts';

/** What `npm run` adds to the environment would lead a child npm, or a command, back to this checkout. */
const FROM_NPM_RUN =
  /^(npm_(?!config_)|npm_config_(local_prefix|workspace|node_gyp|loglevel)|INIT_CWD$|NUMLET_|GITHUB_|ACTIONS_)/i;

/** The environment of a user's shell. The cache spares a copy of the repository from compiling the same addons again. */
export function userEnv(): NodeJS.ProcessEnv {
  const kept = Object.entries(process.env).filter(([key]) => !FROM_NPM_RUN.test(key));
  const path = (process.env.PATH ?? '').split(delimiter).filter((dir) => !dir.includes('node_modules'));
  return {
    ...Object.fromEntries(kept),
    PATH: path.join(delimiter),
    NUMLET_ADDON_CACHE: ADDON_CACHE,
    NUMLET_PROGRAM_CACHE: PROGRAM_CACHE,
    ZIG_GLOBAL_CACHE_DIR: ZIG_CACHE,
    DENO_NO_UPDATE_CHECK: '1',
    DO_NOT_TRACK: '1',
  };
}

/** Somebody's project, outside the checkout. */
export class Project {
  constructor(
    readonly dir: string,
    readonly env: NodeJS.ProcessEnv,
  ) {
    this.put('package.json', '{ "name": "user", "private": true }');
  }

  put(file: string, content: string | Uint8Array): string {
    return put(join(this.dir, file), content);
  }

  /** Copies in a file of fixtures/, or the contents of a folder there. */
  add(fixture: string, to = fixture): void {
    cpSync(join(root, 'tools/install/fixtures', fixture), join(this.dir, to), { recursive: true });
  }

  run(command: string, ...args: string[]): Promise<string> {
    return output(command, args, { cwd: this.dir, env: this.env });
  }

  shell(script: string): Promise<string> {
    return this.run('sh', '-ec', script);
  }

  install(...specs: string[]): Promise<string> {
    return this.run('npm', 'install', '--ignore-scripts', '--no-audit', '--no-fund', ...specs);
  }

  /** Runs a script of fixtures/, and parses what it prints. */
  async report<T>(fixture: string, ...args: string[]): Promise<T> {
    this.add(fixture);
    return JSON.parse(await this.run(process.execPath, fixture, ...args));
  }
}

/** What fixtures/probe.cjs finds. */
export interface Probe {
  backend: string;
  right: boolean;
  addons: string[];
}

/** Asserts that dvander is right, and that its addon was loaded from inside the project. */
export function assertNative(probe: Probe, project: Project): void {
  assert(probe.right, 'the result is wrong');
  assert.match(probe.backend, /^(avx2|baseline)$/);
  assert(probe.addons.some((file) => file.startsWith(project.dir) && file.endsWith('dvander.node')));
}
