// Ten whole jobs, as a user of the packed library writes them. Each makes its data, and returns the program that is
// timed, which gives some numbers of its answer. compare/families/jobs.py has the same in Python.
// This is outside compare/, whose own manifest would hide the name `numlet`.
import { ode } from 'numlet/integrate';
import { linear } from 'numlet/interpolate';
import { cholesky, matmul } from 'numlet/linalg';
import { evaluate } from 'numlet/math';
import { kmeans, nearest, pca } from 'numlet/ml';
import { array, linspace, transpose } from 'numlet/ndarray';
import { curveFit } from 'numlet/optimize';
import { normal } from 'numlet/random/array';
import { butter, filtfilt, findPeaks, resample, spectrogram } from 'numlet/signal';
import { bootstrap, glm, groupBy, groupedMean, groupedMedian, groupedStdev, mean, ols, quantile } from 'numlet/stats';

/** Gives the next values of a stream that both sides share, uniform from 0 to 1. */
type Uniform = (count: number) => Float64Array;
type Program = () => number[];

const COLUMNS = 20;

export function summaries(n: number, uniform: Uniform): Program {
  const airports = Array.from({ length: 200 }, (_, i) => `A${100 + i}`);
  const origin = Array.from(uniform(n), (u) => airports[Math.floor(200 * u * u)]);
  const month = Int32Array.from(uniform(n), (u) => 1 + 12 * u);
  const delay = uniform(n).map((u) => -30 * Math.log1p(-u) - 10);
  return () => {
    const groups = groupBy({ origin, month });
    const columns = [groupedMean(delay, groups), groupedStdev(delay, groups), groupedMedian(delay, groups)];
    return [groups.size, groups.counts[100], ...columns.map((column) => column[100])];
  };
}

export function regression(n: number, uniform: Uniform): Program {
  const values = uniform(n * COLUMNS).map((u, at) => (1 + (at % COLUMNS)) * (u + 3));
  const X = array(values, { shape: [n, COLUMNS] });
  const y = uniform(n).map((u, i) => values[i * COLUMNS] - values[i * COLUMNS + 1] + u);
  return () => {
    const { coefficients, stderr, r2 } = ols(evaluate('(X - mean(X)) / stdev(X)', { X }, { dim: 0 }), y);
    return [coefficients[1], coefficients[2], 1e3 * stderr[1], r2];
  };
}

export function logistic(n: number, uniform: Uniform): Program {
  const values = uniform(n * COLUMNS);
  const X = array(values, { shape: [n, COLUMNS] });
  const y = uniform(n).map((u, i) => +(u < 1 / (1 + Math.exp(3 * (values[i * COLUMNS + 1] - values[i * COLUMNS])))));
  return () => {
    const { coefficients, stderr } = glm(X, y, { family: 'binomial' });
    return [coefficients[1], coefficients[2], 1e2 * stderr[1]];
  };
}

export function curve(n: number, uniform: Uniform): Program {
  const x = uniform(n).map((u) => 10 * u);
  const y = uniform(n).map((u, i) => 5 * Math.exp(-0.3 * x[i]) + 2 * Math.exp(-(((x[i] - 4) / 0.7) ** 2)) + u - 0.5);
  return () => {
    const start = { a: 4, k: 0.2, h: 1, c: 4.5, w: 1 };
    const { params, stderr } = curveFit('a * exp(-k * x) + h * exp(-((x - c) / w) ** 2)', x, y, start);
    return [params.a, params.k, params.h, params.c, params.w, stderr.c];
  };
}

export function sensor(n: number, uniform: Uniform): Program {
  const times = uniform(n).map((u, i) => (i + 0.8 * u) / 1000);
  const values = uniform(n).map((u, i) => Math.sin(2 * Math.PI * 7 * times[i]) + u);
  return () => {
    const even = linear(times, values)(linspace(n, times[0], times[n - 1]));
    const smooth = filtfilt(butter(4, 40, { rate: 500 }), resample(even, 1, 2));
    const { indices, prominences } = findPeaks(smooth, { prominence: 1 });
    const { power } = spectrogram(smooth, { rate: 500, segment: 512, overlap: 256 });
    return [indices.length, prominences.get(50), power.shape[0], power.get(20, 7)];
  };
}

export function options(n: number, uniform: Uniform): Program {
  const [S, K] = [uniform(n), uniform(n)].map((draws) => draws.map((u) => 50 + 100 * u));
  const T = uniform(n).map((u) => 0.1 + 2 * u);
  const sigma = uniform(n).map((u) => 0.1 + 0.4 * u);
  return () => {
    const prices = evaluate(
      `v = sigma * sqrt(T); d = (log(S / K) + r * T) / v + v / 2;
       S * normal.cdf(d) - K * exp(-r * T) * normal.cdf(d - v)`,
      { S, K, T, sigma, r: 0.03 },
    );
    return [prices[0], prices[n >> 1], prices[n - 1]];
  };
}

export function risk(n: number): Program {
  const assets = Array.from({ length: 10 }, (_, i) => i);
  const covariance = assets.map((i) => assets.map((j) => 0.04 * 0.6 ** Math.abs(i - j)));
  const weights = assets.map((i) => (i + 1) / 55);
  return () => {
    const draws = array(normal(n * 10, 0, 1, { seed: 1 }), { shape: [n, 10] });
    const returns = matmul(draws, transpose(cholesky(covariance)));
    const worth = matmul(evaluate('exp(0.03 + returns)', { returns }), weights);
    return [...quantile(worth, [0.01, 0.05, 0.5, 0.95])];
  };
}

export function embeddings(n: number, uniform: Uniform): Program {
  const topics = uniform(16 * 128);
  const points = Float32Array.from(uniform(n * 128), (u, at) => u - 0.5 + 2 * (topics[at % topics.length] - 0.5));
  const E = array(points, { shape: [n, 128] });
  const queries = array(
    Float32Array.from(uniform(100 * 128), (u) => u - 0.5),
    { shape: [100, 128] },
  );
  return () => {
    const { distances } = nearest(E, queries, 10, { metric: 'cosine' });
    const model = pca(E, 15);
    const { inertia } = kmeans(model.transform(E), 16, { seed: 1, restarts: 3 });
    return [distances.get(0, 0), distances.get(99, 9), model.variance[0], inertia];
  };
}

export function interval(n: number, uniform: Uniform): Program {
  const waits = uniform(n).map((u) => -Math.log1p(-u));
  return () => [...bootstrap([waits], mean, { seed: 1 }).ci];
}

export function epidemics(n: number, uniform: Uniform): Program {
  const contacts = Array.from(uniform(n), (u) => 0.15 + 0.35 * u);
  return () =>
    contacts.map((beta) => {
      const change = (_t: number, [s, i]: number[]) => [-beta * s * i, beta * s * i - 0.1 * i];
      return ode(change, [0, 200], [0.999, 0.001], { rtol: 1e-8 }).at(200)[0];
    });
}
