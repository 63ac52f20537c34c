/** Every item if `CHECK_ALL` is set, as it is for a release. Otherwise one in `step`, which keeps CI within its time. */
export function sampleOf<T>(items: readonly T[], step: number): T[] {
  return items.filter((_, i) => process.env.CHECK_ALL || i % step === 0);
}
