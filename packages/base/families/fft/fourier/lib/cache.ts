import { createPlan } from './plan.js';
import type { Plan } from './types.js';

const MAX_BYTES = 2 ** 27;
const MAX_PLANS = 256;

/** Keeps the plans that were used last, within bounds on their bytes and their number. */
export class PlanCache {
  /** In the order of their last use. */
  readonly #plans = new Map<number, Plan>();
  #bytes = 0;
  #newest: Plan | undefined;

  constructor(
    private readonly maxBytes: number,
    private readonly maxPlans: number,
  ) {}

  get(n: number, isReal: boolean): Plan {
    const key = isReal ? -n : n;
    const kept = this.#plans.get(key);
    if (kept && kept === this.#newest) return kept;
    const plan = kept ?? createPlan(n, isReal);
    if (plan.table.byteLength > this.maxBytes) return plan;
    if (kept) this.#plans.delete(key);
    else this.#makeRoom(plan.table.byteLength);
    this.#plans.set(key, plan);
    this.#newest = plan;
    return plan;
  }

  #makeRoom(bytes: number): void {
    this.#bytes += bytes;
    for (const [key, oldest] of this.#plans) {
      if (this.#bytes <= this.maxBytes && this.#plans.size < this.maxPlans) return;
      this.#plans.delete(key);
      this.#bytes -= oldest.table.byteLength;
    }
  }
}

const cache = /* @__PURE__ */ new PlanCache(MAX_BYTES, MAX_PLANS);

/** The plan for a checked length. One plan serves a transform and its inverse. */
export function planOf(n: number, isReal: boolean): Plan {
  return cache.get(n, isReal);
}
