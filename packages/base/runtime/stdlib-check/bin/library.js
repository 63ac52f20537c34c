// What the installed library has. Its own files are asked, so that there is no list to keep.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { differencesIn } from '@numlet/base-stdlib-check';

const require = createRequire(import.meta.url);

/** The pages that have tables of differences, and the folder of the routines in each. */
export const PAGES = { 'stdlib.md': '', 'hypothesis-tests.md': 'stats/' };

/** Each folder at or below `path` that has an entry file, as its path and that file. */
function entriesIn(top, entry, path = '') {
  const file = join(top, path, entry);
  const inner = readdirSync(join(top, path), { withFileTypes: true })
    .filter((item) => item.isDirectory() && item.name !== 'dist')
    .flatMap(({ name }) => entriesIn(top, entry, path ? `${path}/${name}` : name));
  return existsSync(file) ? [[path, file], ...inner] : inner;
}

/** `home` is the folder of the package `numlet`, and `project` the path that is checked. */
export function libraryAt(home, project) {
  const namespaces = new Map(entriesIn(join(home, 'dist/namespaces'), 'index.cjs'));
  const routines = entriesIn(join(home, 'dist/lib'), 'dist/index.cjs').filter(([path]) => !path.startsWith('base/'));
  const files = new Map([...routines, ...namespaces]);
  const pathsByFile = new Map([...files].map(([path, file]) => [file, path]));
  const folders = createRequire(resolve(project, 'index.js'))
    .resolve.paths('numlet')
    .filter((dir) => dir.endsWith('node_modules'));
  return {
    paths: new Map([...files.keys()].map((path) => [path.replaceAll('/', '-'), path])),
    differences: Object.entries(PAGES).flatMap(([page, folder]) =>
      differencesIn(readFileSync(join(home, 'docs', page), 'utf8'), folder),
    ),
    isNamespace: (path) => namespaces.has(path),
    memberOf(path, name) {
      const namespace = require(files.get(path));
      if (!Object.hasOwn(namespace, name)) return undefined;
      // Reading a member loads its module.
      const member = namespace[name];
      return pathsByFile.get(
        require.cache[files.get(path)].children.find(({ exports }) => exports === member)?.filename,
      );
    },
    hasProperty: (path, name) => name in require(files.get(path)),
    hasSingle: (name) => folders.some((dir) => existsSync(join(dir, name))),
  };
}
