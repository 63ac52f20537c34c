// Writes the derived packages, which the other tools then treat as any other. Every command does this first.
import { existsSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { manifestOf } from '../lib/manifest.ts';
import { allPackages, byPath, isDerived, type Package, writtenPackages } from '../lib/packages.ts';
import { Failure, root, toJson, update } from '../lib/shell.ts';
import { headerOf, headerPathOf, translateCore } from '../translate/index.ts';
import { specialFunctions } from '../translate/special.ts';
import { deriveAliases } from './aliases.ts';
import type { Derivation } from './derivation.ts';
import { writeCurves } from './distributions/loops.ts';
import { deriveDistributions } from './distributions.ts';
import { deriveFits } from './fits.ts';
import { deriveSamplers } from './samplers/index.ts';

/** The install tests set this to a list of paths, so that their copies of the repository derive only what is below those. */
const ONLY = process.env.NUMLET_DERIVE_ONLY?.split(',');

const isWanted = ({ pkg }: Derivation): boolean => ONLY?.some((path) => `${pkg.path}/`.startsWith(`${path}/`)) ?? true;

const allDerivations = (): Derivation[] => [
  ...deriveDistributions(),
  ...deriveFits(),
  ...deriveSamplers(),
  ...deriveAliases(writtenPackages()),
];

export const derivations = (): Derivation[] => allDerivations().filter(isWanted);

const linkOf = (pkg: Package): string => join(root, 'node_modules', pkg.name);

/** As npm does for a workspace. It prunes these links whenever it installs. */
function link(pkg: Package): void {
  if (existsSync(linkOf(pkg))) return;
  rmSync(linkOf(pkg), { force: true });
  mkdirSync(dirname(linkOf(pkg)), { recursive: true });
  symlinkSync(pkg.dir, linkOf(pkg), 'junction');
}

/** The headers of the derived packages, and the sources behind those and behind the special functions' headers. */
function writeScalarC(wanted: readonly Derivation[]): void {
  const cores = new Map([
    ['base/special', [...specialFunctions(writtenPackages()).values()]],
    ['base/distributions', []],
  ]);
  for (const { pkg, c } of wanted) {
    if (!c) continue;
    update(join(pkg.dir, 'include', headerPathOf(pkg)), headerOf(pkg, c.core, c.functions));
    cores.set(c.core, [...(cores.get(c.core) ?? []), ...c.functions]);
  }
  for (const [core, functions] of cores) translateCore(core, functions);
  writeCurves(cores.get('base/distributions') ?? []);
}

export function derivePackages(): void {
  const wanted = derivations();
  const all = [...writtenPackages(), ...wanted.map(({ pkg }) => pkg)].sort(byPath);
  const names = new Set<string>();
  for (const { name, folder } of all) {
    if (names.has(name)) throw new Failure(`${folder} would be a second ${name}`);
    names.add(name);
  }
  const folders = new Set(wanted.map(({ pkg }) => pkg.folder));
  for (const pkg of allPackages().filter((old) => isDerived(old) && !folders.has(old.folder))) {
    if (!names.has(pkg.name)) rmSync(linkOf(pkg), { force: true });
    rmSync(pkg.dir, { recursive: true });
  }
  writeScalarC(wanted);
  for (const { pkg, files } of wanted) {
    for (const [name, text] of Object.entries(files)) update(join(pkg.dir, name), text);
    update(join(pkg.dir, 'package.json'), toJson(manifestOf(pkg, all)));
    link(pkg);
  }
}
