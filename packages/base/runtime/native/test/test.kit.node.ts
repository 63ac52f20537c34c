import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { addonFile, buildAddon, cmake, gyp, kernels, missingTool, rebuild } from '@numlet/base-native/kit';
import { test, throws } from '@numlet/testing';

const NATIVE = dirname(import.meta.dirname);

const HEADER = `#include "numlet/base/native.h"
// int64_t numlet_in_a_comment(int64_t N);
typedef struct {
  double re;
} numlet_pair_t;
int64_t numlet_icount(numlet_order_t order, int64_t N,
                      const numlet_pair_t *X, int64_t *found);
double numlet_icount_half(double x);
void numlet_icount_scale(int64_t N, double alpha, float *X);
`;

const ADDON = `#include "numlet/base/native/binding.h"
static napi_value twice(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "twice");
  const double x = numlet_arg_double(&call);
  return numlet_return_double(&call, 2 * x);
}
NUMLET_ADDON({"twice", twice})
`;

/** A project with made-up packages, below `modules`. base/native is found beside the kit. */
function project(t, modules = 'node_modules') {
  const from = realpathSync(mkdtempSync(join(tmpdir(), 'numlet-')));
  t.teardown(() => rmSync(from, { recursive: true }));
  const at = (path) => join(from, modules, '@numlet', path);
  const install = (name, manifest, files = {}) => {
    const json = JSON.stringify({ name: `@numlet/${name}`, ...manifest });
    for (const [file, text] of Object.entries({ 'package.json': json, ...files })) {
      mkdirSync(dirname(at(`${name}/${file}`)), { recursive: true });
      writeFileSync(at(`${name}/${file}`), text);
    }
  };
  const uses = ['@numlet/base-native'];
  const files = { 'include/numlet/blas/base/icount.h': HEADER, 'src/a b.c': '' };
  install('blas-base-icount', { numlet: { sources: ['src/a b.c'], uses } }, files);
  install('only-header', { numlet: {} }, { 'include/numlet/only/header.h': '' });
  install('twice', { numlet: { addon: ['src/addon.c'], uses } }, { 'src/addon.c': ADDON });
  install('plain', { dependencies: { '@numlet/twice': '*' } });
  return { from, at };
}

function setEnv(t, name, value) {
  const before = process.env[name];
  process.env[name] = value;
  t.teardown(() => (before === undefined ? delete process.env[name] : Object.assign(process.env, { [name]: before })));
}

test('the kit lists a routine and what it uses, once, by any of its names and in either kind of install', (t) => {
  for (const modules of ['node_modules', 'node_modules/numlet/node_modules']) {
    const { from, at } = project(t, modules);
    const names = ['blas/base/icount', 'numlet/blas/base/icount', '@numlet/blas-base-icount'];
    const { includes, sources, flags } = kernels(names, { from });
    t.deepEqual(includes, [at('blas-base-icount/include'), join(NATIVE, 'include')]);
    t.deepEqual(sources, [at('blas-base-icount/src/a b.c'), join(NATIVE, 'src/runtime.c')]);
    t.ok(flags.includes('-ffp-contract=off'));
    t.ok(kernels([], { from }).includes.includes(at('only-header/include')), 'with no name, all that is installed');
  }
});

test('gyp gets relative paths, quoted where they have spaces, and no flag that C++ refuses', (t) => {
  const { from, at } = project(t);
  const { sources, flags } = gyp(['blas/base/icount'], { from });
  t.match(sources, /^"node_modules\/@numlet\/blas-base-icount\/src\/a b\.c" \S/);
  t.doesNotMatch(flags, /-std=/);
  t.match(gyp(['only/header'], { from: at('only-header'), stdlib: '.' }).includes, /^include \.$/);
  t.match(gyp(['base/native']).sources, /^[^/].*runtime\.c$/);
});

