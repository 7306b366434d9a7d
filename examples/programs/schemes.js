// Every scheme that samd has, with the Euclidean mirror map, for Node.js:
//   samd conform --algorithm gradient-tracking -- node schemes.js
"use strict";
const readline = require("node:readline");

// A value for each node is an array of rows. combine(a, x, b, y) is a·x + b·y.
const combine = (a, x, b, y) => x.map((row, i) => row.map((value, k) => a * value + b * y[i][k]));

function project(point, domain) {
  if (domain === "unbounded") return point;
  if (domain === "simplex") {
    let sum = 0;
    const shifts = [...point].sort((a, b) => b - a).map((value, k) => ((sum += value) - 1) / (k + 1));
    const shift = Math.max(...shifts);
    return point.map((value) => Math.max(value - shift, 0));
  }
  if (domain.box) return point.map((value) => Math.min(Math.max(value, -domain.box), domain.box));
  const shrink = Math.min(1, domain.ball / Math.hypot(...point));
  return point.map((value) => value * shrink);
}

function round(weights, x) {
  return weights.map((row) => x[0].map((_, k) => row.reduce((sum, w, j) => sum + w * x[j][k], 0)));
}

// P(W)x, where P(λ) = (1 + T_r(t(λ))) / (1 + T_r(t(1))). `now` is T_q(t(W))x / T_q(t(1)).
function chebyshev({ weights, rounds, spectrum: [lo, hi] }, x) {
  const centre = (lo + hi) / 2;
  const width = (hi - lo) / (2 - lo - hi);
  let [before, now, weight] = [x, x, 1];
  for (let q = 1; q <= rounds; q++) {
    const shifted = combine(1 / (1 - centre), round(weights, now), -centre / (1 - centre), now);
    [before, now] = [now, combine(weight, shifted, 1 - weight, before)];
    weight = 1 / (1 - (width * width * (q === 1 ? 2 : weight)) / 4);
  }
  const floor = 1 / (1 + Math.cosh(rounds * Math.acosh(1 / width)));
  return combine(floor, x, 1 - floor, now);
}

// Each `yield` sends a message. That of a query or a mix gives back samd's values.
function* mix(start, x) {
  if (start["link-failure"]) return yield { type: "mix", values: x };
  if (start.consensus === "chebyshev") return chebyshev(start, x);
  for (let q = 0; q < start.rounds; q++) x = round(start.weights, x);
  return x;
}

function* run(start) {
  if (start.mirror !== "euclidean") return yield { type: "skip", reason: "only the Euclidean map" };
  const n = start.start.length;
  const accelerated = /^ad-|-amd$/.test(start.scheme);
  const inside = (x) => x.map((point) => project(point, start.domain));
  let x = start.weights.map(() => start.start);
  let [output, previous, correction] = [x, x, combine(0, x, 0, x)];

  for (let s = 1; s <= start.updates; s++) {
    const beta = accelerated ? (s + 1) / 2 : 1;
    const step = beta * (start.steps ? start.steps[s - 1] : start.step);
    const points = combine(1 / beta, x, 1 - 1 / beta, output);
    const g = yield { type: "query", points };

    if (start.scheme === "gradient-tracking") {
      const y = combine(1, correction, 1, g);
      const sent = combine(1, x, -step, y).map((row, i) => row.concat(y[i]));
      const received = yield* mix(start, sent);
      x = received.map((row) => row.slice(0, n));
      correction = combine(1, received.map((row) => row.slice(n)), -1, g);
    } else if (start.scheme === "exact-diffusion") {
      const v = combine(1, x, -step, g);
      const sent = combine(1, v, 1, combine(1, x, -1, previous));
      x = combine(0.5, sent, 0.5, yield* mix(start, sent));
      previous = v;
    } else if (start.scheme.endsWith("-dgd")) {
      x = inside(yield* mix(start, inside(combine(1, x, -step, g))));
    } else {
      x = inside(combine(1, x, -step, yield* mix(start, g)));
    }

    const share = accelerated ? 1 / beta : 1 / s;
    output = combine(share, !accelerated && start.averaging === "printed" ? points : x, 1 - share, output);
    yield { type: "update", iterates: x, outputs: output };
  }
}

let current;
readline.createInterface({ input: process.stdin }).on("line", (line) => {
  const message = JSON.parse(line);
  if (message.type === "start") current = run(message);
  for (let next = current.next(message.values); !next.done; next = current.next()) {
    console.log(JSON.stringify(next.value));
    if (next.value.type === "query" || next.value.type === "mix") break;
  }
});
