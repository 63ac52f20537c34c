// Feeds every routine in the catalogue the same slips, in each place of each call that its README makes.
import { inspect } from 'node:util';
import fromScalar from '@numlet/ndarray-from-scalar';
import { test, throws } from '@numlet/testing';
import { allPackages, isCore, traitsOf } from '../lib/packages.ts';
import { callsOf, copyOf, isRecord, outcomeOf } from './slips/calls.ts';
import { CLASSES, classOf, POLICIES } from './slips/classes.ts';

const isScalar = (value) => typeof value === 'number' || typeof value === 'boolean';

/** The elements of a list of numbers or booleans that is read as float64 or as it is. */
function listIn(value) {
  const isList =
    Array.isArray(value) || value instanceof Float64Array || (value?.ndims === 1 && value.dtype === 'float64');
  return isList && value.length > 0 && [...value].every(isScalar) ? [...value] : undefined;
}

/** Each argument and each option, with a function that gives the arguments with another value there. */
function placesIn(args) {
  return args.flatMap((value, i) =>
    isRecord(value) && !('re' in value)
      ? Object.entries(value).map(([key, part]) => ({
          name: key,
          value: part,
          put: (other) => args.with(i, { ...value, [key]: other }),
        }))
      : [{ name: `argument ${i}`, value, put: (other) => args.with(i, other) }],
  );
}

/** The slips that fit a call: what must come of each, its arguments, and those of the call that it should equal. */
function* slipsOf({ label, args }, policy) {
  const isOutput = (value) =>
    label.endsWith('.assign') && value === args.findLast((arg) => typeof arg === 'object' && !isRecord(arg));
  for (const { name, value, put } of placesIn(args)) {
    if (isScalar(value)) yield [`a scalar of rank 0 as ${name}`, policy.scalar, put(fromScalar(value)), args];
    const list = !isOutput(value) && listIn(value);
    if (!list) continue;
    yield [`a list of rank 0 as ${name}`, policy.list, put(list.map((item) => fromScalar(item))), put(list)];
    // A list of booleans is a mask, in which anything is true or false.
    if (typeof list[0] === 'boolean') continue;
    for (const stray of ['10', new Date(0), { v: 1 }])
      yield [`${inspect(stray)} in ${name}`, policy.stray, put(list.with(-1, stray))];
    yield [`null in ${name}`, policy.gap, put(list.with(-1, null)), put(list.with(-1, NaN))];
  }
  const i = args.findLastIndex(
    (value) =>
      isRecord(value) && !('re' in value || 'type' in value || 'start' in value || 'stop' in value || 'step' in value),
  );
  // A table is no set of options either, and nor is a formula's scope.
  if (i === 0 && Object.values(args[0]).every(Array.isArray)) return;
  if (i < 0 || (label.startsWith('math/evaluate') && i === 1)) return;
  yield [
    "a key of the caller's own",
    policy.ownKey ?? 'used',
    args.with(i, { ...args[i], label: 'mine', speed: 3 }),
    args,
  ];
  for (const [key, value] of Object.entries(args[i]).filter(([name]) => name.length > 2 && name[1] !== name[2])) {
    const { [key]: _, ...others } = args[i];
    const misspelt = key[0] + key[2] + key[1] + key.slice(3);
    yield [misspelt, 'advised', args.with(i, { ...others, [misspelt]: value })];
  }
}

for (const pkg of allPackages().filter((other) => !isCore(other))) {
  test(`${pkg.path} reads the usual slips as its class must`, async (t) => {
    const { default: routine } = await import(pkg.name);
    const policy = POLICIES[classOf(pkg)];
    if (!policy) {
      const isAlias = allPackages().some((other) => traitsOf(other).aliases?.[pkg.path]);
      return t.ok(isAlias, 'it is in a class of tools/test/slips/classes.ts');
    }
    const calls = await callsOf(pkg, routine);
    t.ok(calls.length > 0, 'its README calls it');
    const wrong = [];
    // A stored state is no set of options.
    for (const call of calls.filter(({ label }) => !label.endsWith('.fromJSON'))) {
      const isRandom = pkg.path.startsWith('random/') && !call.args.some((value) => value?.seed);
      const run = (args) => outcomeOf(() => call.make(copyOf(args)));
      for (const [slip, rule, args, usual] of slipsOf(call, policy)) {
        if (!rule) continue;
        const [found, expected] = [await run(args), usual && (await run(usual))];
        const isRefused = found.startsWith('TypeError');
        const fails = (outcome) => /^\w*Error/.test(outcome);
        // Two random draws differ anyway, and two refusals may differ in their words.
        const isSame = found === expected || ((isRandom || fails(expected)) && fails(found) === fails(expected));
        const holds = {
          used: isSame,
          refused: isRefused,
          either: isSame || isRefused,
          advised: /did you mean/.test(found),
        };
        if (!holds[rule]) wrong.push(`${call.label} with ${slip} gives ${found.slice(0, 100)}`);
      }
    }
    t.deepEqual([...new Set(wrong)], []);

    if (classOf(pkg) !== 'accumulators') return;
    const [acc, other] = [0, 1].map(() => calls[0].make(calls[0].args));
    const wrapped = [1, 4, 2, 8].map((value) => acc(fromScalar(value), fromScalar(-value)));
    t.deepEqual(wrapped.at(-1), [1, 4, 2, 8].map((value) => other(value, -value)).at(-1));
    throws(t, () => acc({ v: 1 }, { v: 1 }), TypeError);
  });
}

test('every class lists only routines that exist', (t) => {
  const paths = new Set(allPackages().map(({ path }) => path));
  const listed = Object.values(CLASSES).flatMap((folders) =>
    Object.entries(folders).flatMap(([folder, names]) =>
      names === '*' ? [] : names.split(/\s+/).map((name) => `${folder}/${name}`),
    ),
  );
  t.deepEqual(
    listed.filter((path) => !paths.has(path)),
    [],
  );
});
