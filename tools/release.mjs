// npm run release [-- --registry <url>] [--pause <seconds>]: publishes the tarballs that `npm run pack` wrote, and only
// those. It builds nothing and writes nothing. It is plain JavaScript, so that the job which holds the right to publish
// installs nothing. It skips what the registry has, so it can be run again.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

/** The registry limits how fast packages may come, so the release pauses after each batch. */
export const BATCH = 20;
export const PAUSE_SECONDS = 30;
const ATTEMPTS = 5;

/** The list that `npm run pack` wrote, once each tarball is known to be as it was packed. */
export function packedIn(dist) {
  if (!existsSync(join(dist, 'release.json')))
    throw new Error('There is nothing to publish: first run `npm run pack`.');
  return JSON.parse(readFileSync(join(dist, 'release.json'), 'utf8')).map((entry) => {
    const file = join(dist, entry.file);
    if (createHash('sha512').update(readFileSync(file)).digest('base64') !== entry.sha512)
      throw new Error(`${entry.file} is not the tarball that was packed.`);
    return { ...entry, file };
  });
}

/** `npm` runs that program with some arguments, and `wait` waits for some seconds. */
export async function publishAll(entries, { npm, wait, pause = PAUSE_SECONDS, log = console.log }) {
  let sincePause = 0;
  for (const { name, version, file } of entries) {
    if (sincePause === BATCH) {
      log(`Pausing for ${pause} s.`);
      await wait(pause);
      sincePause = 0;
    }
    for (let attempt = 1; ; attempt++) {
      const { status, stderr } = npm('publish', file, '--access=public', '--ignore-scripts');
      if (status === 0) sincePause++;
      if (status === 0 || npm('view', `${name}@${version}`, 'version').stdout.trim() === version) {
        log(`${name}@${version} ${status === 0 ? 'is published' : 'was there already'}.`);
        break;
      }
      if (attempt === ATTEMPTS) throw new Error(`Could not publish ${name}:\n${stderr}`);
      log(`Could not publish ${name}. Trying again in ${pause * 2 ** attempt} s.`);
      await wait(pause * 2 ** attempt);
    }
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  try {
    const options = { registry: { type: 'string' }, pause: { type: 'string', default: `${PAUSE_SECONDS}` } };
    const { registry, pause } = parseArgs({ options }).values;
    if (!(Number(pause) >= 0)) throw new Error('--pause needs a number of seconds.');
    const dist = fileURLToPath(new URL('../dist', import.meta.url));
    const flags = ['--loglevel=error', ...(registry ? ['--registry', registry] : [])];
    await publishAll(packedIn(dist), {
      npm: (...args) => spawnSync('npm', [...args, ...flags], { encoding: 'utf8' }),
      wait: (seconds) => setTimeout(1000 * seconds),
      pause: Number(pause),
    });
  } catch (error) {
    console.error(error.message);
    process.exitCode = 1;
  }
}
