// The two packages of a distribution's sampler.
import type { Sampler } from '../../../packages/base/families/random/random/samplers.ts';
import type { Package } from '../../lib/packages.ts';
import { bullets, capitals, inRoom, type Placed, PROPERTIES, rulesOf, STATE_OPTIONS, stated } from './common.ts';

export type Variate = Sampler & Placed;

type Files = Record<string, string>;

export const domainOf = ({ domain }: Variate): string => `Unless ${domain}, the result is NaN, and a factory throws.`;

const drawOf = ({ name }: Variate): string => `draw${name[0].toUpperCase()}${name.slice(1)}`;
const tupleOf = ({ parameters }: Variate): string => `[${parameters.map((name) => `${name}: number`).join(', ')}]`;

function optionsOf({ words }: Variate): string {
  const results = words ? 'integers from its `MIN` property to its `MAX`' : 'numbers in [0, 1)';
  return `\`seed\` is an integer from 1 to 2^32 - 1, or a list of 32-bit words.
${STATE_OPTIONS}
\`prng\` draws from your own function instead, which returns ${results}.`;
}

const promiseOf = (pkg: Package): string =>
  `A seed gives the same stream on every platform and in every release. It is not stdlib's stream, and is not fit for cryptography. ${rulesOf(pkg)} has the methods.`;

/** The imports of a module, by the cores that have the names. */
function importsOf(names: readonly [core: string, name: string | undefined][]): string {
  const given = names.filter(([, name]) => name && /^[\w ]+$/.test(name));
  return [...new Set(given.map(([core]) => core))]
    .sort()
    .map(
      (core) =>
        `import { ${given.flatMap(([other, name]) => (other === core ? name : [])).join(', ')} } from '@numlet/base-${core}';`,
    )
    .join('\n');
}

export function scalarFiles(variate: Variate, pkg: Package): Files {
  const { name, path, core, parameters, title, notes = [], stream } = variate;
  const list = parameters.join(', ');
  const usual = stream.params.join(', ');
  const load = `import ${name} from '${pkg.name}';`;
  const checks = parameters.map(
    (one) => `if (typeof ${one} !== 'number') ${one} = parameterOf('${name}', '${one}', ${one});`,
  );
  const imports = importsOf([
    ['random', 'type ScalarRoutine'],
    ['random', 'scalarRoutine'],
    ['random/internal', 'parameterOf'],
    ['random/internal', 'refuseSeeding'],
    [core, capitals(name)],
    [core, drawOf(variate)],
  ]);
  const isFitted = core === 'variates' && name !== 'bernoulli';
  return {
    'lib/index.ts': `${imports}

const ${name}: ScalarRoutine<${tupleOf(variate)}> = /* @__PURE__ */ scalarRoutine(${capitals(name)}, {
  name: '${path}',
  free:
    (engine) =>
    (${list}, options: unknown = undefined) => {
      ${checks.join('\n      ')}
      if (options !== undefined) refuseSeeding('${name}', options);
      return ${drawOf(variate)}(engine, ${list});
    },
  fixed: (engine, ${list}) => () => ${drawOf(variate)}(engine, ${list}),
});

export { ${name} as default, ${name} };
`,
    'README.md': `# ${pkg.name}

Draws a random number from ${title}.

\`\`\`ts
${name}(${list}): number
${name}.factory(options?): (${list}) => number
${name}.factory(${list}, options?): () => number
\`\`\`

A factory makes a generator of its own. Of its options, ${optionsOf(variate)}

\`\`\`js
import ${name} from 'numlet/${pkg.path}';

${name}(${usual}); // differs from run to run

const draw = ${name}.factory(${usual}, { seed: ${stream.seed} });
[draw(), draw(), draw()]; // => [ ${stated(stream.first.slice(0, 3))} ]
\`\`\`

${bullets([...notes.filter((note) => !note.includes('float32 array')), domainOf(variate), promiseOf(pkg), `Each generator has ${PROPERTIES}, \`NAME\`, \`toJSON\` and \`PRNG\`.`])}
`,
    'test/test.ts': `${load}
