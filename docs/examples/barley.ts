// An experiment, from its size to a post-hoc test: which of six sites gave more barley in 1932?
// Data: the Minnesota trials of Immer, Hayes and Powers (1934), as published in vega-datasets.
import { anova1, groupBy, leveneTest, ols, shapiroTest, ttestPower, tukeyTest } from 'numlet/stats';
import { readRecords } from './support/records.ts';

interface Plot {
  yield: number;
  year: number;
  site: string;
}

// Before: how many plots does a site need, to show a difference of 1.5 standard deviations four times in five?
export const needed = ttestPower({ effect: 1.5, power: 0.8 });

const plots = readRecords<Plot>('barley.json').filter(({ year }) => year === 1932);
const [yields, site] = [plots.map((plot) => plot.yield), plots.map((plot) => plot.site)];
const sites = groupBy(site);

// The analysis assumes normal errors with one variance.
export const normality = shapiroTest(ols({ site }, yields).residuals);
export const spreads = leveneTest(yields, sites);

export const overall = anova1(yields, sites);
export const pairs = tukeyTest(yields, sites);

console.log(`A site needs ${Math.ceil(needed)} plots, and has ${sites.counts[0]}.
The p-values of normal errors and of equal variances are ${normality.pValue.toFixed(2)} and ${spreads.pValue.toFixed(2)}.

${overall.print()}
${pairs.print({ digits: 2 })}`);
