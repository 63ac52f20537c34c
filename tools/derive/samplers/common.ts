// What the derived packages of random/base and random/array share.
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { DERIVED, type Package, packageIn } from '../../lib/packages.ts';
import { Failure, readJson, root } from '../../lib/shell.ts';

const ROOM = 'packages/base/families/random';
export const PAGE = 'docs/samplers.md';

export type Kind = 'base' | 'array';

export const packageOf = (kind: Kind, path: string): Package => packageIn(`${DERIVED}/random/${kind}/${path}`);

const camelCase = (path: string): string => path.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
export const capitals = (name: string): string => name.replace(/[A-Z]/g, '_$&').toUpperCase();

/** A file of the room, as a package's test or benchmark imports it. */
export const inRoom = (pkg: Package, file: string): string => posix.relative(`${pkg.folder}/test`, `${ROOM}/${file}`);

export const rulesOf = (pkg: Package): string => `[Random numbers](${posix.relative(pkg.folder, 'docs/random.md')})`;

/** A pinned stream. The examples state its values, which come from a second implementation. */
interface Stream {
  seed: number;
  params: number[];
  first: number[];
}

/** What a definition's place adds to it. */
export interface Placed {
  core: string;
  /** The last part of its packages' paths. */
  path: string;
  name: string;
  /** The first that is pinned. */
  stream: Stream;
}

const streamsIn = (core: string): Record<string, Stream[]> =>
  readJson(join(root, ROOM, core, 'test/fixtures/streams.json'));

/** The definitions of a core. A copy of a part of the repository may lack it. */
export async function definitionsIn<T>(core: string): Promise<(T & Placed)[]> {
  const file = join(root, ROOM, core, 'samplers.ts');
  if (!existsSync(file)) return [];
  const definitions: Record<string, T & { name?: string }> = (await import(pathToFileURL(file).href)).default;
  const streams = { ...streamsIn('random'), ...streamsIn(core) };
  return Object.entries(definitions).map(([path, definition]) => {
    const { name = camelCase(path) } = definition;
    if (!streams[name]) throw new Failure(`random/base/${path} needs a pinned stream: see tools/tables/variates.py`);
    return { ...definition, core, path, name, stream: streams[name][0] };
  });
}

/** Values as an example states them. */
export const stated = (values: readonly number[], separator = ', '): string =>
  values.map((value) => (Number.isInteger(value) ? value : `~${value.toFixed(3)}`)).join(separator);

export const bullets = (notes: readonly (string | false | undefined)[]): string =>
  notes.flatMap((note) => (note ? `- ${note}` : [])).join('\n');

export const STATE_OPTIONS =
  '`state` goes on from the `state` property of another generator, and `copy: false` uses that array in place.';

export const PROPERTIES = '`seed`, `seedLength`, `state` (which can be assigned), `stateLength`, `byteLength`';