import { testScalar } from '${inRoom(pkg, 'random/test/suite.ts')}';
${isFitted ? `import { testFit } from '${inRoom(pkg, 'variates/test/suite.ts')}';\n\ntestFit('${name}', ${name});` : ''}
testScalar('${name}', ${name}, '${path}');
`,
    'docs/types/test.ts': `${load}
import { expectTypeOf } from 'expect-type';

expectTypeOf(${name}(${usual})).toEqualTypeOf<number>();
expectTypeOf(${name}.factory(${usual}, { seed: 1 })()).toEqualTypeOf<number>();
expectTypeOf(${name}.factory()(${usual})).toEqualTypeOf<number>();
expectTypeOf(${name}.factory({ seed: 1 }).state).toEqualTypeOf<Uint32Array>();
expectTypeOf(${name}.factory({ prng: ${name}.PRNG }).state).toEqualTypeOf<Uint32Array | null>();

// @ts-expect-error its parameters are not fixed
${name}.factory({ seed: 1 })();
// @ts-expect-error a seed is not a string
${name}.factory({ seed: '1' });
`,
    'benchmark/benchmark.ts': `${load}
import { benchDraws } from '${inRoom(pkg, 'random/benchmark/suite.ts')}';

benchDraws('${name}', () => ${name}(${usual}));
`,
  };
}

function arraySource(variate: Variate): string {
  const { name, core, parameters, support, kernel, fill, narrow } = variate;
  const [a, b = '_', c] = parameters;
  const dtypes = support ? 'RealDType' : 'FloatDType';
  const imports = importsOf([
    ['native', kernel && 'type Accelerated'],
    ['native', kernel && 'accelerated'],
    ['random', 'type ArrayRoutine'],
    ['random', 'arrayRoutine'],
    ['random', `type ${dtypes}`],
    ['random-fill', kernel && 'addon'],
    ['random-fill', kernel && (fill ?? 'filled')],
    [core, capitals(name)],
    [core, fill ? undefined : drawOf(variate)],
    [core, support],
    [core, narrow],
  ]);
  const loop = [
    `fill(engine, ${a}, ${b}, out${c ? `, ${c} = NaN` : ''}) {`,
    ...(kernel ? [`  if (filled('${name}', engine, ${a}, ${parameters[1] ?? 0}, out)) return;`] : []),
    `  for (let i = 0; i < out.length; i++) out[i] = ${drawOf(variate)}(engine, ${parameters.join(', ')});`,
    '},',
  ];
  const rule = [
    ...(fill ? [`fill: ${fill},`] : loop),
    ...(support ? [`support: ${support},`] : []),
    ...(narrow ? [`narrow: ${narrow},`] : []),
  ];
  const type = `ArrayRoutine<${tupleOf(variate)}, ${dtypes}>`;
  return `${imports}

const ${kernel ? 'routine' : name}: ${type} = /* @__PURE__ */ arrayRoutine(${capitals(name)}, {
  ${rule.join('\n  ')}
});
${kernel ? `\nconst ${name}: ${type} & Accelerated = /* @__PURE__ */ accelerated(routine, {}, addon);\n` : ''}
export { ${name} as default, ${name} };
`;
}

/** The public header of a sampler that has a kernel, its source, and the README's section on them. */
function cOf({ name, parameters, domain, title, stream }: Variate, pkg: Package): { files: Files; section: string } {
  const header = `numlet/${pkg.path}.h`;
  const guard = header.replace(/\W/g, '_').toUpperCase();
  const signature = `void numlet_random_array_${name}(int64_t N, ${parameters.map((one) => `double ${one}`).join(', ')}, double *out, numlet_random_t *generator)`;
  const files = {
    [`include/${header}`]: `#ifndef ${guard}
#define ${guard}

#include "numlet/random/base/randu.h"

#ifdef __cplusplus
extern "C" {
#endif

// Writes N draws from ${title}.
// Unless ${domain}, they are NaN, and the generator does not move.
${signature};

#ifdef __cplusplus
}
#endif

#endif
`,
    'src/main.c': `#include "${header}"

#include "numlet/base/random_fill.h"

${signature} {
  numlet_fill_${name}(generator->words, N, ${parameters.join(', ')}, out);
}
`,
  };
  const call = (N: number, out: string): string =>
    `numlet_random_array_${name}(${N}, ${stream.params.join(', ')}, ${out}, &generator);`;
  const section = `
## C

The draws have the bits of JavaScript's, however they are split among calls. Nothing is allocated.

\`\`\`c
#include <stdio.h>

#include "${header}"

int main(void) {
  numlet_random_t generator;
  double x[4];
  numlet_random_seed(&generator, ${stream.seed});
  ${call(3, 'x')}
  ${call(1, 'x + 3')}
  printf("%.17g %.17g\\n", x[0], x[3]);  // => ${[0, 3].map((i) => stream.first[i].toPrecision(17).replace(/0+$/, '')).join(' ')}
}
\`\`\`
`;
  return { files, section };
}

