"""Fits a Weibull mixture to a file from each given start; prints the seconds and the best parameters."""
import math
import sys
import time

import numpy as np
from scipy import integrate, optimize, special


def exact(times):
    logs = np.log(times)

    def loss(point):
        shapes = np.exp(point[[0, 2]])[:, None]
        z = shapes * (logs - point[[1, 3]][:, None])
        hazard = np.exp(np.minimum(z, 300))
        terms = special.log_expit([[point[4]], [-point[4]]]) + np.log(shapes) + z - hazard
        total = np.logaddexp(*terms)
        blame = np.exp(terms - total)
        slopes = blame * (1 - hazard)
        by_shape, by_scale = (blame + slopes * z).mean(axis=1), -shapes[:, 0] * slopes.mean(axis=1)
        by_fraction = blame[0].mean() - special.expit(point[4])
        return -total.mean(), -np.array([by_shape[0], by_scale[0], by_shape[1], by_scale[1], by_fraction])

    return loss


def by_quadrature(triangles):
    rows = triangles.tolist()

    def loss(point):
        shape1, scale1, shape2, scale2, odds = map(math.exp, point)
        fraction = odds / (1 + odds)

        def integrand(x, a, b, c):
            one, two = (x / scale1) ** shape1, (x / scale2) ** shape2
            density = fraction * shape1 * one * math.exp(-one) + (1 - fraction) * shape2 * two * math.exp(-two)
            return ((x - a) / (b - a) if x < b else (c - x) / (c - b)) * density / x

        areas = (integrate.quad(integrand, a, c, (a, b, c), points=[b])[0] for a, b, c in rows)
        return -sum(math.log(max(area, 1e-300)) for area in areas) / len(rows)

    return loss


records, starts = np.loadtxt(sys.argv[1], delimiter=",", skiprows=1), np.loadtxt(sys.argv[2], delimiter=",")
crisp = records.ndim == 1
bounds = [(-3, math.log(50)), (-3, 12)] * 2 + [(-10, 10)]
began = time.perf_counter()
objective = exact(records) if crisp else by_quadrature(records)
fits = [optimize.minimize(objective, start, jac=crisp or None, method="L-BFGS-B", bounds=bounds) for start in starts]
best = min(fits, key=lambda fit: fit.fun).x
seconds = time.perf_counter() - began
if best[1] > best[3]:
    best = np.array([*best[2:4], *best[:2], -best[4]])
print(seconds, *np.exp(best[:4]), special.expit(best[4]))
