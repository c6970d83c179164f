"""Prints, for each job: its name, its seconds, and the two numbers by which the answers are compared."""
import math
import statistics
import sys
import time

import numpy as np
from scipy import integrate, optimize, stats


def timed(name, work):
    seconds = []
    for _ in range(3):
        start = time.perf_counter()
        answer = work()
        seconds.append(time.perf_counter() - start)
    print(name, statistics.median(seconds), *answer)


def vectorised(records, lognormal=False):
    a, b, core_end, c = (records[:, [i]] for i in (0, 1, -2, -1))
    nodes, weights = np.polynomial.legendre.leggauss(8)
    nodes, weights = (nodes + 1) / 2, weights / 2
    pieces = [(a + (b - a) * nodes, (b - a) * weights * nodes), (c - (c - core_end) * nodes, (c - core_end) * weights * nodes)]
    if records.shape[1] == 4:
        pieces.append((b + (core_end - b) * nodes, (core_end - b) * weights))
    ages = np.hstack([piece[0] for piece in pieces])
    shares = np.hstack([piece[1] for piece in pieces]) / ages
    logs = np.log(ages)

    def loss(point):
        shape = math.exp(point[0])
        z = shape * (logs - point[1])
        if lognormal:
            terms = shares * shape * np.exp(-0.5 * z * z)
            slopes = -terms * z
        else:
            hazard = np.exp(z)
            terms = shares * shape * hazard * np.exp(-hazard)
            slopes = terms * (1 - hazard)
        total = terms.sum(axis=1)
        gradient = [1 + np.mean((slopes * z).sum(axis=1) / total), -shape * np.mean(slopes.sum(axis=1) / total)]
        return -np.mean(np.log(total)), -np.array(gradient)

    start = [math.log(1.2 / np.log(b).std()), math.log(b.mean())]
    return np.exp(optimize.minimize(loss, start, jac=True, method="L-BFGS-B").x)


def by_quadrature(triangles):
    def loss(point):
        shape, scale = math.exp(point[0]), math.exp(point[1])

        def integrand(x, a, b, c):
            hazard = (x / scale) ** shape
            return ((x - a) / (b - a) if x < b else (c - x) / (c - b)) * shape / x * hazard * math.exp(-hazard)

        return -sum(math.log(integrate.quad(integrand, a, c, (a, b, c), points=[b])[0]) for a, b, c in rows)

    rows = triangles.tolist()
    start = [math.log(1.2 / np.log(triangles[:, 1]).std()), math.log(triangles[:, 1].mean())]
    return np.exp(optimize.minimize(loss, start, method="Nelder-Mead").x)


def anderson_darling(times):
    result = stats.goodness_of_fit(
        stats.weibull_min, times, known_params={"loc": 0}, statistic="ad", n_mc_samples=999, random_state=1)
    return result.statistic, result.fit_result.params.c


many, few = (np.loadtxt(f"{sys.argv[1]}/triangles-{size}.csv", delimiter=",", skiprows=1) for size in (100000, 200))
dental = np.loadtxt("datasets/dental-ceramics.csv", skiprows=1)
timed("manyTriangles", lambda: vectorised(many))
trapezoids = np.loadtxt(f"{sys.argv[1]}/trapezoids-100000.csv", delimiter=",", skiprows=1)
timed("trapezoids", lambda: vectorised(trapezoids))
timed("lognormal", lambda: vectorised(many, lognormal=True))
timed("fewTriangles", lambda: by_quadrature(few))
timed("calibratedTest", lambda: anderson_darling(dental))