export function arrayFiles(variate: Variate, pkg: Package): Files {
  const { name, parameters, title, notes = [], support, kernel, stream } = variate;
  const list = parameters.join(', ');
  const usual = stream.params.join(', ');
  const load = `import ${name} from '${pkg.name}';`;
  const c = kernel && cOf(variate, pkg);
  return {
    ...c?.files,
    'lib/index.ts': arraySource(variate),
    'README.md': `# ${pkg.name}

Makes an array of random numbers drawn from ${title}.

\`\`\`ts
${name}(length, ${list}, { dtype = 'float64' }?): Float64Array
${name}.assign(${list}, out): out
${name}.factory(options?): (length, ${list}, options?) => Float64Array
${name}.factory(${list}, options?): (length, options?) => Float64Array
\`\`\`

\`dtype\` is \`'float64'\`, \`'float32'\`, ${support ? "an integer dtype such as `'int32'`, " : ''}or \`'generic'\` for a plain array. \`out\` is a plain, typed or get/set array.

A factory makes a generator of its own, with an \`assign\` too, and its \`dtype\` option sets the default.
${optionsOf(variate)}
The options of a call may hold a \`seed\`, \`state\` or \`prng\` for that call alone.

\`\`\`js
import ${name} from 'numlet/${pkg.path}';

${name}(2, ${usual}, { seed: ${stream.seed} }); // => Float64Array [ ${stated(stream.first.slice(0, 2))} ]

const draw = ${name}.factory(${usual}, { seed: ${stream.seed} });
draw(2, { dtype: 'generic' }); // => [ ${stated(stream.first.slice(0, 2))} ]
draw.assign([0, 0]); // => [ ${stated(stream.first.slice(2))} ]
\`\`\`

${bullets([
  ...notes,
  domainOf(variate) + (support ? ' So does a call whose output could not hold that NaN, or the counts.' : ''),
  promiseOf(pkg),
  `Each generator has ${PROPERTIES} and \`PRNG\`.`,
  kernel &&
    'Long arrays are filled by native code where it is present, with the same bits. `backend` and `kernel` name it.',
])}
${c?.section ?? ''}`,
    'test/test.ts': `${load}
import { testArray } from '${inRoom(pkg, 'random/test/suite.ts')}';

testArray('${name}', ${name}, ${Boolean(support)});
`,
    'docs/types/test.ts': `${load}
import { expectTypeOf } from 'expect-type';

expectTypeOf(${name}(3, ${usual}, { seed: 1 })).toEqualTypeOf<Float64Array>();
expectTypeOf(${name}(3, ${usual}, { dtype: 'generic' })).toEqualTypeOf<number[]>();
expectTypeOf(${name}.factory(${usual}, { dtype: 'float32' })(3)).toEqualTypeOf<Float32Array>();
expectTypeOf(${name}.factory({ dtype: 'generic' })(3, ${usual}, { dtype: 'float32' })).toEqualTypeOf<Float32Array>();
expectTypeOf(${name}.assign(${usual}, [0])).toEqualTypeOf<number[]>();
${support ? `expectTypeOf(${name}(3, ${usual}, { dtype: 'uint8' })).toEqualTypeOf<Uint8Array>();\n` : ''}
// @ts-expect-error not a dtype of this distribution
${name}(3, ${usual}, { dtype: '${support ? 'complex128' : 'int32'}' });
`,
    'benchmark/benchmark.ts': `${load}
import { benchArray } from '${inRoom(pkg, 'random/benchmark/suite.ts')}';

benchArray('${name}', ${name}.factory(${usual}, { seed: 1 }));
`,
  };
}
