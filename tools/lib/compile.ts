// Runs the TypeScript compiler, which writes each package's build/js and build/types.
import { cpSync, mkdirSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { dependenciesOf } from './graph.ts';
import { DERIVED, isDerived, type Package } from './packages.ts';
import { bin, node, root, update } from './shell.ts';

/** By a file, as a list of the packages would be too long a command for Windows. */
function tsc(mode: '--build' | '--project', config: object): void {
  const project = join(root, `.cache/build-${process.pid}.json`);
  update(project, JSON.stringify(config));
  try {
    node([bin('typescript', 'tsc'), mode, project]);
  } finally {
    rmSync(project);
  }
}

const referencesTo = (packages: Iterable<Package>): object[] => [...packages].map((pkg) => ({ path: pkg.dir }));

/** Each is a project of its own, which the compiler skips if it is up to date. */
export function compileWritten(packages: readonly Package[]): void {
  tsc('--build', { files: [], references: referencesTo(packages) });
}

/** These are one project, as setting up a project takes far longer than checking their few lines. */
export function compileDerived(packages: readonly Package[], all: readonly Package[]): void {
  if (packages.length === 0) return;
  const [rootDir, out] = [join(root, DERIVED), join(root, `.cache/derived-${process.pid}`)];
  const outputs = { outDir: join(out, 'js'), declarationDir: join(out, 'types') };
  const used = packages.flatMap((pkg) => dependenciesOf(pkg, all).ts).filter((pkg) => !isDerived(pkg));
  try {
    tsc('--project', {
      extends: join(root, 'tsconfig.base.json'),
      compilerOptions: { rootDir, ...outputs, composite: false, declaration: true, tsBuildInfoFile: null },
      include: packages.map((pkg) => join(pkg.dir, 'lib')),
      references: referencesTo(new Set(used)),
    });
    for (const pkg of packages) {
      rmSync(join(pkg.dir, 'build'), { recursive: true, force: true });
      mkdirSync(join(pkg.dir, 'build'));
      for (const part of ['js', 'types'])
        cpSync(join(out, part, relative(rootDir, pkg.dir), 'lib'), join(pkg.dir, 'build', part), { recursive: true });
    }
  } finally {
    rmSync(out, { recursive: true, force: true });
  }
}
