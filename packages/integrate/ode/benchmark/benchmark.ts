import { benchCall } from '@numlet/benchmark';
import ode from '@numlet/integrate-ode';

for (const method of ['explicit', 'stiff'] as const)
  benchCall(`ode, ${method}`, () => ode((_t, [x, v]) => [v, -x], [0, 10], [1, 0], { method }));
