// Every family by its name: those of kernels.ts, and each file in families/.
import { readdirSync } from 'node:fs';
import type { Family } from './family.ts';
import { KERNELS } from './kernels.ts';

const names = readdirSync(new URL('families', import.meta.url)).flatMap((file) => /^[\w-]+(?=\.ts$)/.exec(file) ?? []);

export const FAMILIES: Record<string, Family> = {
  ...KERNELS,
  ...Object.fromEntries(
    await Promise.all(names.map(async (name) => [name, (await import(`./families/${name}.ts`)).default])),
  ),
};
