"""samd's protocol for Python. Copy this file; it needs only the standard library.

An algorithm is a generator function run(start, gradients). `start` is samd's start
message, and gradients(points) gives each node's mini-batch gradient at its point.
After each update the generator yields (iterates, outputs).
"""

import json
import sys


class Skip(Exception):
    """Raise it before the first query, to decline a run."""


def send(kind, **fields):
    # `default` turns NumPy's arrays and numbers into plain ones.
    line = json.dumps({"type": kind, **fields}, default=lambda value: value.tolist())
    print(line, file=sys.__stdout__, flush=True)


def ask(kind, **fields):
    send(kind, **fields)
    return json.loads(sys.stdin.readline() or sys.exit())["values"]


def gradients(points):
    return ask("query", points=points)


def mix(values):
    """Lets samd run the rounds of consensus, which it must where links fail."""
    return ask("mix", values=values)


def serve(run):
    sys.stdout = sys.stderr  # So that a print() in your code does no harm.
    for line in iter(sys.stdin.readline, ""):
        try:
            for iterates, outputs in run(json.loads(line), gradients):
                send("update", iterates=iterates, outputs=outputs)
        except Skip as skip:
            send("skip", reason=str(skip))
