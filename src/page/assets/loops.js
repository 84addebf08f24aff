// How each loop invariant came about, and the table that compares runs.

const STEPS = {
  start: "the first state to arrive",
  join: "also covers what came round the loop",
  widen: "jumps ahead, so that the analysis ends",
  narrow: "takes back some of what widening gave away",
};

function loopTitle({ stack }) {
  return stack.map((place) => `${placeText(place)} in ${place.function}`).join(", called at ") || "library code";
}

/** One row for each step, with the new facts marked. Where no fact is left about a variable, the row says so. */
function stepRows({ steps }, explain) {
  const subject = (fact) => fact.split(" ")[0];
  return steps.map(({ kind, facts }, index) => {
    const before = steps[index - 1]?.facts;
    const mentioned = new Set(facts.flatMap((fact) => fact.split(" ")));
    const lost = [...new Set(before?.map(subject))].filter((name) => !mentioned.has(name));
    const known = facts.map((fact) => html(`span.fact.${before && !before.includes(fact) ? "changed" : ""}`, {}, fact));
    const forgotten = lost.length > 0 && html("span.fact.lost", {}, `forgets ${lost.join(", ")}`);
    return html(
      "tr",
      {},
      html("th", {}, html(`span.step.${kind}`, { title: STEPS[kind] ?? "" }, kind)),
      html("td", {}, known, forgotten, known.length === 0 && !forgotten && html("span.fact.note", {}, "nothing is known")),
      explain && html("td.note", {}, STEPS[kind]),
    );
  });
}

function factList(facts) {
  return facts.length > 0 ? facts.map((fact) => html("span.fact", {}, fact)) : html("span.fact.note", {}, "nothing is known");
}

/** An error or a reason, with the values that go with it. */
function finding({ message, location }, values) {
  return html("div.finding", {}, message, location && html("span.note", {}, ` at ${placeText(location)}`), html("div", {}, values.map((text) => html("span.fact", {}, text))));
}

function findings({ errors, reasons }) {
  return [
    errors.map((error) => finding(error, error.inputs.map(({ name, decimal }) => `${name} = ${decimal}`))),
    reasons.map((reason) => finding(reason, reason.values.map(({ name, value }) => `${name}: ${value}`))),
  ];
}

const OUTCOMES = {
  spurious: "no input takes this path, and the new predicates rule it out",
  feasible: "a replay with terms finds inputs for this path",
  undecided: "neither inputs nor predicates were found for this path",
  proved: "no abstract state reaches a fault",
};

/** A round of refinement: its path to a fault, and what was learnt from that. */
function roundRow({ states, path, outcome, predicates }, index) {
  const learnt = ({ stack, of, facts }) => html("div", {}, html("span.note", {}, `${of ?? "loop"} at ${stack[0] ? placeText(stack[0]) : "library code"}: `), facts.map((fact) => html("span.fact.changed", {}, fact)));
  return html(
    "tr",
    {},
    html("th", {}, `round\u00a0${index + 1}`),
    html("td", {}, html("div", {}, html("b", {}, outcome), path.length > 0 && `: line ${path.map(({ line }) => line).join(" → ")}`), predicates.map(learnt)),
    html("td.note", {}, `${counted(states, "abstract state")}; ${OUTCOMES[outcome]}`),
  );
}

class LoopsView {
  constructor({ report }) {
    this.code = programPane(() => {});
    this.rows = [];
    const rounds = (report.rounds ?? []).map((round, index) => this.link(roundRow(round, index), round.predicates[0]?.stack[0] ?? round.path.at(-1)));
    const refinement = rounds.length > 0 && section("Rounds of refinement", html("table.steps", {}, rounds));
    const loops = report.invariants.map((invariant) => {
      const rows = stepRows(invariant, true).map((element) => this.link(element, invariant.stack[0]));
      const result = html("tr.result", {}, html("th", {}, "invariant"), html("td", { colspan: 2 }, factList(invariant.facts)));
      return section(`${invariant.of ? `The ${invariant.of} of the function` : "Loop"} at ${loopTitle(invariant)}`, html("table.steps", {}, rows, result));
    });
    this.body = html("div.scroller.loops", {}, refinement, loops, report.verdict !== "safe" && section("What the invariants do not rule out", findings(report)));
    this.element = html("div.view", {}, html("div.columns", {}, this.code.element, pane("wide", refinement ? "Predicates" : "Joins and widenings", this.body)));
    this.position = 0;
    this.help = `↑ ↓ step through the ${refinement ? "rounds" : "changes at each loop head"}`;
  }

  /** Makes a row one that the arrow keys and a click can stand on. */
  link(element, place) {
    const index = this.rows.push({ element, place }) - 1;
    element.classList.add("linked");
    element.addEventListener("click", () => this.stand(index));
    return element;
  }

  shown() {
    this.stand(this.position);
  }

  step(by) {
    this.stand(this.position + by);
  }

  stand(position) {
    const row = this.rows[position];
    if (!row) return;
    this.position = position;
    clearClass(this.body, "lit");
    row.element.classList.add("lit");
    reveal(this.body, row.element);
    this.code.light(selectionAt(row.place));
  }
}

class CompareView {
  constructor() {
    this.code = programPane(() => {});
    const row = (title, cell, place) => {
      const element = html("tr", {}, html("th", {}, title), data.runs.map((run) => html("td", {}, cell(run))));
      if (place) element.addEventListener("click", () => this.code.light(selectionAt(place)));
      return element;
    };
    const invariants = data.runs.flatMap(({ report }) => report.invariants);
    const heads = new Map(invariants.map((invariant) => [JSON.stringify(invariant.stack), invariant]));
    const loops = [...heads].map(([key, head]) => {
      const here = ({ report }) => report.invariants.filter(({ stack }) => JSON.stringify(stack) === key);
      const or = (cells) => (cells.length > 0 ? cells : html("span.note", {}, "none computed"));
      return [
        row(`Loop at ${loopTitle(head)}`, (run) => or(here(run).map((each) => html("table.steps", {}, stepRows(each, false)))), head.stack[0]),
        row("Invariant", (run) => or(here(run).map(({ facts }) => html("div", {}, factList(facts)))), head.stack[0]),
      ];
    });
    const hasFindings = data.runs.some(({ report }) => report.verdict !== "safe");
    const table = html(
      "table.compare",
      {},
      row("Domain", ({ domain }) => html("b", {}, domain)),
      row("Verdict", (run) => [verdictBadge(run.report.verdict), provenance(run)]),
      loops,
      hasFindings && row("Errors and alarms", ({ report }) => findings(report)),
      row("Work", ({ report: { stats } }) => html("span.note", {}, `${counted(stats.paths, "path")}, ${stats.seconds.toFixed(3)} s`)),
    );
    this.element = html("div.view", {}, html("div.columns", {}, this.code.element, pane("widest", "Domains side by side", html("div.scroller", {}, table))));
    this.firstLoop = invariants[0]?.stack[0];
    this.help = "A widening gives up precision on purpose; “forgets” marks where a domain loses all that it knew of a variable";
  }

  shown() {
    this.code.light(selectionAt(this.firstLoop));
  }
}
