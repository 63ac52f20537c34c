/** For each piece of advice, the names of the options that call for it. Case, and underscores, do not count. */
export type Mistakes = readonly (readonly [names: RegExp, advice: string])[];

/**
 * Throws on an option that other libraries have, and that would change the result if it were honoured. `known` are the
 * routine's own. All other keys are ignored, as released programs may pass them.
 */
export function refuseMistakes(
  routine: string,
  options: object | undefined,
  known: readonly string[],
  mistakes: Mistakes,
): void {
  for (const key in options) {
    // A loop is quicker than `includes` for so few.
    let k = 0;
    while (k < known.length && known[k] !== key) k++;
    if (k === known.length && options[key as keyof object] !== undefined) refuse(routine, key, known, mistakes);
  }
}

function refuse(routine: string, key: string, known: readonly string[], mistakes: Mistakes): void {
  const plain = key.replaceAll('_', '').toLowerCase();
  const meant = known.find((name) => name.toLowerCase() === plain);
  const advice = meant ? `use ${meant}` : mistakes.find(([names]) => names.test(plain))?.[1];
  if (advice) throw new TypeError(`${routine}: there is no option ${key}; ${advice}`);
}
