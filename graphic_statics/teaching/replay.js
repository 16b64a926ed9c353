// The record's steps, as graphic_statics.drafting performs them.
const FUNCTIONS = {
  abs: Math.abs,
  max: Math.max,
  clamp: (value, low, high) => Math.min(Math.max(value, low), high),
  angle: (x, y) => (Math.atan2(y, x) * 180) / Math.PI,
};
const cross = ([a, b, c], [d, e, f]) => [b * f - c * e, c * d - a * f, a * e - b * d];
const run = (from, to) => to[0] / to[2] - from[0] / from[2];
const rise = (from, to) => to[1] / to[2] - from[1] / from[2];
const STEPS = {
  point: (x, y) => [x, y, 1],
  vertical: (x) => [1, 0, -x],
  join: cross,
  meet(first, second) {
    const [x, y, w] = cross(first, second);
    const size = w + 1e-60 * (Math.abs(x) + Math.abs(y)) + 1e-300;
    return [x / size, y / size, w / size];
  },
  parallel: ([a, b], [x, y, w]) => [a * w, b * w, -a * x - b * y],
  perpendicular: ([a, b], [x, y, w]) => [b * w, -a * w, a * y - b * x],
  lay_off: ([x, y, w], length, [dx, dy, dw]) => [x + ((length * w) / dw) * dx, y + ((length * w) / dw) * dy, w],
  divide(from, to, ratio) {
    const near = (1 - ratio) / from[2], far = ratio / to[2];
    return [from[0] * near + to[0] * far, from[1] * near + to[1] * far, 1];
  },
  run,
  rise,
  scaled: (length, times, over) => (length * times) / over,
  distance: (from, to) => Math.hypot(run(from, to), rise(from, to)),
};

// Gauss's elimination on sparse rows. Gives each unknown for each right-hand side.
function solve(equations, values) {
  const rows = equations.map(([sides, terms]) => ({
    sides: sides.map((step) => values[step]),
    terms: new Map(terms.map(([unknown, step]) => [unknown, values[step]])),
  }));
  const take = (row, pivot, column) => {
    const times = row.terms.get(column) / pivot.terms.get(column);
    pivot.terms.forEach((factor, unknown) => row.terms.set(unknown, (row.terms.get(unknown) ?? 0) - times * factor));
    row.terms.delete(column);
    row.sides = row.sides.map((side, n) => side - times * pivot.sides[n]);
  };
  const waiting = new Set(rows), pivots = [];
  for (let column = 0; column < rows.length; column++) {
    const having = [...waiting].filter((row) => row.terms.has(column));
    const size = (row) => Math.abs(row.terms.get(column));
    const pivot = having.reduce((best, row) => (size(row) > size(best) ? row : best));
    waiting.delete(pivot);
    pivots.push(pivot);
    for (const row of having) if (row !== pivot) take(row, pivot, column);
  }
  const found = [];
  for (let column = rows.length - 1; column >= 0; column--) {
    const { sides, terms } = pivots[column];
    found[column] = sides.map((side, n) => {
      terms.forEach((factor, unknown) => unknown > column && (side -= factor * found[unknown][n]));
      return side / terms.get(column);
    });
  }
  return found;
}

// Given the values of an earlier replay, the steps before `from` are not done again.
function replay(steps, choices, earlier = [], from = 0) {
  const values = earlier.slice();
  for (let index = from; index < steps.length; index++) {
    if (!steps[index]) continue;
    const [kind, first, ...rest] = steps[index];
    if (kind === "given") values[index] = first;
    else if (kind === "choice") values[index] = choices[index] ?? first;
    else if (kind === "calculate") values[index] = FORMULAS[first](rest.map((step) => values[step]));
    else if (kind === "solve") values[index] = solve(first, values);
    else if (kind === "pick") values[index] = values[first][rest[0]][rest[1]];
    else values[index] = STEPS[kind](values[first], ...rest.map((step) => values[step]));
  }
  return values;
}
