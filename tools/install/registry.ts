// A throwaway verdaccio on loopback. It has no uplink, and npm's settings and cache for it lie in the scratch folder.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { put } from '../lib/checks.ts';
import { bin, Failure, installTools } from '../lib/shell.ts';
import { userEnv } from './project.ts';

export interface Registry {
  url: string;
  /** Holds each tarball that has been published, in a folder with its package's name. */
  storage: string;
  /** An environment in which npm knows no other registry. */
  env: NodeJS.ProcessEnv;
  stop(): void;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export async function startRegistry(dir: string): Promise<Registry> {
  const address = `127.0.0.1:${await freePort()}`;
  const url = `http://${address}/`;
  const storage = join(dir, 'storage');
  const config = {
    storage,
    uplinks: {},
    packages: { '**': { access: '$all', publish: '$all' } },
    max_body_size: '100mb',
    auth: { htpasswd: { file: join(dir, 'htpasswd'), max_users: -1 } },
    web: { enable: false },
    log: { type: 'stdout', format: 'pretty', level: 'fatal' },
  };
  // JSON is YAML.
  const args = ['--config', put(join(dir, 'config.yaml'), JSON.stringify(config)), '--listen', address];
  const child = fork(bin('verdaccio', 'verdaccio', installTools('install')), args, {
    cwd: dir,
    execArgv: ['--no-warnings'],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  const stop = (): void => void child.kill();
  process.once('exit', stop);
  await new Promise((resolve, reject) => {
    child.once('message', resolve).once('exit', () => reject(new Failure('verdaccio did not start')));
  });
  // npm will not publish without a token, though this registry asks for none.
  const npmrc = put(join(dir, 'npmrc'), `@numlet:registry=${url}\n//${address}/:_authToken=unused\n`);
  const env = {
    ...Object.fromEntries(Object.entries(userEnv()).filter(([key]) => !/^npm_config_(?!nodedir)/i.test(key))),
    npm_config_userconfig: npmrc,
    npm_config_registry: url,
    npm_config_noproxy: '127.0.0.1',
    npm_config_cache: join(dir, 'cache'),
    npm_config_update_notifier: 'false',
  };
  return { url, storage, env, stop };
}
