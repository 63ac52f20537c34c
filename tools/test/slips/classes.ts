// What each routine must do with each slip. A new routine must be added to one class, by its folder and its name.

/**
 * `scalar`: an ndarray of rank 0 for a number or a boolean, as an argument or an option.
 * `list`: a list of such ndarrays for a list of numbers.
 * `stray`: text, a Date or an object among numbers.
 * `gap`: null for NaN among numbers.
 *
 * Each is `used`, and so changes no result; or `refused` with a TypeError; or `either`, but never misread. One that is
 * left out is an element like any other. Every class refuses a misspelt option, and ignores a key of the caller's own
 * unless `ownKey` says otherwise.
 */
export const POLICIES = {
  numbers: { scalar: 'used', list: 'used', stray: 'refused', gap: 'used' },
  strict: { scalar: 'used', list: 'used', stray: 'refused', gap: 'used', ownKey: 'refused' },
  // In a table a Date is a number of milliseconds.
  tables: { scalar: 'used', list: 'used', gap: 'used', ownKey: 'refused' },
  // These test or order elements of any kind.
  values: { scalar: 'used', list: 'used' },
  // These move elements without looking at them.
  containers: { scalar: 'used' },
  scalars: { scalar: 'used' },
  accumulators: { scalar: 'used' },
  iterators: { scalar: 'used' },
  constructors: { scalar: 'either' },
  // These have only their own quick checks.
  strided: { scalar: 'either' },
};

export const CLASSES = {
  numbers: {
    'blas/ext': 'cusum diff linspace sum zero-to',
    fft: 'fft frequencies ifft irfft rfft',
    linalg: 'cholesky det eigh inv lstsq matmul norm polyfit polyval qr solve svd',
    'math/ops': `add divide equal greater greater-equal less less-equal mod multiply not-equal subtract
      where`,
    'math/special': `abs acos acosh asin asinh atan atan2 atanh cbrt ceil clamp cos cosh erf erfc erfinv exp expit expm1 floor gamma gammaln
      hypot ln log10 log1p log2 max min pow round signum sin sinh sqrt tan tanh trunc
      angle conj imag real`,
    ndarray: 'all-close',
    random: 'uniform',
    signal: 'convolve welch window',
    stats: `anova1 argmax argmin binomial-test chi2gof chi2test covmat cumax cumin histogram
      kruskal-test kstest kurtosis mann-whitney max mean median min nanmax nanmean nanmedian
      nanmin nanquantile nanstdev nansum nanvariance padjust pcorr pcorrmat pcorrtest quantile
      skewness stdev ttest ttest2 variance wilcoxon
      bartlett-test levene-test lowess vartest ztest ztest2`,
    'stats/moving': 'covariance max mean median min pcorr pcorrdist quantile stdev sum variance',
  },
  strict: {
    'blas/ext': 'topk',
    integrate: 'ode quad trapezoid',
    interpolate: 'cubic fill-gaps linear pchip',
    linalg: 'pinv',
    math: 'evaluate formula',
    ndarray: 'diag from-npz to-npz',
    ml: 'distances kmeans nearest pca',
    optimize: 'curve-fit least-squares minimize root',
    signal: 'butter filter filtfilt find-peaks firwin lttb resample savgol spectrogram',
    stats: `bootstrap fisher-test glm crosstab group-by kde kendall-test kstest2 ols shapiro-test spearman-test ttest-power
      tukey-test`,
    'stats/base/dists': `beta/fit exponential/fit gamma/fit gumbel/fit lognormal/fit negative-binomial/fit normal/fit
      poisson/fit weibull/fit`,
    'stats/grouped': '*',
    'stats/moving': 'ewmean ewstdev',
  },
  tables: {
    ndarray: 'from-columns',
    stats: 'describe',
  },
  values: {
    'blas/ext': 'argsort sort to-sorted',
    'math/ops': 'and is-finite is-nan not or',
    ndarray: 'any count-truthy every includes nonzero searchsorted unique',
    stats: 'ranks',
  },
  containers: {
    array: 'linspace',
    ndarray: `array broadcast-array compress concat copy dtype dtypes empty eye fill fill-by flatten
      data-buffer empty-like ndims offset strides zeros-like
      from-json from-npy from-scalar full ind2sub map numel ones order reshape reverse-dimension
      shape slice slice-assign stack sub2ind take to-array to-npy transpose zeros`,
    'ndarray/vector': 'ctor',
    random: 'sample shuffle',
  },
  scalars: {
    'math/base/special': `beta betainc betaincinv betaln binomcoef binomcoefln digamma erf erfc erfcinv erfcx erfinv
      factorial factorialln fibonacci-index gamma gammainc gammaincinv gammaln sinpi
      abs2 cospi deg2rad gcd log1pmx maxabs minabs powm1 roundn`,
    'random/array': '*',
    'random/base': '*',
    'stats/base/dists': '*',
  },
  accumulators: {
    'stats/incr': `covariance ewmean ewstdev ewvariance kurtosis mae max mcovariance mean min mmae mmax mmean
      mmin mpcorr mpcorrdist mse mstdev msum mvariance nanmean nanmmean nanmpcorr nanmpcorrdist
      nanmstdev nanmsum nansum nanvariance pcorr pcorrdist rmse sketch skewness stdev sum
      variance`,
  },
  iterators: {
    array: 'to-iterator',
    iter: 'any-by cuany-by cuevery-by cunone-by cusome cusome-by every-by length linspace none-by some-by',
    'math/iter/ops': 'add divide multiply subtract',
    'math/iter/sequences': 'fibonacci negafibonacci',
    'random/iter': 'randu uniform',
    'simulate/iter': 'cosine-wave dirac-comb pulse sawtooth-wave sine-wave square-wave triangle-wave',
  },
  constructors: {
    'array/base': 'accessor',
    array: 'bool complex128 complex64',
    'complex/float32': 'ctor',
    'complex/float64': 'ctor',
    'ndarray/base': 'ctor',
    ndarray: 'ctor',
  },
  strided: {
    'blas/base': 'daxpy dcopy ddot dgemm dgemv dger dnrm2 dscal gaxpy gcopy gdot gscal saxpy sdot sgemm',
    'blas/ext/base': `dapx dfill dnancount dsort dsum dvander gcusome gfill gfill-by gindex-of-row gjoin grev gsum
      gvander ssum svander znancount`,
    'math/base/special': 'sincos',
    'number/float64/base': 'from-words to-words',
    'stats/base': 'cumax cumin mediansorted',
    'stats/base/ndarray': 'covarmtk',
    'stats/strided': 'covarmtk dcovarmtk dmax dmean dmin dvariance max mean min stdev variance',
  },
};

export function classOf({ path }) {
  const lists = (folder, names) =>
    names === '*' ? path.startsWith(`${folder}/`) : names.split(/\s+/).some((name) => path === `${folder}/${name}`);
  return Object.keys(CLASSES).find((name) => Object.entries(CLASSES[name]).some((entry) => lists(...entry)));
}
