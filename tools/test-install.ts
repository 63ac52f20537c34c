// npm run test:install [-- <path>...]: each way to install the library, from outside the checkout.
import assert from 'node:assert/strict';
import { lstatSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { buildPackages, closure } from './build.ts';
import { copyRepository, linkModules } from './install/copy.ts';
import { assertNative, Project, userEnv } from './install/project.ts';
import { type Registry, startRegistry } from './install/registry.ts';
import { assertContents, assertDependencies, assertPublint, assertTypesResolve, filesOf } from './install/tarballs.ts';
import { checkBundledServer, checkCProgram, checkKit, checkRebuild, checkRuns, checkTypes } from './install/uses.ts';
import { check, output, runChecks, stage } from './lib/checks.ts';
import { filesIn, type Package, packageAt, selectPackages } from './lib/packages.ts';
import { bin } from './lib/shell.ts';

const DVANDER = packageAt('blas/ext/base/dvander');

/** What the C fixtures use. */
const FOR_C = [DVANDER.path, 'blas/ext/base/znancount', 'blas/base/daxpy', 'number/float64/base/to-words'];

const namesOf = (packages: readonly Package[]): string[] => packages.map((pkg) => pkg.name);
const tarballIn = (dir: string): string => join(dir, readdirSync(dir).find((name) => name.endsWith('.tgz')) as string);
const attw = (...args: string[]): Promise<string> =>
  output(process.execPath, [
    bin('@arethetypeswrong/cli', 'attw'),
    '--profile=esm-only',
    '--no-definitely-typed',
    ...args,
  ]);

async function assertLoads(project: Project, names: readonly string[]): Promise<void> {
  assert.deepEqual(await project.report('load.mjs', ...names), []);
}

async function checkDvander(project: Project): Promise<void> {
  if (!(await check('dvander installs alone', () => project.install(DVANDER.name)))) return;
  await check('dvander brings only what it needs, in under 500 kB', () => {
    const modules = join(project.dir, 'node_modules');
    const installed = readdirSync(join(modules, '@numlet')).map((name) => `@numlet/${name}`);
    assert.deepEqual(installed.sort(), namesOf(closure([DVANDER])).sort());
    const entries = filesIn(modules, /./).map((file) => lstatSync(file));
    const files = entries.filter((entry) => entry.isFile());
    // Each file in whole blocks of 4 kB. What a folder takes depends on the file system, from nothing to a block.
    const bytes = files.reduce((sum, file) => sum + file.size, 0);
    const stored = files.reduce((sum, file) => sum + 4096 * Math.ceil(file.size / 4096), 0);
    const folders = entries.length - files.length;
    console.log(`dvander with its dependencies: ${bytes} bytes, ${stored} in whole blocks, in ${folders} folders`);
    assert(stored < 500_000, `its files take ${stored} bytes`);
  });
  await checkRuns(project, 'dvander', DVANDER.name);
  await checkTypes(project, 'dvander', DVANDER.name, []);
  await checkBundledServer(project);
  await checkRebuild(project, 'dvander', DVANDER.name);
}

async function checkSingles(packages: readonly Package[], registry: Registry, scratch: string): Promise<void> {
  const project = (name: string): Project => new Project(join(scratch, name), registry.env);
  const [all, c] = [project('all'), project('c')];
  const together = async (): Promise<void> => {
    if (!(await check('all packages install', () => all.install(...namesOf(packages))))) return;
    await check('all packages load, by require and by import', () => assertLoads(all, namesOf(packages)));
    await checkTypes(all, 'each package', DVANDER.name, namesOf(packages));
    for (const pkg of packages) {
      const dir = join(all.dir, 'node_modules', pkg.name);
      await check(`${pkg.path} depends on what it imports`, () => assertDependencies(dir, packages));
    }
  };
  // The last of each group, such as stats: there nothing but its own dependencies can be found.
  const samples = new Map(packages.map((pkg) => [pkg.path.split('/')[0], pkg]));
  const alone = [...samples].map(([group, { name }]) =>
    check(`${name} installs and loads alone`, async () => {
      const empty = project(`alone-${group}`);
      await empty.install(name);
      await assertLoads(empty, [name]);
    }),
  );
  const kit = async (): Promise<void> => {
    if (await check('the C routines install', () => c.install(...namesOf(FOR_C.map(packageAt))))) await checkKit(c);
  };
  await Promise.all([checkDvander(project('with a space')), together(), kit(), ...alone]);
}

async function checkTarballs(packages: readonly Package[], registry: Registry): Promise<void> {
  const tarballOf = (pkg: Package): string => tarballIn(join(registry.storage, pkg.name));
  for (const pkg of packages) {
    await check(`${pkg.path}: the tarball's files`, () => assertContents(pkg, filesOf(tarballOf(pkg))));
    await check(`${pkg.path}: publint`, () => assertPublint(tarballOf(pkg)));
    await check(`${pkg.path}: arethetypeswrong`, () => assertTypesResolve(tarballOf(pkg)));
    // Those two never wait for anything, and would keep the other stages from starting their commands.
    await setImmediate();
  }
  await check('dvander: the attw command', () => attw(tarballOf(DVANDER)));
}

async function checkWhole(packages: readonly Package[], project: Project, title: string): Promise<void> {
  const pairs = packages.map((pkg) => `numlet/${pkg.path}=${pkg.name}`);
  const subpaths = packages.map((pkg) => `numlet/${pkg.path}`);
  await check(`${title} gives the single packages' own objects`, () => assertLoads(project, pairs));
  await checkRuns(project, title, `numlet/${DVANDER.path}`);
  await checkTypes(project, title, `numlet/${DVANDER.path}`, subpaths);
  await checkCProgram(project, title);
}

async function checkPacked(packages: readonly Package[], tarball: string, project: Project): Promise<void> {
  await check("numlet: the tarball's files", () => {
    const files = filesOf(tarball);
    for (const pkg of packages) {
      const prefix = `node_modules/${pkg.name}/`;
      const own = files.filter((file) => file.startsWith(prefix)).map((file) => file.slice(prefix.length));
      assertContents(pkg, own);
      assert(files.includes(`dist/browser/${pkg.path}.js`), `${pkg.path} has no module for script tags`);
    }
    const known = /^(LICENSE|README.md|package.json|docs\/[^/]+|dist\/(lib|browser)\/.+|node_modules\/@numlet\/.+)$/;
    assert.equal(files.filter((file) => !known.test(file)).join(), '');
  });
  await check('numlet: publint', () => assertPublint(tarball));
  await check('numlet: the attw command', () => attw(tarball, '--entrypoints', DVANDER.path, 'base/native/kit'));
  if (!(await check('numlet installs from its tarball', () => project.install(tarball)))) return;
  await checkWhole(packages, project, 'numlet from its tarball');
  await checkRebuild(project, 'numlet', `numlet/${DVANDER.path}`);
}

export default async function testInstall(args: string[]): Promise<void> {
  const packages = closure([...selectPackages(args), ...selectPackages(FOR_C)]);
  await buildPackages(packages);

  await runChecks(async (scratch) => {
    const copy = join(scratch, 'repository');
    const inCopy = (env: NodeJS.ProcessEnv, command: string, ...rest: string[]): Promise<string> =>
      output(command, rest, { cwd: copy, env });
    await copyRepository(packages, copy);
    linkModules(packages, copy);

    // npm installs the development tools to build a git dependency, so this alone has the machine's own registry.
    const fromGit = stage('Installed from git', async () => {
      const project = new Project(join(scratch, 'git'), userEnv());
      const spec = `git+${pathToFileURL(copy)}`;
      const install = () => project.run('npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', spec);
      if (await check('numlet installs from git', install)) await checkWhole(packages, project, 'numlet from git');
    });

    const registry = await startRegistry(join(scratch, 'registry'));
    const project = (name: string): Project => new Project(join(scratch, name), registry.env);
    try {
      const pack = () => inCopy(registry.env, 'npm', 'pack', '--loglevel=error', '--pack-destination', scratch);
      if (!(await stage('Packed', () => check('npm pack builds and packs a fresh clone', pack)))) return;
      await check('the tarballs of npm run pack install without a registry', async () => {
        await inCopy(registry.env, 'npm', 'run', 'pack', '--', DVANDER.path);
        const user = project('tarballs');
        await user.install('--offline', ...filesIn(join(copy, 'dist/tarballs'), /\.tgz$/));
        assertNative(await user.report('probe.cjs', 'require', DVANDER.name), user);
      });
      const whole = stage('Checked the whole library', () =>
        checkPacked(packages, tarballIn(scratch), project('whole')),
      );
      const lerna = [bin('lerna'), 'publish', 'from-package', '--yes', '--ignore-scripts', '--registry', registry.url];
      const publish = () => inCopy(registry.env, process.execPath, ...lerna);
      if (await stage('Published', () => check('lerna publishes every package', publish))) {
        await Promise.all([
          stage('Checked the tarballs', () => checkTarballs(packages, registry)),
          stage('Checked single packages', () => checkSingles(packages, registry, scratch)),
        ]);
      }
      await check('numlet is published with npm, and installs by name', async () => {
        const user = project('by-name');
        await user.run('npm', 'publish', tarballIn(scratch), '--registry', registry.url);
        await user.install('numlet');
        assertNative(await user.report('probe.cjs', 'import', `numlet/${DVANDER.path}`), user);
      });
      await whole;
    } finally {
      await fromGit;
      registry.stop();
    }
  });
}
