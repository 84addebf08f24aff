// The frame of the page: verdict, tabs, keys and theme.
//
// A view has an `element` and a line of `help`. It may have `shown()`, `step(by)` and more `keys`.

class ResultView {
  constructor({ text }) {
    this.element = html("div.view", {}, html("div.columns", {}, pane("wide", "As the terminal shows it", html("pre.scroller", {}, text))));
    this.help = "Number keys switch views · t switches between light and dark";
  }
}

const TABS = [
  { name: "compare", title: "Compare", View: CompareView, isShared: true, has: () => data.runs.length > 1 },
  { name: "paths", title: "Paths", View: PathsView, has: (run) => run.recording.nodes.length > 0 },
  { name: "loops", title: "Loops", View: LoopsView, has: (run) => run.report.invariants.length > 0 || run.report.rounds?.length > 0 },
  { name: "code", title: "Transformation", View: CodeView, isShared: true, has: () => true },
  { name: "result", title: "Result", View: ResultView, has: () => true },
];
const STEP_KEYS = { ArrowUp: -1, PageUp: -1, ArrowDown: 1, PageDown: 1 };

const frame = { header: html("header"), main: html("main"), footer: html("footer") };
/** Each view is built when it is first shown. */
const views = new Map();
const current = { run: 0, tab: null, view: null };

function currentRun() {
  return data.runs[current.run];
}

function currentTabs() {
  return TABS.filter((tab) => tab.has(currentRun()));
}

function verdictBadge(verdict) {
  return html(`span.verdict.${verdict}`, {}, verdict);
}

function provenance({ domain, report }) {
  return report.domain !== domain && html("span.note", {}, ` found with ${report.domain}`);
}

function headline({ errors, reasons, assumptions, checks_off }) {
  const first = errors[0] ?? reasons[0];
  if (!first) {
    const under = assumptions.length > 0 ? `, under ${counted(assumptions.length, "assumption")}` : "";
    return `no execution has an error${under}${checks_off.length > 0 ? `; checks that were off: ${checks_off.join(", ")}` : ""}`;
  }
  const more = errors.length + reasons.length - 1;
  return first.message + (first.location ? ` at ${placeText(first.location)}` : "") + (more > 0 ? `, and ${more} more` : "");
}

function fillHeader() {
  const run = currentRun();
  const choice = (label, isChosen, click) => html("button", { "aria-pressed": isChosen, click }, label);
  const runs = data.runs.map(({ domain }, index) => choice(domain, index === current.run, () => show(index, current.tab.name)));
  const tabs = currentTabs().map((tab) => choice(tab.title, tab === current.tab, () => show(current.run, tab.name)));
  const isOfOneRun = current.tab.name !== "compare";
  fill(
    frame.header,
    html("h1", { title: data.title }, html("span.note", {}, "symjit "), data.title),
    isOfOneRun && verdictBadge(run.report.verdict),
    html("span.headline", {}, isOfOneRun && [headline(run.report), provenance(run)]),
    isOfOneRun && (runs.length > 1 ? html("nav.runs", {}, runs) : html("span.note", {}, `domain: ${run.domain}`)),
    html("nav.tabs", {}, tabs),
    button("◐", "Light or dark (t)", toggleTheme),
  );
}

function show(run, name) {
  if (run !== current.run) address.set("node", null);
  current.run = run;
  current.tab = currentTabs().find((tab) => tab.name === name) ?? currentTabs()[0];
  const key = current.tab.isShared ? current.tab.name : `${current.tab.name} ${run}`;
  if (!views.has(key)) views.set(key, new current.tab.View(currentRun()));
  current.view = views.get(key);

  const leftOut = [...currentRun().recording.left_out, ...data.left_out];
  const notice = leftOut.length > 0 && fold(`Left out: ${leftOut[0]}${leftOut.length > 1 ? " …" : ""}`, leftOut.slice(1).map((text) => html("p", {}, text)), false);
  fillHeader();
  fill(frame.main, notice && html("aside", {}, notice), current.view.element);
  fill(frame.footer, current.view.help);
  address.set("view", current.tab.name);
  address.set("run", run > 0 ? run : null);
  current.view.shown?.();
}

function setTheme(theme) {
  document.documentElement.dataset.theme = theme;
}

function toggleTheme() {
  setTheme(document.documentElement.dataset.theme === "dark" ? "light" : "dark");
  address.set("theme", document.documentElement.dataset.theme);
}

/** What a key does now, if anything. */
function actionOf(key) {
  const tab = currentTabs()[Number(key) - 1];
  if (tab) return () => show(current.run, tab.name);
  if (STEP_KEYS[key] && current.view.step) return () => current.view.step(STEP_KEYS[key]);
  return key === "t" ? toggleTheme : current.view.keys?.[key];
}

document.addEventListener("keydown", (event) => {
  const action = !(event.ctrlKey || event.metaKey || event.altKey) && actionOf(event.key);
  if (!action) return;
  event.preventDefault();
  action();
});

document.title = `${data.title}: symjit report`;
document.body.append(frame.header, frame.main, frame.footer);
setTheme(address.get("theme") ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light"));
current.run = data.runs[Number(address.get("run"))] ? Number(address.get("run")) : 0;
show(current.run, address.get("view"));
