/** A short description of a value, for an error message. It never prints an array's contents. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `'${value.length > 40 ? `${value.slice(0, 40)}...` : value}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if ('ndims' in value) return 'an ndarray';
  const kind = value.constructor?.name || 'Object';
  return `${/^[AEIO]/i.test(kind) ? 'an' : 'a'} ${kind}`;
}

function message(routine: string, name: string, needed: string, value: unknown): string {
  return `${routine}: ${name} must be ${needed}, but is ${describe(value)}`;
}

/** `<routine>: <name> must be <needed>, but is <value>`, for a value of the wrong kind. */
export function typeError(routine: string, name: string, needed: string, value: unknown): TypeError {
  return new TypeError(message(routine, name, needed, value));
}

/** The same message, for a value of the right kind that is out of range. */
export function rangeError(routine: string, name: string, needed: string, value: unknown): RangeError {
  return new RangeError(message(routine, name, needed, value));
}
