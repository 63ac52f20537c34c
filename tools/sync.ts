// npm run sync [-- --check]: derives manifests, project references, the lock file, the catalogue, and the imports
// and last line of each README.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { catalogue } from './lib/catalogue.ts';
import { manifestOf, rootManifest, tsconfigOf } from './lib/manifest.ts';
import { allPackages, type Package } from './lib/packages.ts';
import { readmeOf } from './lib/readme.ts';
import { Failure, readJson, root, run } from './lib/shell.ts';

type Manifest = { version?: string; dependencies?: Record<string, string>; optionalDependencies?: object };

const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

function isLocked(all: readonly Package[]): boolean {
  const { packages } = readJson<{ packages: Record<string, Manifest> }>(join(root, 'package-lock.json'));
  const locked = Object.keys(packages).filter((key) => key.startsWith('packages/'));
  const agrees = (pkg: Package): boolean => {
    const entry = packages[`packages/${pkg.path}`];
    const { version, dependencies } = readJson<Manifest>(join(pkg.dir, 'package.json'));
    return entry?.version === version && isDeepStrictEqual(entry?.dependencies, dependencies);
  };
  const { version, dependencies } = readJson<Manifest>(join(root, 'package.json'));
  const rootAgrees = packages[''].version === version && isDeepStrictEqual(packages[''].dependencies, dependencies);
  return rootAgrees && locked.length === all.length && all.every(agrees);
}

/** npm leaves out another platform's binary that its registry lacks, and `npm ci` then refuses the lock file. */
function unlockedOptionals(): string[] {
  const { packages } = readJson<{ packages: Record<string, Manifest> }>(join(root, 'package-lock.json'));
  const locked = new Set(Object.keys(packages).map((key) => key.split('node_modules/').pop()));
  return Object.values(packages)
    .flatMap((entry) => Object.keys(entry.optionalDependencies ?? {}))
    .filter((name) => !locked.has(name));
}

export default function sync(args: string[]): void {
  const check = args.includes('--check');
  const problems: string[] = [];
  const put = (file: string, text: string): void => {
    if (existsSync(file) && readFileSync(file, 'utf8') === text) return;
    if (check) problems.push(`${relative(root, file)} is stale: run \`npm run sync\``);
    else writeFileSync(file, text);
  };

  // One unfinished package does not hold up the rest; it is left out, with all that depend on it.
  let all = allPackages();
  for (let count = -1; count !== all.length; ) {
    const known = all;
    count = known.length;
    all = known.filter((pkg) => {
      try {
        put(join(pkg.dir, 'package.json'), json(manifestOf(pkg, known)));
        put(join(pkg.dir, 'tsconfig.json'), json(tsconfigOf(pkg, known)));
        put(join(pkg.dir, 'README.md'), readmeOf(pkg, known));
        return true;
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        problems.push(error.message);
        return false;
      }
    });
  }
  put(join(root, 'package.json'), json(rootManifest(all)));
  put(
    join(root, 'tsconfig.json'),
    json({ files: [], references: all.map((pkg) => ({ path: `packages/${pkg.path}` })) }),
  );
  const lerna = join(root, 'lerna.json');
  put(lerna, json({ ...readJson<object>(lerna), version: readJson<Manifest>(join(root, 'package.json')).version }));
  put(join(root, 'docs/catalogue.md'), catalogue(all));

  if (check) {
    if (problems.length === 0 && !isLocked(all)) problems.push('package-lock.json is stale: run `npm run sync`');
  } else if (!isLocked(all) || !all.every((pkg) => existsSync(join(root, 'node_modules', pkg.name)))) {
    run('npm install --ignore-scripts --prefer-offline --loglevel=error', [], { shell: true });
  }
  for (const name of unlockedOptionals()) problems.push(`package-lock.json lacks ${name}, so \`npm ci\` would fail`);
  if (problems.length > 0) throw new Failure(problems.join('\n'));
}
