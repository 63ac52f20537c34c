// npm run sync [-- --check]: derives manifests, project references, the lock file, the catalogue, the functions of
// formulas, the special functions' headers, and the imports and last line of each README. It fails if packages depend
// on each other against the direction of the rooms.
import { existsSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { distributionPages } from './derive/distributions/pages.ts';
import { derivations, derivePackages } from './derive/index.ts';
import { samplersPage } from './derive/samplers/index.ts';
import { catalogue } from './lib/catalogue.ts';
import { FUNCTIONS_FILE, functionsModule } from './lib/functions.ts';
import { dependenciesOf } from './lib/graph.ts';
import { manifestOf, rootManifest, tsconfigOf } from './lib/manifest.ts';
import { allPackages, isDerived, type Package } from './lib/packages.ts';
import { readmeOf } from './lib/readme.ts';
import { layerProblems } from './lib/rooms.ts';
import { Failure, readJson, root, run, toJson, update } from './lib/shell.ts';
import { headerOf, headerPathOf } from './translate/index.ts';
import { specialFunctions } from './translate/special.ts';

type Manifest = { version?: string; dependencies?: Record<string, string>; optionalDependencies?: object };

function isLocked(all: readonly Package[]): boolean {
  const { packages } = readJson<{ packages: Record<string, Manifest> }>(join(root, 'package-lock.json'));
  const locked = Object.keys(packages).filter((key) => key.startsWith('packages/'));
  const agrees = (pkg: Package): boolean => {
    const entry = packages[pkg.folder];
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
    else update(file, text);
  };

  // One unfinished package does not hold up the rest; it is left out, with all that depend on it.
  let all = allPackages();
  put(join(root, FUNCTIONS_FILE), functionsModule(all));
  for (const [pkg, declared] of specialFunctions(all))
    put(join(pkg.dir, 'include', headerPathOf(pkg)), headerOf(pkg, 'base/special', [declared]));
  for (let count = -1; count !== all.length; ) {
    const known = all;
    count = known.length;
    all = known.filter((pkg) => {
      try {
        if (isDerived(pkg)) return Boolean(dependenciesOf(pkg, known));
        put(join(pkg.dir, 'package.json'), toJson(manifestOf(pkg, known)));
        put(join(pkg.dir, 'tsconfig.json'), toJson(tsconfigOf(pkg, known)));
        put(join(pkg.dir, 'README.md'), readmeOf(pkg, known));
        return true;
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        problems.push(error.message);
        return false;
      }
    });
  }
  const written = all.filter((pkg) => !isDerived(pkg));
  problems.push(...layerProblems(all, (pkg) => [...new Set(Object.values(dependenciesOf(pkg, all)).flat())]));
  put(join(root, 'package.json'), toJson(rootManifest(all)));
  put(join(root, 'tsconfig.json'), toJson({ files: [], references: written.map((pkg) => ({ path: pkg.folder })) }));
  put(join(root, 'docs/catalogue.md'), catalogue(all, new Map(derivations().map(({ pkg, page }) => [pkg.path, page]))));
  for (const [path, text] of distributionPages(all)) put(join(root, path), text);
  put(join(root, 'docs/samplers.md'), samplersPage(all));

  if (check) {
    if (problems.length === 0 && !isLocked(written)) problems.push('package-lock.json is stale: run `npm run sync`');
  } else if (!isLocked(written) || !written.every((pkg) => existsSync(join(root, 'node_modules', pkg.name)))) {
    run('npm install --ignore-scripts --prefer-offline --loglevel=error', [], { shell: true });
    derivePackages();
  }
  for (const name of unlockedOptionals()) problems.push(`package-lock.json lacks ${name}, so \`npm ci\` would fail`);
  if (problems.length > 0) throw new Failure(problems.join('\n'));
}
