// Stepping through a plate's stages, lighting what belongs together, and dragging its free points.
const RECORD = JSON.parse(document.getElementById("record").textContent);

function svgElement(parent, tag, attributes) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return parent.appendChild(element);
}

// As the plates spell a number.
function spell(value, size, sign = "") {
  if (Math.abs(value) <= 1e-9 * size || value === 0) return "0";
  value *= 1 + 1e-11; // a half rounds up, even if it fell just short
  const exponent = Math.floor(Math.log10(Math.max(Math.abs(value), size)) + 1e-9);
  const isPlain = exponent >= -4 && exponent <= 6;
  const own = Math.floor(Math.log10(Math.abs(value)) + 1e-9);
  const power = isPlain ? 0 : 3 * Math.floor(Math.max(own, exponent - 3) / 3);
  let digits = (Math.abs(value) / 10 ** power).toFixed(Math.max(0, (size ? 3 : 4) - exponent + power));
  if (!size && digits.includes(".")) digits = digits.replace(/\.?0*$/, "");
  const front = value < 0 && sign !== "±" ? "−" : sign === "+" ? "+" : "";
  return front + digits.replace(".", RECORD.decimalSign) + (power ? `e${power}` : "");
}

// How far along a line a place is, as a fraction, and how far to its side.
function across([x, y], [ax, ay], [bx, by]) {
  const length = Math.hypot(bx - ax, by - ay);
  if (length < 1e-6) return [0, 0, Math.hypot(x - ax, y - ay)];
  const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / length ** 2;
  const aside = ((y - ay) * (bx - ax) - (x - ax) * (by - ay)) / length;
  return [along, aside, Math.hypot(aside, length * Math.max(0, -along, along - 1))];
}

// A place keeps its position against the nearest part of its mark.
function carried(place, before, after, shape) {
  if (shape === "vertical" || shape === "tie") return [place[0] + after[0][0] - before[0][0], place[1]];
  if (shape === "span" || shape === "dimension") {
    const ratio = (place[0] - before[0][0]) / (before[1][0] - before[0][0] || 1);
    return [after[0][0] + ratio * (after[1][0] - after[0][0]), place[1]];
  }
  const parts = ["value", "remark", "stub"].includes(shape) ? [] : before.slice(1);
  const fits = parts.map((end, n) => [...across(place, before[n], end), n]).sort((a, b) => a[2] - b[2]);
  const [along, aside, , n] = fits[0] ?? [0, 0, 0, 0];
  if (!along && !aside) return place.map((each, axis) => each + after[n][axis] - before[n][axis]);
  const [ax, ay] = after[n], [dx, dy] = [after[n + 1][0] - ax, after[n + 1][1] - ay];
  const turn = aside / (Math.hypot(dx, dy) || 1);
  return [ax + along * dx - turn * dy, ay + along * dy + turn * dx];
}

class Plate {
  constructor(section, data) {
    Object.assign(this, data, { section, svg: section.querySelector("svg"), stage: 0 });
    this.first = this.values = replay(RECORD.steps, this.choices);
    this.firstChoices = { ...this.choices };
    this.groups = [...this.svg.querySelectorAll("[data-mark]")].map((element) => {
      const mark = this.marks[element.dataset.mark];
      for (const path of element.querySelectorAll("g[stroke]:not([stroke-dasharray]) > path")) path.setAttribute("pathLength", 1);
      return { element, mark, original: element.cloneNode(true) };
    });
    this.tints = this.svg.insertBefore(svgElement(this.svg, "g", { class: "tints" }), this.svg.firstChild);
    this.lit = svgElement(this.svg, "g", { class: "lit" });
    this.stages = [...section.querySelectorAll(".stages li")];
    this.results = [...section.querySelectorAll(".results button")];
    this.handles = this.findHandles();
    this.listen();
    this.show(0);
    this.redraw();
  }

