"""The work of FrequencyBenchmark.cs in NumPy and SciPy. Reads the records as JSON, and writes the answers and their CPU time.

Every function takes a matrix with one sample a row, so that all records of one length, or all resamples of one record, are one call.
"""
import json
import sys
import time
from functools import lru_cache

import numpy as np
import scipy
from scipy import special

ROUNDS = 5


def deviate(p):
    """The handbook's approximation to the normal deviate that is exceeded with probability p."""
    w = np.sqrt(-2 * np.log(np.minimum(p, 1 - p)))
    t = w - (2.515517 + w * (0.802853 + w * 0.010328)) / (1 + w * (1.432788 + w * (0.189269 + w * 0.001308)))
    return np.where(p <= 0.5, t, -t)


def moments(x):
    """The mean, standard deviation and corrected skew of each row, as columns."""
    n = x.shape[1]
    mean = x.mean(axis=1, keepdims=True)
    d = x - mean
    squares = d * d
    s = np.sqrt(squares.sum(axis=1, keepdims=True) / (n - 1))
    cubes = np.einsum("ij,ij->i", squares, d)[:, None]
    return mean, s, np.divide(n * (1 + 8.5 / n) * cubes, (n - 1) * (n - 2) * s * s * s, out=np.zeros_like(s), where=s > 0)


def pearson_factor(p, g):
    """Kite's series, and the exact factor for the rows whose skew is beyond 2."""
    t, k = deviate(p), g / 6
    factor = t + k * (t * t - 1 + k * ((t**3 - 6 * t) / 3 + k * (1 - t * t + k * (t + k / 3))))
    beyond = np.abs(g[:, 0]) > 2
    g = g[beyond]
    factor[beyond] = g / 2 * special.gammaincinv(4 / (g * g), np.where(g > 0, 1 - p, p)) - 2 / g
    return factor


# Each family gives the depths that are exceeded with the probabilities p, and its upper bound. Where it does not apply, that is NaN.
def ev1(x, p):
    mean, s = x.mean(axis=1, keepdims=True), x.std(axis=1, ddof=1, keepdims=True)
    return mean - s * np.sqrt(6) / np.pi * (0.5772 + np.log(-np.log1p(-p))), np.full_like(s, np.inf)


def pearson3(x, p):
    mean, s, g = moments(x)
    return mean + s * pearson_factor(p, g), np.where(g < 0, mean - 2 * s / g, np.inf)


def log_pearson3(log_x, p):
    depths, bound = pearson3(log_x, p)
    return np.exp(depths), np.exp(bound)


def lognormal3(x, p):
    mean, s, g = moments(x)
    root = np.cbrt(2 / (np.sqrt(g * g + 4) + g))
    z = (1 - root * root) / root
    q = np.log1p(z * z)
    factor = np.expm1(deviate(p) * np.sqrt(q) - q / 2) / z
    applies = g[:, 0] > 0.01
    factor[~applies] = pearson_factor(p, g[~applies])  # what a resample falls back on
    return mean + s * factor, np.where(applies[:, None], np.inf, np.nan)


def gev(ascending, p):
    n = ascending.shape[1]
    i = np.arange(n)
    b0, b1, b2 = (ascending @ w[:, None] for w in (np.full(n, 1 / n), i / (n * (n - 1)), i * (i - 1) / (n * (n - 1) * (n - 2))))
    l2 = 2 * b1 - b0
    c = 2 / (3 + (6 * b2 - 6 * b1 + b0) / l2) - np.log(2) / np.log(3)
    shape = 7.8590 * c + 2.9554 * c * c
    shape = np.where(np.abs(shape) < 1e-6, 1e-6, shape)
    gamma = special.gamma(1 + shape)
    scale = l2 * shape / ((1 - 2**-shape) * gamma)
    location = b0 - scale * (1 - gamma) / shape
    return location + scale * (1 - (-np.log1p(-p)) ** shape) / shape, np.where(shape > 0, location + scale / shape, np.inf)


# The family, its number of parameters, and the transform of the sample that it takes. The last is never selected.
FAMILIES = [(ev1, 2, np.asarray), (pearson3, 3, np.asarray), (log_pearson3, 3, np.log), (lognormal3, 3, np.asarray), (gev, 3, np.asarray)]


@lru_cache
def critical_chi_square(freedom):
    return special.chdtri(freedom, 0.05)


def analyse(x, design_p):
    """For records of one length: (chi-square, standard error) by record and family, the selected families and the adopted depths."""
    x = np.sort(x, axis=1)
    rows, n = x.shape
    classes = max(5, int(1.5 + 3.3 * np.log10(n)))
    p = np.concatenate([np.arange(n, 0, -1) / (n + 1), np.arange(classes - 1, 0, -1) / classes, [design_p]])
    tests, ranks, designs = np.empty((rows, 5, 2)), np.empty((rows, 5)), np.empty((rows, 5))
    for index, (family, parameters, transform) in enumerate(FAMILIES):
        depths, bound = family(transform(x), p)
        class_of = (x[:, :, None] > depths[:, None, n:-1]).sum(axis=2)
        observed = np.bincount((class_of + classes * np.arange(rows)[:, None]).ravel(), minlength=rows * classes).reshape(rows, classes)
        chi_square = ((observed - n / classes) ** 2).sum(axis=1) * classes / n
        error = np.sqrt(((x - depths[:, :n]) ** 2).sum(axis=1) / (n - parameters))
        tests[:, index] = np.where(np.isnan(bound), np.nan, np.column_stack([chi_square, error]))
        fails = chi_square >= critical_chi_square(classes - parameters - 1)
        ranks[:, index] = np.where(bound[:, 0] >= x[:, -1], error + 1e6 * fails, np.inf)
        designs[:, index] = depths[:, -1]
    selected = ranks[:, :4].argmin(axis=1)
    return tests, selected, np.maximum(designs[np.arange(rows), selected], x[:, 0])


def analyse_all(records, design_p):
    results = [None] * len(records)
    for length in {len(record) for record in records}:
        members = [i for i, record in enumerate(records) if len(record) == length]
        for i, *result in zip(members, *analyse(np.array([records[i] for i in members]), design_p)):
            results[i] = result
    return results


def interval(record, selected, design_p, resamples, random):
    family, _, transform = FAMILIES[selected]
    resampled = transform(record).take(random.integers(len(record), size=(resamples, len(record))))
    depths, _ = family(resampled, np.array([design_p]))
    return np.quantile(np.maximum(depths, record.min()), [0.05, 0.95])


def timed(work):
    """The mean CPU time of a call, after one to warm up, and its result."""
    work()
    start = time.process_time()
    for _ in range(ROUNDS):
        result = work()
    return (time.process_time() - start) / ROUNDS, result


def main():
    problems = json.load(sys.stdin)
    records, design_p = [np.array(record, dtype=float) for record in problems["records"]], 1 / problems["return_period_years"]
    random = np.random.default_rng(0)
    fits_s, fits = timed(lambda: analyse_all(records, design_p))
    bootstrap_s, intervals = timed(
        lambda: [interval(record, fit[1], design_p, problems["resamples"], random) for record, fit in zip(records, fits)]
    )
    gauges = [
        dict(figures=[*tests[~np.isnan(tests)], adopted], low_mm=low, high_mm=high)
        for (tests, _, adopted), (low, high) in zip(fits, intervals)
    ]
    json.dump(dict(version=scipy.__version__, fits_s=fits_s, bootstrap_s=bootstrap_s, gauges=gauges), sys.stdout)


if __name__ == "__main__":
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        main()
