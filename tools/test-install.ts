// npm run test:install [-- <path>...]: each way to install the library, from outside the checkout.
import assert from 'node:assert/strict';
import { cpSync, lstatSync, readdirSync, statSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import build from './build.ts';
import { copyRepository, linkModules } from './install/copy.ts';
import { checkEditor } from './install/editor.ts';
import { checkExamples, checkFourUses, checkPrograms } from './install/examples.ts';
import { checkHosts, checkTraced } from './install/hosts.ts';
import { checkLoaders, FOR_LOADERS } from './install/loaders.ts';
import { checkMaintainer, FOR_MAINTAINER, TRIALS } from './install/maintainer.ts';
import { checkManagers } from './install/managers.ts';
import { checkNamespaces } from './install/namespaces.ts';
import { nodeOf, type Program, script } from './install/programs.ts';
import { assertNative, Project, userEnv } from './install/project.ts';
import { type Registry, startRegistry } from './install/registry.ts';
import {
  assertContents,
  assertDependencies,
  assertLinks,
  assertNoScripts,
  assertPublint,
  assertTypesResolve,
  filesOf,
} from './install/tarballs.ts';
import { checkTypes, FOR_TYPES } from './install/types.ts';
import {
  assertBenchmarkRuns,
  checkBenchmarks,
  checkBundledServer,
  checkCProgram,
  checkEachKind,
  checkKit,
  checkRebuild,
  checkRuns,
} from './install/uses.ts';
import { benchmarkOf, shipsBenchmark } from './lib/benchmarks.ts';
import { check, output, put, runChecks, stage } from './lib/checks.ts';
import { closure } from './lib/graph.ts';
import { namespacesOf } from './lib/namespaces.ts';
import { allPackages, filesIn, isDerived, type Package, packageAt, selectPackages, traitsOf } from './lib/packages.ts';
import { sampleOf } from './lib/sample.ts';
import { installTools, readJson, toJson } from './lib/shell.ts';
import { stageLibrary } from './lib/stage.ts';

const DVANDER = packageAt('blas/ext/base/dvander');

/** What the C fixtures use. */
const FOR_C = [DVANDER.path, 'blas/ext/base/znancount', 'blas/base/daxpy', 'number/float64/base/to-words'];

/** What the README uses: the first for its four uses, and the others from the whole library. */
const FOR_README = ['math/base/special/erfc', 'stats/grouped/mean', 'stats/ols', 'stats/ttest2'];

/** The whole library's tarball has every package. A sample of this size is also published and installed singly. */
const SINGLES = 8;

/** The size of the sample of benchmarks that run from the whole library. */
const BENCHMARKS = 12;

const namesOf = (packages: readonly Package[]): string[] => packages.map((pkg) => pkg.name);
const tarballIn = (dir: string): string => join(dir, readdirSync(dir).find((name) => name.endsWith('.tgz')) as string);
const subpathsOf = (packages: readonly Package[]): string[] =>
  packages.filter((pkg) => !traitsOf(pkg).private).map((pkg) => `numlet/${pkg.path}`);

/** Has a copy of the repository derive no more than these packages. */
const deriving = (packages: readonly Package[]): NodeJS.ProcessEnv => ({
  NUMLET_DERIVE_ONLY: [...packages.filter(isDerived).map(({ path }) => path), ...TRIALS].join(),
});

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
  await checkExamples(project, join(project.dir, 'node_modules', DVANDER.name, 'README.md'));
  await checkBundledServer(project);
  await checkRebuild(project, 'dvander', DVANDER.name);
}

