import Complex128Array from '@numlet/array-complex128';
import fft from '@numlet/fft-fft';
import rfft from '@numlet/fft-rfft';
import array from '@numlet/ndarray-array';
import FFT from 'fft.js';
import * as jax from '../jax.browser.ts';
import { np, reading, tensor } from '../numpy-ts.browser.ts';
import { type Race, values } from '../page.ts';

function race(name: 'fft' | 'rfft', n: number): Race {
  const isReal = name === 'rfft';
  const floats = values(isReal ? n : 2 * n, 0);
  const parts = new Float64Array(isReal ? n + 2 : 2 * n);
  const x = isReal ? array(floats) : array(new Complex128Array(floats.buffer));
  const out = array(new Complex128Array(parts.buffer));
  const { assign } = isReal ? rfft : fft;
  const plan = new FFT(n);
  const [data, theirs] = [Array.from(floats), plan.createComplexArray()];
  const held = tensor(floats, [n], isReal ? 'float64' : 'complex128');
  const [real, imag] = [0, 1].map((part) => jax.held(isReal ? floats : floats.filter((_, i) => i % 2 === part)));
  const transform = jax.jit((re, im) => (isReal ? jax.jnp.fft.rfft(re) : jax.jnp.fft.fft({ real: re, imag: im })));
  return {
    work: `${name}, ${n} points`,
    ours() {
      assign(x, out);
      return parts[2];
    },
    peers: {
      'fft.js'() {
        if (isReal) plan.realTransform(theirs, data);
        else plan.transform(theirs, data);
        return theirs[2];
      },
      'jax-js'() {
        const result = transform(real.ref, imag.ref);
        result.imag.dataSync();
        return jax.elementOf(result.real, 1);
      },
      'numpy-ts': reading(2, () => np.fft[name](held)),
    },
  };
}

// fft.js takes only powers of two.
export default (['fft', 'rfft'] as const).flatMap((name) => [256, 4096, 65_536, 2 ** 20].map((n) => race(name, n)));
