// The rooms of the cores, and the direction in which packages may depend on each other.
import { isCore, isDerived, type Package } from './packages.ts';

/** The folders of packages/base, from the bottom up. A core may use its own room and those before it. */
export const ROOMS: readonly string[] = [
  'runtime',
  'data',
  'engine',
  'numerics',
  ...['blas', 'ndarray', 'stats', 'math', 'random', 'linalg', 'solvers', 'models', 'ml', 'fft', 'signal', 'iter'].map(
    (family) => `families/${family}`,
  ),
  'legacy',
];

export const roomOf = (core: Package): string => core.folder.replace(/^packages\/base\/?|\/?[^/]+$/g, '');

/** The packages whose code or headers a package uses. */
type Uses = (pkg: Package) => readonly Package[];

/** Why one package may not use another, if it may not. */
function objection(user: Package, used: Package): string | undefined {
  if (isCore(used) && roomOf(used) === 'legacy') return 'nothing may use legacy';
  if (isDerived(used) && !isDerived(user)) return 'it is derived, so npm cannot link it; use its core';
  if (!isCore(user)) return undefined;
  if (!isCore(used)) return 'a core may not use a routine';
  const [own, other] = [roomOf(user), roomOf(used)];
  return ROOMS.indexOf(other) > ROOMS.indexOf(own) ? `${other} comes after ${own}` : undefined;
}

/** A chain of packages that comes back to its first, if there is one. */
function circleIn(packages: readonly Package[], uses: Uses): Package[] | undefined {
  const cleared = new Set<Package>();
  const search = (pkg: Package, chain: Package[]): Package[] | undefined => {
    if (chain.includes(pkg)) return [...chain.slice(chain.indexOf(pkg)), pkg];
    if (cleared.has(pkg)) return undefined;
    for (const used of uses(pkg)) {
      const circle = search(used, [...chain, pkg]);
      if (circle) return circle;
    }
    cleared.add(pkg);
  };
  for (const pkg of packages) {
    const circle = search(pkg, []);
    if (circle) return circle;
  }
}

/** Each core that is in no room, each dependency against the direction, and a circle if there is one. */
export function layerProblems(packages: readonly Package[], uses: Uses): string[] {
  const homeless = packages.filter((pkg) => isCore(pkg) && !ROOMS.includes(roomOf(pkg)));
  const circle = circleIn(packages, uses);
  return [
    ...homeless.map(({ folder }) => `${folder} is in none of the rooms: ${ROOMS.join(', ')}`),
    ...packages.flatMap((user) =>
      uses(user).flatMap((used) => {
        const why = objection(user, used);
        return why ? `${user.path} uses ${used.path}, but ${why}` : [];
      }),
    ),
    ...(circle ? [`These form a circle: ${circle.map(({ path }) => path).join(' > ')}`] : []),
  ];
}
