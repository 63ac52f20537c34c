/** Ends an iteration early. It never reaches a user, so a callback's own errors cannot be taken for it. */
export class Stop {
  constructor(readonly why: string) {}
}

/** Runs an iteration, and gives the reason if it stopped before it converged. */
export function whyStopped(iterate: () => void): string | undefined {
  try {
    iterate();
  } catch (error) {
    if (error instanceof Stop) return error.why;
    throw error;
  }
}

/** The result, with `converged`. If there is a reason `why` it has not, that is thrown, unless `strict` is false. */
export function outcomeOf<T extends object>(
  routine: string,
  fields: T,
  why: string | undefined,
  strict = true,
): T & { converged: boolean; message?: string } {
  if (why === undefined) return Object.assign(fields, { converged: true });
  const result = Object.assign(fields, { converged: false, message: why });
  if (strict) throw Object.assign(new RangeError(`${routine}: ${why}`), { result });
  return result;
}