  place(view, step, values = this.values) {
    const { origin, scales } = this.views[view], [x, y, w] = values[step];
    return [origin[0] + (x / (w || 1e-30)) * scales[0], origin[1] - (y / (w || 1e-30)) * scales[1]];
  }

  nudged(choice) {
    const change = 1e-4 * (Math.abs(this.choices[choice]) || 1);
    const choices = { ...this.choices, [choice]: this.choices[choice] + change };
    return [change, replay(RECORD.steps, choices, this.values, +choice)];
  }

  // Each free choice is dragged by the first point that it moves.
  findHandles() {
    const points = this.marks.filter((mark) => mark.shape === "point").sort((a, b) => a.points[0] - b.points[0]);
    const handles = new Map();
    for (const choice of Object.keys(this.choices)) {
      const [, values] = this.nudged(choice);
      const mark = points.find(({ view, points: [step] }) => {
        const [x, y] = this.place(view, step), [u, v] = this.place(view, step, values);
        return Math.hypot(u - x, v - y) > 1e-6;
      });
      if (mark) handles.set(mark, [...(handles.get(mark) ?? []), choice]);
    }
    return [...handles].map(([mark, choices]) => {
      const label = RECORD.words.move.replace("{point}", () => mark.phrase ?? mark.name);
      const attributes = { class: "handle", r: 3.2, tabindex: 0, role: "button", "aria-label": label };
      return { mark, choices, element: svgElement(this.svg, "circle", attributes) };
    });
  }

  // The choices that bring a handle nearest to a place, by least squares.
  move({ mark, choices }, to) {
    const at = (values) => this.place(mark.view, mark.points[0], values);
    const next = { ...this.choices }, miss = to.map((each, axis) => each - at(this.values)[axis]);
    const ways = choices.map((choice) => {
      const [change, values] = this.nudged(choice);
      return at(values).map((each, axis) => (each - at(this.values)[axis]) / change);
    });
    for (let round = 0; round < 30; round++)
      ways.forEach(([x, y], n) => {
        const change = (miss[0] * x + miss[1] * y) / (x * x + y * y || 1);
        next[choices[n]] += change;
        miss[0] -= change * x;
        miss[1] -= change * y;
      });
    this.choose(next);
  }

  // A pole must stay off the load line, and a cut within its strip.
  choose(choices) {
    const values = replay(RECORD.steps, choices);
    const isTooNear = (choice) => /distance$/.test(RECORD.choices[choice]) && choices[choice] / this.firstChoices[choice] < 0.1;
    if (Object.keys(choices).some(isTooNear) || RECORD.orders.some(([low, high, slack]) => values[low] > values[high] + slack)) return;
    if (this.marks.some((mark) => mark.points.some((step) => values[step].some(Number.isNaN)))) return;
    Object.assign(this, { choices, values });
    this.redraw();
  }

  places({ view, points }, values) {
    return points.map((step) => this.place(view, step, values));
  }

  hasMoved(mark) {
    const before = this.places(mark, this.first);
    return this.places(mark).some(([x, y], n) => Math.hypot(x - before[n][0], y - before[n][1]) > 1e-3);
  }

  redraw() {
    const moved = new Set(this.areas.filter(([view, ...points]) => this.hasMoved({ view, points })).map(([view]) => view));
    for (const group of this.groups) {
      if (group.mark.shape === "area") group.element.style.display = moved.has(group.mark.view) ? "none" : "";
      else if (this.hasMoved(group.mark) || group.mark.quotes || group.isMoved) this.carry(group);
    }
    this.drawTints(moved);
    this.handles.forEach(({ mark, element }) => {
      const [[x, y]] = this.places(mark);
      element.setAttribute("cx", x);
      element.setAttribute("cy", y);
    });
    this.results.forEach((button, n) => {
      const value = this.values[this.readings[n].value] * this.readings[n].factor;
      button.querySelector("b").textContent = spell(value, Math.abs(value));
    });
    this.restateScales();
    this.section.querySelector(".reset").hidden = JSON.stringify(this.choices) === JSON.stringify(this.firstChoices);
  }