async function checkSingles(packages: readonly Package[], registry: Registry, scratch: string): Promise<void> {
  const project = (name: string): Project => new Project(join(scratch, name), registry.env);
  const [all, c] = [project('all'), project('c')];
  const together = async (): Promise<void> => {
    if (!(await check('all packages install', () => all.install(...namesOf(packages))))) return;
    await check('all packages load, by require and by import', () => assertLoads(all, namesOf(packages)));
    await checkTypes(all, 'each package', (path) => packageAt(path).name, namesOf(packages));
    await checkLoaders(all, 'a single package', true);
    await checkBenchmarks(all, 'a single package', packages.filter(shipsBenchmark));
    for (const { name } of packages)
      await check(`${name} has no dead link`, () => assertLinks(join(all.dir, 'node_modules', name)));
    await checkTraced(all, 'a single package');
    await check('a published package names its repository', () => {
      const manifest = readJson<{ repository: object }>(join(all.dir, 'node_modules', DVANDER.name, 'package.json'));
      const url = 'git+https://example.invalid/numlet/numlet.git';
      assert.deepEqual(manifest.repository, { type: 'git', url, directory: DVANDER.folder });
    });
  };
  // The last of each group, such as stats: there nothing but its own dependencies can be found.
  const samples = new Map(packages.map((pkg) => [pkg.path.split('/')[0], pkg]));
  const alone = [...samples].map(([group, pkg]) =>
    check(`${pkg.name} installs, loads and runs its benchmark alone`, async () => {
      const { name } = pkg;
      const empty = project(`alone-${group}`);
      await empty.install(name);
      await assertLoads(empty, [name]);
      if (shipsBenchmark(pkg)) await assertBenchmarkRuns(empty, pkg);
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
    await check(`${pkg.path}: the tarball's files`, () => {
      const files = filesOf(tarballOf(pkg));
      assertContents(pkg, files);
      for (const file of ['LICENSE', 'README.md']) assert(files.includes(file), `it has no ${file}`);
      assertNoScripts(tarballOf(pkg));
    });
    await check(`${pkg.path}: publint`, () => assertPublint(tarballOf(pkg)));
    await check(`${pkg.path}: arethetypeswrong`, () => assertTypesResolve(tarballOf(pkg)));
    // Those two never wait for anything, and would keep the other stages from starting their commands.
    await setImmediate();
  }
}

async function checkWhole(packages: readonly Package[], project: Project, title: string): Promise<void> {
  await check(`${title} loads, by require and by import`, () => assertLoads(project, subpathsOf(packages)));
  await checkRuns(project, title, `numlet/${DVANDER.path}`);
  await checkCProgram(project, title);
  await checkExamples(project, join(project.dir, 'node_modules/numlet/README.md'));
}

async function checkPacked(packages: readonly Package[], tarball: string, project: Project): Promise<void> {
  await check("numlet: the tarball's files", () => {
    const files = filesOf(tarball);
    for (const pkg of packages) {
      const prefix = `dist/lib/${pkg.path}/`;
      const own = files.filter((file) => file.startsWith(prefix)).map((file) => file.slice(prefix.length));
      assert(isDerived(pkg) || files.includes(`${pkg.folder}/README.md`), `${pkg.path} has no README`);
      assertContents(pkg, own);
      assert.equal(
        files.includes(`dist/browser/${pkg.path}.js`),
        !traitsOf(pkg).private,
        `${pkg.path} for script tags`,
      );
    }
    const known =
      /^(LICENSE|README.md|CONTRIBUTING.md|package.json|docs\/.+|packages\/.+\/(README.md|docs\/[^/]+\.svg)|dist\/(lib|namespaces|browser|benchmarks)\/.+)$/;
    assert.equal(files.filter((file) => !known.test(file)).join(), '');
  });
  await check("numlet: one platform's tarball is under 5 MB", () => {
    const { size } = statSync(tarball);
    const platforms = new Set(filesOf(tarball).flatMap((file) => /prebuilds\/[^/]+/.exec(file) ?? []));
    console.log(`numlet's tarball: ${size} bytes, with the addons of ${platforms.size} platforms`);
    assert(size < 5e6 || platforms.size > 1);
  });
  await check('numlet: no scripts', () => assertNoScripts(tarball));
  await check('numlet: publint', () => assertPublint(tarball));
  // It searches all the tarball's files at each import, so a large namespace would take many minutes.
  await check('numlet: arethetypeswrong', () =>
    assertTypesResolve(tarball, ['interpolate', DVANDER.path, 'base/native/kit']),
  );
  if (!(await check('numlet installs from its tarball', () => project.install(tarball)))) return;
  const title = 'numlet from its tarball';
  const namespaces = namespacesOf(packages).map(({ path }) => join('numlet', path));
  await check(`${title} has no dead link`, () => assertLinks(join(project.dir, 'node_modules/numlet')));
  await checkWhole(packages, project, title);
  await checkNamespaces(project, packages);
  await checkPrograms(project);
  await checkTypes(project, title, (path) => `numlet/${path}`, [...subpathsOf(packages), ...namespaces]);
  await checkLoaders(project, title, false);
  await Promise.all([
    checkEachKind(project, packages),
    checkEditor(project, packages),
    checkHosts(project),
    checkTraced(project, title),
    checkBenchmarks(project, title, sampleOf(packages.filter(shipsBenchmark), BENCHMARKS)),
  ]);
  await check("stdlib and numlet accept each other's ndarrays", async () =>
    assert.equal(await project.report('interop.cjs', join(installTools('compare'), 'node_modules')), 18),
  );
  await checkRebuild(project, 'numlet', `numlet/${DVANDER.path}`);
}

/** A copy that is built whole needs all that its benchmarks use, and all that their benchmarks use in turn. */
function withAllTheyNeed(chosen: readonly Package[]): Package[] {
  const next = closure(chosen, chosen.filter(shipsBenchmark).map(benchmarkOf));
  return next.some((pkg) => !chosen.some(({ path }) => path === pkg.path)) ? withAllTheyNeed(next) : next;
}

/** A repository with these packages, and npm's arguments to install it. */
async function gitInstallOf(packages: readonly Package[], copy: string): Promise<string[]> {
  await copyRepository(packages, copy);
  return ['install', '--prefer-offline', '--no-audit', '--no-fund', `git+${pathToFileURL(copy)}`];
}

/** npm installs the development tools to build a git dependency, so these alone have the machine's own registry. */
async function checkFromGit(packages: readonly Package[], scratch: string): Promise<void> {
  const args = await gitInstallOf(packages, join(scratch, 'git-repository'));
  const project = new Project(join(scratch, 'git'), { ...userEnv(), ...deriving(packages) });
  if (await check('numlet installs from git', () => project.run('npm', ...args))) {
    await checkWhole(packages, project, 'numlet from git');
  }
  await check(
    'npm 12 installs from git only with --allow-git, and a machine with no compiler gets addons',
    async () => {
      const few = withAllTheyNeed([DVANDER, packageAt('base/distributions')]);
      const small = await gitInstallOf(few, join(scratch, 'git-12-repository'));
      const [node] = nodeOf('newest');
      const PATH = dirname(node) + delimiter + project.env.PATH;
      const user = new Project(join(scratch, 'git-12'), {
        ...userEnv(),
        ...deriving(few),
        PATH,
        CC: 'no-such-compiler',
      });
      const npm: Program = [node, script('npm')[1]];
      await assert.rejects(user.run(...npm, ...small), /EALLOWGIT/);
      await user.run(...npm, ...small, '--allow-git=root');
      assertNative(await user.report('probe.cjs', 'require', `numlet/${DVANDER.path}`), user);
    },
  );
}

export default async function testInstall(args: string[]): Promise<void> {
  const all = allPackages();
  const packages = withAllTheyNeed([
    ...(args.length > 0 ? selectPackages(args) : sampleOf(all, SINGLES)),
    ...selectPackages([...FOR_C, FOR_README[0], ...FOR_LOADERS, ...FOR_TYPES, ...FOR_MAINTAINER]),
  ]);
  await build([]);
  for (const folder of ['install', 'compare']) installTools(folder);
  for (const name of ['22.11', 'newest'] as const) nodeOf(name);

  await runChecks(async (scratch) => {
    const copy = join(scratch, 'repository');
    await copyRepository(packages, copy);
    linkModules(packages, copy);
    const fromGit = stage('Installed from git', () =>
      checkFromGit(process.env.CHECK_ALL ? all : withAllTheyNeed(selectPackages([...FOR_C, ...FOR_README])), scratch),
    );
    for (const pkg of all)
      await check(`${pkg.path} depends on what it imports`, () => assertDependencies(pkg.dir, all));

    const registry = await startRegistry(join(scratch, 'registry'));
    const project = (name: string): Project => new Project(join(scratch, name), registry.env);
    const npm = (...rest: string[]): Promise<string> => {
      const env = {
        ...registry.env,
        ...deriving(packages),
        GITHUB_SERVER_URL: 'https://example.invalid',
        GITHUB_REPOSITORY: 'numlet/numlet',
      };
      return output('npm', rest, { cwd: copy, env });
    };
    try {
      const pack = () => npm('pack', '--loglevel=error', '--pack-destination', scratch);
      if (!(await stage('Packed', () => check('npm pack builds and packs a fresh clone', pack)))) return;
      await check('the tarball of npm pack installs where scripts are refused', () =>
        project('strict').run(
          ...nodeOf('newest'),
          script('npm')[1],
          'install',
          '--strict-allow-scripts',
          '--no-audit',
          tarballIn(scratch),
        ),
      );
      for (const [k, page] of ['README.md', 'packages/math/base/special/erfc/README.md'].entries()) {
        const env = { ...registry.env, ...deriving(packages), NUMLET: copy };
        await checkFourUses(new Project(join(scratch, `uses-${k}`), env), join(copy, page));
      }
      await check('the tarballs of npm run pack install without a registry', async () => {
        await npm('run', 'pack', '--', DVANDER.path, ...FOR_LOADERS);
        const user = project('tarballs');
        await user.install('--offline', ...filesIn(join(copy, 'dist/tarballs'), /\.tgz$/));
        assertNative(await user.report('probe.cjs', 'require', DVANDER.name), user);
        assertLinks(join(user.dir, 'node_modules', DVANDER.name));
      });
      await stage('Installed with other managers', () =>
        checkManagers(registry, scratch, tarballIn(scratch), join(copy, 'dist')),
      );
      const whole = stage('Checked the whole library', async () => {
        const user = project('whole');
        await output('npm', ['pack', '--loglevel=error', '--pack-destination', user.dir, stageLibrary()], {
          env: registry.env,
        });
        await checkPacked(all, tarballIn(user.dir), user);
      });
      const release = () => npm('run', 'release', '--', '--registry', registry.url, '--pause', '0.1');
      const publish = async (): Promise<void> => {
        await npm('run', 'pack');
        await output(process.execPath, ['tools/install/fixtures/packed.mjs', 'dist'], { cwd: copy, env: registry.env });
        put(join(copy, DVANDER.folder, 'lib/main.ts'), '// Work that is not committed.\n');
        const changes = () => output('git', ['diff', 'HEAD'], { cwd: copy });
        const before = await changes();
        assert.match(await release(), /Pausing for 0.1 s/);
        assert.equal(await changes(), before);
        cpSync(join(DVANDER.dir, 'lib/main.ts'), join(copy, DVANDER.folder, 'lib/main.ts'));
      };
      if (await stage('Published', () => check('npm run release publishes everything, and changes no file', publish))) {
        await Promise.all([
          stage('Checked the tarballs', () => checkTarballs(packages, registry)),
          stage('Checked single packages', () => checkSingles(packages, registry, scratch)),
          check('npm run release can be run again', async () => {
            const list = join(copy, 'dist/release.json');
            put(list, toJson(readJson<object[]>(list).slice(-3)));
            assert.equal((await release()).match(/was there already/g)?.length, 3);
          }),
        ]);
      }
      await check('numlet installs by name', async () => {
        const user = project('by-name');
        await user.install('numlet');
        assertNative(await user.report('probe.cjs', 'import', `numlet/${DVANDER.path}`), user);
      });
      await stage('Added packages', () => checkMaintainer(copy, npm, project('derived')));
      await whole;
    } finally {
      await fromGit;
      registry.stop();
    }
  });
}