test('CMake gets a static library, or an interface where there are only headers', (t) => {
  const { from } = project(t);
  t.match(cmake(['blas/base/icount'], { from }), /add_library\(numlet STATIC\n {2}".*a b\.c"\n/);
  t.match(cmake(['only/header'], { from }), /add_library\(numlet INTERFACE\)/);
});

test("stdlib's headers follow from ours, and are written only when they change", (t) => {
  const { from } = project(t);
  const write = () => kernels(['blas/base/icount'], { from, stdlib: 'out' });
  t.equal(write().includes.at(-1), join(from, 'out'));
  const file = join(from, 'out/stdlib/blas/base/icount.h');
  const text = readFileSync(file, 'utf8');
  const lines = [
    '#include "stdlib/blas/base/shared.h"',
    'typedef numlet_pair_t stdlib_pair_t;',
    'static inline CBLAS_INT c_icount(CBLAS_LAYOUT order, CBLAS_INT N, const stdlib_pair_t *X, int64_t *found) {',
    '  return (CBLAS_INT)numlet_icount((numlet_order_t)order, N, X, found);',
    'static inline void c_icount_scale(CBLAS_INT N, float alpha, float *X) {',
    '#define c_icount_half numlet_icount_half',
  ];
  for (const line of lines) t.ok(text.split('\n').includes(line), line);
  t.doesNotMatch(text, /comment/);
  t.notOk(existsSync(join(from, 'out/stdlib/base')), 'the cores have no namesake');
  utimesSync(file, 1, 1);
  write();
  t.equal(statSync(file).mtimeMs, 1000);
});

test('the kit names what is wrong with a request', (t) => {
  const { from } = project(t);
  throws(t, () => kernels(['no/such'], { from }), RangeError, /@numlet\/no-such is not installed/);
  throws(t, () => kernels(['..'], { from }), RangeError, /is not installed/);
  throws(t, () => cmake(['plain'], { from }), RangeError, /plain has no C API/);
  throws(t, () => gyp('plain'), TypeError, /^gyp: routines must be an array of strings/);
  throws(t, () => kernels([1]), TypeError, /routines must be/);
  throws(t, () => kernels([], null), TypeError, /options must be/);
  throws(t, () => kernels([], { stdlib: true }), TypeError, /stdlib must be a path/);
});

test('the command explains itself, and fails on what it does not know', (t) => {
  const run = (...args) => spawnSync(process.execPath, [join(NATIVE, 'bin/numlet.js'), ...args], { encoding: 'utf8' });
  t.match(run('--help').stdout, /^Usage: numlet/);
  t.deepEqual(JSON.parse(run('json', 'base/native').stdout), kernels(['base/native']));
  for (const args of [[], ['toString'], ['sources', 'no/such'], ['sources', '--nothing']]) {
    const { status, stdout, stderr } = run(...args);
    t.ok(status === 1 && stdout === '' && !/^\s+at /m.test(stderr), `numlet ${args.join(' ')}: ${stderr}`);
  }
});

if (!missingTool()) {
  test('rebuild reaches the addons of dependencies, and reports one that does not compile', async (t) => {
    const { from, at } = project(t);
    const built = [];
    for await (const file of rebuild(['plain'], from)) built.push(file);
    t.deepEqual(built, [addonFile(at('twice'))]);
    const script = `console.log(require(${JSON.stringify(built[0])}).twice(21) === 42)`;
    t.equal(spawnSync(process.execPath, ['-e', script], { encoding: 'utf8' }).stdout, 'true\n');

    writeFileSync(at('twice/src/addon.c'), 'static int unused;\n');
    const nodeGyp = createRequire(import.meta.url).resolve('node-gyp/bin/node-gyp.js');
    const error = await buildAddon(at('twice'), { nodeGyp, strict: true }).catch(String);
    t.match(error, /@numlet\/twice: the addon did not build.*unused/s);
    t.ok(existsSync(built[0]), 'the old addon stays');
  });
}

if (process.platform !== 'win32') {
  test('rebuild says which tool is missing', async (t) => {
    setEnv(t, 'CC', 'no-such-compiler');
    t.match(await rebuild(['base/native']).next().catch(String), /found no C compiler \(no-such-compiler\)/);
  });
}