  carry(group) {
    const { mark, element, original } = group, before = this.places(mark, this.first), after = this.places(mark);
    const to = (x, y) => carried([+x, +y], before, after, mark.shape);
    const originals = original.querySelectorAll("path, circle, text");
    group.isMoved = true;
    element.querySelectorAll("path, circle, text").forEach((shape, n) => {
      const was = (name) => originals[n].getAttribute(name);
      if (shape.tagName === "path" && !shape.parentNode.matches(".mask"))
        return shape.setAttribute("d", was("d").replace(/(-?[\d.]+) (-?[\d.]+)/g, (_, x, y) => to(x, y).map((each) => each.toFixed(2)).join(" ")));
      const from = shape.tagName === "path" ? was("d").match(/-?[\d.]+/g).slice(0, 2) : [was("x") ?? was("cx"), was("y") ?? was("cy")];
      const [x, y] = to(...from);
      shape.setAttribute("transform", `translate(${x - from[0]} ${y - from[1]})`);
      if (shape.tagName === "text" && mark.quotes) this.requote(shape, originals[n], mark.quotes);
    });
  }

  requote(text, original, quotes) {
    text.replaceChildren(...original.cloneNode(true).childNodes);
    for (const [step, size, factor, sign] of quotes.filter(([step]) => step >= 0)) {
      const [was, now] = [this.first, this.values].map((values) => spell(values[step] * factor, size * factor, sign));
      const node = [...text.childNodes].findLast((each) => each.textContent.includes(was));
      if (node) node.textContent = node.textContent.replace(was, now);
    }
  }

  // A funicular's scale goes with its pole distance.
  restateScales() {
    for (const caption of this.svg.querySelectorAll("[data-caption]")) {
      const { pole } = this.views[caption.dataset.caption], text = [...caption.querySelectorAll("text")].at(-1);
      if (!pole || !text?.textContent.includes("1 cm = ")) continue;
      text.dataset.first ??= text.textContent;
      const ratio = this.values[pole] / this.first[pole];
      if (ratio !== 1 || text.textContent !== text.dataset.first)
        text.textContent = text.dataset.first.replace(/= ([\d.,]+)/, (_, number) =>
          `= ${+(number.replace(",", ".") * ratio).toPrecision(4)}`.replace(".", RECORD.decimalSign));
    }
  }

  drawTints(views) {
    this.tints.replaceChildren();
    const isShown = (view) => this.marks.some((mark) => mark.view === view && mark.shape === "area" && mark.stage <= this.stage);
    for (const [view, ...points] of this.areas.filter(([view]) => views.has(view) && isShown(view))) {
      const [left, right, ...controls] = this.places({ view, points });
      const onCurve = (t, ps = controls) => (ps.length > 1 ? onCurve(t, ps.slice(1).map((p, n) => p.map((each, axis) => ps[n][axis] * (1 - t) + each * t))) : ps[0]);
      const curve = Array.from({ length: 13 }, (_, n) => onCurve(n / 12));
      const base = [curve[12], curve[0]].map(([x]) => [x, left[1] + ((right[1] - left[1]) * (x - left[0])) / (right[0] - left[0] || 1)]);
      svgElement(this.tints, "polygon", { points: [...curve, ...base].join(" ") });
    }
  }

  show(stage) {
    const last = this.stages.length - 1, isOnward = stage === this.stage + 1;
    this.stage = stage = Math.max(0, Math.min(last + 1, stage));
    for (const { element, mark } of this.groups) {
      const state = mark.stage > stage ? "later" : !mark.stage || stage > last ? "" : mark.stage < stage ? "earlier" : "now";
      element.setAttribute("class", state + (state === "now" && isOnward ? " new" : ""));
    }
    this.stages.forEach((item, n) => (n === stage ? item.setAttribute("aria-current", "step") : item.removeAttribute("aria-current")));
    this.handles.forEach(({ mark, element }) => element.classList.toggle("later", mark.stage > stage));
    this.section.querySelector("output").textContent =
      stage > last ? RECORD.words.whole : RECORD.words.step.replace("{step}", stage).replace("{steps}", last);
    this.section.querySelector(".back").setAttribute("aria-disabled", stage === 0);
    this.section.querySelector(".next").setAttribute("aria-disabled", stage > last);
    this.light([]);
    this.redraw();
  }

