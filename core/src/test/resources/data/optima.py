"""Writes optima.tsv with NumPy and SciPy alone: python3 optima.py DATA_FOLDER > optima.tsv"""
import csv
import sys

import numpy as np
from scipy import optimize, sparse, special


def libsvm(name):
    lines = [line.split() for line in open(f"{sys.argv[1]}/datasets/{name}")]
    a = np.zeros((len(lines), max(int(line[-1].split(":")[0]) for line in lines)))
    for row, line in zip(a, lines):
        for entry in line[1:]:
            row[int(entry.split(":")[0]) - 1] = float(entry.split(":")[1])
    y = np.array([float(line[0]) for line in lines])
    return a, y, y == y.max()


def table(name, separator=","):
    rows = csv.reader(open(f"{sys.argv[1]}/datasets/{name}"), delimiter=separator)
    return np.array([row for row in rows if row and "?" not in row and "NA" not in row])


def data_sets():
    """Each is the keys of a study, the features, the targets of least squares and the classes."""
    yield ("file: heart_scale", *libsvm("heart_scale"))
    yield ("file: mushrooms", *libsvm("mushrooms"))
    t = table("breast-cancer-wisconsin.data").astype(float)
    yield "file: breast-cancer-wisconsin.data, ignore: 1", t[:, 1:-1], t[:, -1], t[:, -1] == 4
    t = table("winequality-red.csv", ";")[1:].astype(float)
    yield "file: winequality-red.csv", t[:, :-1], t[:, -1], None
    a = np.c_[(t[:, :-1] - t[:, :-1].mean(0)) / t[:, :-1].std(0), np.ones(len(t))]
    six = t[:, -1] == 6
    yield "file: winequality-red.csv, positive: 6, standardize: true, intercept: true", a, 2.0 * six - 1, six
    t = table("penguins.csv")[1:]
    numbers = t[:, 2:6].astype(float)
    hot = lambda column: column[:, None] == np.unique(column)
    a = np.c_[hot(t[:, 1]), (numbers - numbers.mean(0)) / numbers.std(0), hot(t[:, 6])]
    adelie = t[:, 0] == "Adelie"
    keys = "file: penguins.csv, label: species, positive: Adelie, ignore: year, standardize: true"
    yield keys, a, 2.0 * adelie - 1, adelie


def mean_loss(loss, t, y):
    """The value, and each row's slope."""
    if loss == "logistic":
        return np.logaddexp(0, -y * t).mean(), -y * special.expit(-y * t)
    if loss == "squares":
        return ((t - y) ** 2).mean() / 2, t - y
    return np.maximum(0, 1 - y * t).mean(), -y * (y * t < 1)


def smooth(a, y, loss, domain, l1):
    """SLSQP on x = u - v, with columns scaled to one size."""
    n = a.shape[1]
    size = np.tile(np.sqrt((a * a).mean(0)), 2)
    x = lambda z: (z / size)[:n] - (z / size)[n:]

    def objective(z):
        value, slopes = mean_loss(loss, a @ x(z), y)
        g = a.T @ slopes / len(y)
        return value + l1 * (z / size).sum(), (np.r_[g, -g] + l1) / size

    top = np.full(2 * n, 0.5 if "box" in domain else np.inf)
    constraints = []
    if domain == "simplex":
        top[n:] = 0
        constraints = [{"type": "eq", "fun": lambda z: x(z).sum() - 1}]
    if "ball" in domain:
        constraints = [{"type": "ineq", "fun": lambda z: 4 - x(z) @ x(z), "jac": lambda z: -2 * np.r_[x(z), -x(z)] / size}]
    z = np.zeros(2 * n)
    for _ in range(3):
        z = optimize.minimize(objective, z, jac=True, method="SLSQP", bounds=optimize.Bounds(0, top * size),
                              constraints=constraints, options={"ftol": 1e-15, "maxiter": 1000}).x
    return x(z)


def hinge(a, y, domain, l1):
    """A linear programme; on the ball, SLSQP under a growing set of cutting planes."""
    rows, n = a.shape
    if "ball" in domain:
        return cutting_planes(a, y, l1)
    top = 0.5 if "box" in domain else None
    margins = sparse.csr_matrix(y[:, None] * a)
    total = {"A_eq": [np.r_[np.ones(n), np.zeros(n + rows)]], "b_eq": [1]} if domain == "simplex" else {}
    z = optimize.linprog(np.r_[np.full(2 * n, l1), np.full(rows, 1 / rows)],
                         sparse.hstack([-margins, margins, -sparse.eye(rows)]), -np.ones(rows),
                         bounds=[(0, top)] * n + [(0, 0 if total else top)] * n + [(0, None)] * rows, **total).x
    return z[:n] - z[n:2 * n]


def cutting_planes(a, y, l1):
    n = a.shape[1]
    z, cuts = np.zeros(n + 1), []
    for _ in range(1500):
        value, slopes = mean_loss("hinge", a @ z[:n], y)
        if cuts and value + l1 * abs(z[:n]).sum() - z[n] < 1e-9:
            break
        cuts.append(np.r_[-a.T @ slopes / len(y) - l1 * np.sign(z[:n]), 1, abs(slopes).mean()])
        c = np.array(cuts)
        z = optimize.minimize(lambda z: z[n], z, jac=lambda z: np.eye(n + 1)[n], method="SLSQP", constraints=[
            {"type": "ineq", "fun": lambda z: c[:, :-1] @ z - c[:, -1], "jac": lambda z: c[:, :-1]},
            {"type": "ineq", "fun": lambda z: 4 - z[:n] @ z[:n], "jac": lambda z: np.r_[-2 * z[:n], 0]}],
            options={"ftol": 1e-13, "maxiter": 200}).x
    return z[:n]


def separable(a, y):
    """Whether some direction harms no row and helps one."""
    margins = y[:, None] * a
    return optimize.linprog(-margins.sum(0), -margins, np.zeros(len(y)), bounds=(-1, 1)).fun < -1e-6


print("# From optima.py. Columns: the problem's keys, the minimum (or separable), L, and the root of the variance at the minimiser.")
for keys, a, targets, classes in data_sets():
    for loss in ["squares"] if classes is None else ["logistic", "squares", "hinge"]:
        y = targets if loss == "squares" else 2.0 * classes - 1
        stretch = np.linalg.eigvalsh(a.T @ a / len(y))[-1] * {"logistic": 0.25, "squares": 1, "hinge": 0}[loss]
        for domain in ["unbounded", "{ball: 2}", "{box: 0.5}", "simplex"]:
            for l1 in [0, 0.01]:
                case = f"{keys}, loss: {loss}, domain: {domain}, l1: {l1}"
                if loss == "hinge" and "ball" in domain and a.shape[1] > 100:
                    continue  # Cutting planes are too slow in 112 dimensions.
                if loss == "logistic" and domain == "unbounded" and l1 == 0 and separable(a, y):
                    print(case, "separable", stretch, 0, sep="\t", flush=True)
                    continue
                x = hinge(a, y, domain, l1) if loss == "hinge" else smooth(a, y, loss, domain, l1)
                value, slopes = mean_loss(loss, a @ x, y)
                noise = np.sqrt((slopes[:, None] * a).var(0).sum())
                print(case, f"{value + l1 * abs(x).sum():.12g}", f"{stretch:.12g}", f"{noise:.6g}", sep="\t", flush=True)
