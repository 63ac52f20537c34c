import { setBackend, status } from '@numlet/base-native';
import tape from 'tape';

export type Test = tape.Test;
type Body = (t: Test) => void | Promise<void>;

/** A tape test that ends when its body does, and fails if the body throws. */
export function test(name: string, body: Body): void {
  tape(name, async (t) => body(t));
}

/**
 * Runs one body on each back end that this machine has, with every call sent there however short,
 * and once more as users run it, with the crossovers in force.
 */
export function testBackends(name: string, body: Body): void {
  const { available, problems } = status();
  if (available.length === 1 && globalThis.process?.env.NUMLET_NEEDS_ADDONS) throw new Error(JSON.stringify(problems));
  for (const backend of available) {
    test(`${name} [${backend}]`, async (t) => {
      setBackend(backend, { always: true });
      try {
        await body(t);
      } finally {
        setBackend();
      }
    });
  }
  if (available.length > 1) test(`${name} [default]`, body);
}
