"""A new algorithm, in plain Python. Each node takes a projected gradient step, and then
moves halfway to what consensus makes of the new points. It returns their running mean.

    samd audit --claims half_mixed_claims.yaml -- python3 half_mixed.py
"""

import math

from samd_adapter import Skip, mix, serve


def blend(share, new, old):
    return [[share * a + (1 - share) * b for a, b in zip(*rows)] for rows in zip(new, old)]


def project(point, domain):
    if domain == "unbounded":
        return point
    if "box" in domain:
        return [min(max(value, -domain["box"]), domain["box"]) for value in point]
    shrink = domain["ball"] / max(math.hypot(*point), domain["ball"])
    return [shrink * value for value in point]


def run(start, gradients):
    if start["mirror"] != "euclidean" or start["domain"] == "simplex":
        raise Skip("it needs the Euclidean map, on a ball, a box or the whole space")

    x = mean = [start["start"]] * len(start["weights"])
    for s in range(1, start["updates"] + 1):
        step = start["steps"][s - 1] if "steps" in start else start["step"]
        stepped = [
            project([a - step * g for a, g in zip(point, gradient)], start["domain"])
            for point, gradient in zip(x, gradients(x))
        ]
        x = blend(0.5, mix(stepped), stepped)
        mean = blend(1 / s, x, mean)
        yield x, mean


if __name__ == "__main__":
    serve(run)
