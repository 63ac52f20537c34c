// stdlib's 300 most downloaded numerical packages, without its internal helpers and its namesakes of Math's functions.
// A package that stdlib has since moved is at its older path, which is the one that programs use.

const NAMES = {
  'blas/base': 'daxpy dcopy ddot dscal gcopy gdot gscal sdot',
  'blas/ext/base': `dapx dfill dsumkbn dsumpw gfill gfill-by gindex-of-row gjoin grev gsum gsumkbn gsumpw ssumkbn
    ssumpw`,
  iter: 'length linspace',
  'math/base/special': `abs2 beta betainc betaincinv betaln binomcoef binomcoefln cospi deg2rad digamma erf erfc
    erfcinv erfcx erfinv factorial factorialln gamma gammainc gammaincinv gammaln gcd log1pmx maxabs minabs powm1
    roundn sincos sinpi`,
  ndarray: `array ctor data-buffer dtype dtypes empty empty-like from-scalar ndims numel offset order shape slice
    strides to-array zeros zeros-like`,
  random: 'sample uniform',
  'random/array': 'bernoulli discrete-uniform uniform',
  'random/base': `arcsine bernoulli beta betaprime binomial box-muller cauchy chi chisquare cosine discrete-uniform
    erlang exponential f frechet gamma geometric gumbel hypergeometric invgamma kumaraswamy laplace levy logistic
    lognormal minstd minstd-shuffle mt19937 negative-binomial normal pareto-type1 poisson randi randn randu rayleigh t
    triangular uniform weibull`,
  'random/iter': 'randu uniform',
  stats: 'anova1 binomial-test chi2test kruskal-test kstest lowess pcorrtest ranks ttest ttest2 wilcoxon',
  'stats/base': 'cumax dmin mean meanpn mediansorted stdev stdevpn variance variancepn',
  'stats/base/dists/arcsine': 'cdf',
  'stats/base/dists/bernoulli': 'pmf',
  'stats/base/dists/beta': `cdf ctor entropy kurtosis logcdf logpdf mean median mgf mode pdf quantile skewness stdev
    variance`,
  'stats/base/dists/betaprime': 'cdf',
  'stats/base/dists/binomial': 'cdf kurtosis mean median mgf pmf quantile stdev',
  'stats/base/dists/cauchy': 'cdf',
  'stats/base/dists/chi': 'cdf',
  'stats/base/dists/chisquare': `cdf ctor entropy kurtosis logpdf mean median mgf mode pdf quantile skewness stdev
    variance`,
  'stats/base/dists/cosine': 'cdf quantile',
  'stats/base/dists/discrete-uniform': 'pmf',
  'stats/base/dists/erlang': 'cdf',
  'stats/base/dists/exponential': 'cdf logpdf pdf quantile',
  'stats/base/dists/f': 'cdf quantile',
  'stats/base/dists/frechet': 'cdf',
  'stats/base/dists/gamma': `cdf ctor entropy kurtosis logcdf logpdf mean mgf mode pdf quantile skewness stdev
    variance`,
  'stats/base/dists/geometric': 'pmf',
  'stats/base/dists/gumbel': 'cdf',
  'stats/base/dists/hypergeometric': 'pmf',
  'stats/base/dists/invgamma': 'cdf',
  'stats/base/dists/kumaraswamy': 'cdf',
  'stats/base/dists/laplace': 'cdf',
  'stats/base/dists/levy': 'cdf',
  'stats/base/dists/logistic': 'cdf',
  'stats/base/dists/lognormal': `cdf ctor entropy kurtosis logcdf logpdf mean median mode pdf quantile skewness stdev
    variance`,
  'stats/base/dists/negative-binomial': 'pmf',
  'stats/base/dists/normal': `cdf ctor entropy kurtosis logcdf logpdf mean median mgf mode pdf quantile skewness stdev
    variance`,
  'stats/base/dists/pareto-type1': 'cdf',
  'stats/base/dists/poisson': `cdf ctor entropy kurtosis logpmf mean median mgf mode pmf quantile skewness stdev
    variance`,
  'stats/base/dists/rayleigh': 'cdf',
  'stats/base/dists/signrank': 'cdf',
  'stats/base/dists/t': 'cdf ctor entropy kurtosis logcdf logpdf mean median mode pdf quantile skewness stdev variance',
  'stats/base/dists/triangular': 'cdf',
  'stats/base/dists/uniform': `cdf ctor entropy kurtosis logcdf logpdf mean median mgf pdf quantile skewness stdev
    variance`,
  'stats/base/dists/weibull': 'cdf',
  'stats/incr': 'mean min mmean stdev sum',
  'stats/strided': 'max mean meanpn variance variancepn',
};

export const TOP: readonly string[] = Object.entries(NAMES).flatMap(([folder, names]) =>
  names.split(/\s+/).map((name) => `${folder}/${name}`),
);
