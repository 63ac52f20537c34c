// Node spends up to a millisecond on each file that it loads, so each entry of a package ships as one file: an ES module
// for bundlers, which share the cores, and CommonJS for Node, which also holds the cores marked `inline`.
import { join } from 'node:path';
import { type InputOptions, type Plugin, rolldown } from 'rolldown';
import { addonTrace, bundlerShim, nodeWrapper, toCommonJs, withMethods } from './formats.ts';
import { addonName, hasAddon, type Package, resolveName, routineName, subpathsOf, variantsOf } from './packages.ts';

/** From the compiler's output, so that what ships is what was type-checked. */
const compiled = (pkg: Package, stem: string): string => join(pkg.dir, `build/js/${stem}.js`);

/** Options for rolldown: no tsconfig applies, a busy machine brings no warning, and no comments mark where each module came from. */
export const QUIET = {
  tsconfig: false,
  checks: { bundlerTimings: false },
  experimental: { attachDebugInfo: 'none' },
} as const;

async function bundle(options: InputOptions, meta: string): Promise<{ code: string; exports: string[] }> {
  const transform = { define: { 'import.meta': meta } };
  const build = await rolldown({ ...options, transform, platform: 'neutral', ...QUIET });
  const { output } = await build.generate({ format: 'esm', comments: { jsdoc: false }, codeSplitting: false });
  await build.close();
  return { code: output[0].code, exports: output[0].exports };
}

/** A bundle has no addon to find, and webpack would write the path of the machine that built it for `import.meta`. */
function forBundlers(pkg: Package, stem: string): Promise<{ code: string; exports: string[] }> {
  return bundle({ input: compiled(pkg, stem), cwd: pkg.dir, external: /^(@numlet\/|node:|#)/ }, '({})');
}

async function forNode(pkg: Package, stem: string, inlined: readonly Package[]): Promise<string> {
  const inline: Plugin = {
    name: 'inline',
    resolveId(source, importer) {
      if (source.startsWith('#'))
        return importer?.replace(/(?<=[\\/]build[\\/]js[\\/]).*/, `${source.slice(1)}.node.js`);
      if (source.startsWith('node:')) return false;
      if (!source.startsWith('@numlet/')) return null;
      const { pkg: core, subpath } = resolveName(source, inlined);
      return core ? compiled(core, `${subpath}/index`) : false;
    },
  };
  const options = { input: compiled(pkg, stem), cwd: pkg.dir, plugins: [inline] };
  // Unlike __dirname, this does not throw where a bundler has taken the file after all.
  return (await bundle({ ...options, treeshake: { moduleSideEffects: false } }, '({ dirname: module.path })')).code;
}

/** The JavaScript of a package, by its path in dist. Its ES modules also export the routine's `methods` by name. */
export async function bundlesOf(
  pkg: Package,
  inlined: readonly Package[],
  methods: readonly string[],
  lazy: readonly string[],
): Promise<Record<string, string>> {
  const files: Record<string, string> = {};
  for (const stem of variantsOf(pkg).flatMap((name) => [name, `${name}.node`])) {
    files[`${stem}.js`] = (await forBundlers(pkg, stem)).code;
  }
  for (const subpath of subpathsOf(pkg)) {
    const stem = `${subpath}/index`.slice(1);
    const routine = subpath ? undefined : routineName(pkg);
    const [{ code, exports }, flat] = await Promise.all([forBundlers(pkg, stem), forNode(pkg, stem, inlined)]);
    files[`${stem}.js`] = routine ? withMethods(code, methods) : code;
    files[`${stem}.cjs`] =
      toCommonJs(flat, routine, lazy) + (!subpath && hasAddon(pkg) ? addonTrace(addonName(pkg)) : '');
    files[`${stem}.mjs`] = routine ? withMethods(nodeWrapper(exports, routine), methods) : nodeWrapper(exports);
    if (routine) files[`${stem}.shim.cjs`] = bundlerShim(routine);
  }
  return files;
}
