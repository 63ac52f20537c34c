import { createRequire } from 'node:module';
import { test } from '@numlet/testing';
import { namespacesOf } from '../lib/namespaces.ts';
import { allPackages, isCore } from '../lib/packages.ts';
import { stdlib } from './peer.ts';

const require = createRequire(import.meta.url);

function found(path) {
  try {
    return stdlib(path);
  } catch (error) {
    if (error.code !== 'MODULE_NOT_FOUND') throw error;
  }
}

const parentOf = (path) => path.replace(/\/?[^/]+$/, '');
const all = allPackages().filter((pkg) => !isCore(pkg));
const paths = [...all, ...namespacesOf(all)].map(({ path }) => path).filter((path) => path.includes('/'));

// Here our released namespace has the routine under the name of stdlib's inner namespace.
const TAKEN = ['ndarray/vector'];

for (const folder of new Set(paths.map(parentOf))) {
  const theirs = found(folder);
  if (!theirs || TAKEN.includes(folder)) continue;
  test(`numlet/${folder} has each member that we share with stdlib, under stdlib's name`, async (t) => {
    const [required, imported] = [require(`numlet/${folder}`), await import(`numlet/${folder}`)];
    t.equal(imported.default, required);
    const wrong = paths
      .filter((path) => parentOf(path) === folder)
      .flatMap((path) => {
        const [member, ours] = [found(path), require(`numlet/${path}`)];
        const names = Object.keys(theirs).filter((name) => member && theirs[name] === member);
        return names
          .filter((name) => required[name] !== ours || imported[name] !== ours)
          .map((name) => `${path}: ${name}`);
      });
    t.deepEqual(wrong, []);
  });
}