  light(lines) {
    this.lit.replaceChildren();
    for (const [view, ...points] of lines) {
      const [[x1, y1], [x2, y2]] = this.places({ view, points });
      svgElement(this.lit, "line", { x1, y1, x2, y2 });
    }
  }

  isDrawn([view, from, to]) {
    return this.marks.some((mark) => mark.view === view && mark.stage <= this.stage && mark.points.includes(from) && mark.points.includes(to));
  }

  lightNear(place) {
    let nearest = [], least = 2.5;
    for (const group of this.parallels)
      for (const line of group) {
        const distance = across(place, ...this.places({ view: line[0], points: line.slice(1) }))[2];
        if (distance < least && this.isDrawn(line)) [nearest, least] = [group, distance];
      }
    this.light(nearest.filter((line) => this.isDrawn(line)));
  }

  listen() {
    const { section, svg } = this, on = (selector, action) => section.querySelector(selector).addEventListener("click", action);
    const placeOf = (event) => {
      const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
      return [x, y];
    };
    on(".back", () => this.show(this.stage - 1));
    on(".next", () => this.show(this.stage + 1));
    on(".reset", () => this.choose({ ...this.firstChoices }));
    this.stages.forEach((item, n) => item.addEventListener("click", () => this.show(n)));
    this.results.forEach((button, n) => {
      for (const type of ["pointerenter", "focus"]) button.addEventListener(type, () => this.light([[this.readings[n].view, ...this.readings[n].points]]));
      for (const type of ["mouseleave", "blur"]) button.addEventListener(type, () => this.light([]));
    });
    for (const type of ["pointermove", "pointerdown"]) svg.addEventListener(type, (event) => this.lightNear(placeOf(event)));
    for (const handle of this.handles) {
      const { element } = handle;
      element.addEventListener("touchstart", (event) => event.preventDefault(), { passive: false });
      element.addEventListener("pointerdown", (event) => element.setPointerCapture(event.pointerId));
      element.addEventListener("pointermove", (event) => element.hasPointerCapture(event.pointerId) && this.move(handle, placeOf(event)));
      element.addEventListener("keydown", (event) => {
        const way = { ArrowLeft: [-2, 0], ArrowRight: [2, 0], ArrowUp: [0, -2], ArrowDown: [0, 2] }[event.key];
        if (!way) return;
        event.preventDefault();
        this.move(handle, this.places(handle.mark)[0].map((each, axis) => each + way[axis]));
      });
    }
  }
}

const sections = [...document.querySelectorAll(".plate")], tabs = [...document.querySelectorAll("nav button")];
const lesson = { plates: [], plate: null };

function openPlate(number) {
  sections.forEach((section, n) => (section.hidden = n !== number));
  tabs.forEach((tab, n) => tab.setAttribute("aria-pressed", n === number));
  lesson.plate = lesson.plates[number] ??= new Plate(sections[number], RECORD.plates[number]);
}

tabs.forEach((tab, n) => tab.addEventListener("click", () => openPlate(n)));
document.addEventListener("keydown", (event) => {
  const { plate } = lesson, stage = { ArrowLeft: plate.stage - 1, ArrowRight: plate.stage + 1, Home: 0, End: Infinity }[event.key];
  if (stage === undefined || event.defaultPrevented || event.altKey || event.metaKey) return;
  event.preventDefault();
  plate.show(stage);
});
openPlate(0);
