import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { addonPackages, kernels, type NativePackage } from '@numlet/base-native/kit';
import { output } from '../lib/checks.ts';
import { packageAt } from '../lib/packages.ts';

export const WARNINGS = ['-Wall', '-Wextra', '-Werror'];

const NODE_HEADERS = join(process.env.npm_config_nodedir ?? dirname(dirname(process.execPath)), 'include/node');
const BINDING = join(packageAt('base/native').dir, 'src/binding/binding.c');

/** For what is linked into an addon. Nothing else may see Node's headers. */
export const NAPI = ['-isystem', NODE_HEADERS, '-DNAPI_VERSION=8'];

export const includeFlags = (dir: string): string[] => addonPackages(dir).map((pkg) => `-I${join(pkg.dir, 'include')}`);

/** One way to compile and run C. It compiles each source once, however many programs need it. */
export class Toolchain {
  private readonly objects = new Map<string, Promise<string>>();
  private readonly flags: string[];
  private files = 0;

  /** `launcher` is the command that runs what `cc` has built, if it needs one. */
  constructor(
    readonly name: string,
    private readonly dir: string,
    private readonly cc: string,
    flags: readonly string[],
    private readonly launcher: readonly string[] = [],
  ) {
    this.flags = [...kernels(['base/native']).flags, ...WARNINGS, ...flags];
    mkdirSync(dir, { recursive: true });
  }

  compile(source: string, flags: readonly string[]): Promise<string> {
    const file = join(this.dir, `${this.files++}.o`);
    const object =
      this.objects.get(source) ?? output(this.cc, [...this.flags, ...flags, '-c', source, '-o', file]).then(() => file);
    this.objects.set(source, object);
    return object;
  }

  /** The objects of the packages' kernels. */
  kernelObjects(packages: readonly NativePackage[]): Promise<string[]> {
    return Promise.all(packages.flatMap((pkg) => pkg.sources.map((file) => this.compile(file, includeFlags(pkg.dir)))));
  }

  /** The objects of the addon of the package in `dir`. */
  async addonObjects(dir: string): Promise<string[]> {
    const packages = addonPackages(dir);
    const glue = [...packages[0].addon, BINDING].map((file) => this.compile(file, [...includeFlags(dir), ...NAPI]));
    return (await Promise.all([this.kernelObjects(packages), ...glue])).flat();
  }

  /** Links objects, sources and flags into a file, and returns its path. */
  async link(inputs: readonly string[], extension = ''): Promise<string> {
    const file = join(this.dir, `${this.files++}${extension}`);
    await output(this.cc, [...this.flags, ...inputs, '-pthread', '-lm', '-o', file]);
    return file;
  }

  run(program: string, args: readonly string[] = []): Promise<string> {
    const [command, ...rest] = [...this.launcher, program, ...args];
    return output(command, rest);
  }
}
