import { Addon, type Kernel } from '@numlet/base-native';

type Portable = { crossover: number; load(): object | null };

const NAME = '@numlet/base-elementary';

/** The addon reports the widest build that any of its functions has. Most have none beyond AVX2. */
class Avx2Addon extends Addon<object> {
  override get kernel(): Kernel {
    return super.kernel === 'avx512' ? 'avx2' : super.kernel;
  }
}

/** The family's addon, for one function. */
export function addonFor(crossover: number, portable?: Portable): Addon<object> {
  return new Avx2Addon(import.meta, NAME, crossover, portable);
}

/** The same, for a function of src/exp_ln.c, which also has a build for AVX-512. */
export function avx512AddonFor(crossover: number, portable?: Portable): Addon<object> {
  return new Addon(import.meta, NAME, crossover, portable);
}
