import { setBackend, status } from '@numlet/base-native';
import tape from 'tape';

export type Test = tape.Test;
type Body = (t: Test) => void | Promise<void>;

/** A tape test that ends when its body does, and fails if the body throws. */
export function test(name: string, body: Body): void {
  tape(name, async (t) => body(t));
}

/**
 * Runs one body on each kernel that this machine has, with every call sent there however short, and once more as users
 * run it, with the crossovers in force. On x64 a kernel that the CPU lacks is reported as skipped.
 */
export function testBackends(name: string, body: Body): void {
  const { kernels, problems } = status();
  const native = kernels.includes('baseline');
  if (!native && globalThis.process?.env.NUMLET_NEEDS_ADDONS) throw new Error(JSON.stringify(problems));
  for (const kernel of native && process.arch === 'x64' ? (['avx512', 'avx2'] as const) : []) {
    if (!kernels.includes(kernel)) tape.skip(`${name} [${kernel}]`, () => {});
  }
  for (const kernel of kernels) {
    test(`${name} [${kernel}]`, async (t) => {
      setBackend(kernel, { always: true });
      try {
        await body(t);
      } finally {
        setBackend();
      }
    });
  }
  if (kernels.length > 1) test(`${name} [default]`, body);
}
