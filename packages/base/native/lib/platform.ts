/// <reference types="node" />
// Built-ins come through getBuiltinModule, which costs nothing until it is called and leaves bundlers nothing to resolve.

/** Where a package keeps its addon for this platform. */
export function addonPath(name: string): string {
  return `prebuilds/${process.platform}-${process.arch}/${name.replace('@numlet/', '')}.node`;
}

function read(file: string): string {
  try {
    return process.getBuiltinModule('fs').readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}

/** The tightest CPU quota on this process's control group and those above it, in cores. */
export function cpuQuota(readFile: (file: string) => string = read): number {
  const cores = (quota: string, period: string): number =>
    Number(quota) > 0 ? Number(quota) / Number(period) : Infinity;
  const groups = readFile('/proc/self/cgroup');
  const lineage = (controller: RegExp): string[] =>
    (controller.exec(groups)?.[1] ?? '').split('/').map((_, depth, parts) => parts.slice(0, depth + 1).join('/'));
  const v2 = lineage(/^0::(.*)$/m).map((group) => {
    const [quota, period] = readFile(`/sys/fs/cgroup${group}/cpu.max`).split(' ');
    return cores(quota, period);
  });
  const v1 = lineage(/^\d+:(?:[^:]*,)?cpu(?:,[^:]*)?:(.*)$/m).map((group) =>
    cores(
      readFile(`/sys/fs/cgroup/cpu${group}/cpu.cfs_quota_us`),
      readFile(`/sys/fs/cgroup/cpu${group}/cpu.cfs_period_us`),
    ),
  );
  return Math.min(...v2, ...v1);
}

/** Node 20 counts the cores in the affinity mask, but overlooks a container's quota. */
export function usableCores(): number {
  return Math.max(1, Math.min(process.getBuiltinModule('os').availableParallelism(), Math.floor(cpuQuota())));
}
