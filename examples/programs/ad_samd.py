"""AD-SAMD in NumPy: samd conform --algorithm ad-samd -- python3 ad_samd.py"""

import numpy as np

from samd_adapter import Skip, serve


def project(x, domain):
    """The nearest point of the domain to each row of x."""
    if domain == "unbounded":
        return x
    if domain == "simplex":
        sums = np.cumsum(-np.sort(-x, axis=1), axis=1)
        shift = np.max((sums - 1) / np.arange(1, x.shape[1] + 1), axis=1, keepdims=True)
        return np.maximum(x - shift, 0)
    if "box" in domain:
        return np.clip(x, -domain["box"], domain["box"])
    lengths = np.linalg.norm(x, axis=1, keepdims=True)
    return x * (domain["ball"] / np.maximum(lengths, domain["ball"]))


def prox(x, move, start):
    if start["mirror"] == "entropy":
        shares = x * np.exp(move.min(axis=1, keepdims=True) - move)
        return shares / shares.sum(axis=1, keepdims=True)
    return project(x - move, start["domain"])


def run(start, gradients):
    if start["scheme"] != "ad-samd":
        raise Skip("this program is AD-SAMD")
    if start["mirror"] not in ("euclidean", "entropy"):
        raise Skip("p-norms are not implemented")
    if start.keys() & {"consensus", "link-failure", "steps"}:
        raise Skip("only plain consensus, exact links and a constant step are implemented")

    mixing = np.linalg.matrix_power(np.array(start["weights"]), start["rounds"])
    x = np.tile(start["start"], (len(mixing), 1))
    aggregate = x
    for s in range(1, start["updates"] + 1):
        beta = (s + 1) / 2
        middle = x / beta + (1 - 1 / beta) * aggregate
        h = mixing @ np.array(gradients(middle))
        x = prox(x, beta * start["step"] * h, start)
        aggregate = x / beta + (1 - 1 / beta) * aggregate
        yield x, aggregate


if __name__ == "__main__":
    serve(run)
