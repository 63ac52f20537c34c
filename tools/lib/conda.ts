// Programs from conda-forge, on a machine that has micromamba. Its builds are preferred to the copies that third parties
// put on npm, which remain for every other machine.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root, run, update } from './shell.ts';

/** The install tests point their copies of the repository here. */
export const PROGRAM_CACHE = resolve(root, process.env.NUMLET_PROGRAM_CACHE ?? '.cache/programs');

let present: boolean | undefined;

export function hasMicromamba(): boolean {
  present ??= spawnSync('micromamba', ['--version']).status === 0;
  return present;
}

/** Installs a program, such as `zig=0.15.2`, for this platform or another, unless it is there. Gives its folder. */
export function installFromCondaForge(spec: string, platform?: string): string {
  const dir = join(PROGRAM_CACHE, [...spec.split('='), platform ?? 'host'].join('-'));
  const stamp = join(dir, '.installed');
  if (existsSync(stamp)) return dir;
  console.log(`Installing ${spec} from conda-forge...`);
  const source = ['--override-channels', '--channel', 'conda-forge', ...(platform ? ['--platform', platform] : [])];
  run('micromamba', ['create', '--quiet', '--yes', '--prefix', dir, ...source, spec]);
  update(stamp, '');
  return dir;
}
