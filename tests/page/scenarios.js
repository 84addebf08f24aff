// What a reader does with a page. These run in the browser after the page's own script, and see only its DOM.

const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const textOf = (selector, root) => all(selector, root).map((element) => element.textContent).join("\n");
const withText = (selector, text, root) => all(selector, root).find((element) => element.textContent.includes(text));
const press = (key) => document.dispatchEvent(new KeyboardEvent("keydown", { key }));
const clickOn = (element) => element.dispatchEvent(new MouseEvent("click", { bubbles: true }));
const openTab = (title) => clickOn(withText(".tabs button", title));
const isSelected = (kind) => all(`.node.selected.${kind}`).length === 1;

function check(holds, what) {
  if (!holds) throw new Error(what);
}

function shows(selector, text, root) {
  check(textOf(selector, root).includes(text), `${selector} lacks ${text}, and has: ${textOf(selector, root)}`);
}

function checkNoOverlap() {
  const boxes = all(".node rect").map((rect) => rect.getBoundingClientRect());
  const overlap = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  check(boxes.length > 1 && !boxes.some((a) => boxes.some((b) => overlap(a, b))), "nodes overlap");
}

/** Runs a scenario, then visits every view, and leaves the outcome in the document. */
function play(scenario) {
  try {
    scenario();
    all(".tabs button").forEach((_, index) => press(String(index + 1)));
    check(all("[src], [href]").length === 0, "the page refers to another file");
  } catch (error) {
    problems.push(error.message);
  }
  document.body.dataset.outcome = problems.join("; ") || "passed";
}

function counterparts() {
  openTab("Transformation");
  const [source, original, phase1, phase2] = all(".pane");
  clickOn(withText(".line", "cell.word = ", source));
  shows(".lit", "store i32", original);
  shows(".lit.lift", "abs.lift i32 *", phase1);
  shows(".lit.freeze", "abs.freeze", phase1);
  shows(".lit.freeze", "@symjit.lifter.freeze", phase2);

  clickOn(withText(".line", "load i32", original));
  check(all(".lit", phase1).length === 1, "one load becomes one instruction");
  shows(".lit.thaw .abstract", "%", phase1);
  shows(".near.choose", "abs.choose", phase1);
  shows(".lit", "symjit_assert", source);
  press("ArrowDown");
  shows(".lit", "icmp ne abstract<i32>", phase1);

  const [library, lifters] = ["library", "lifters"].map((title) => withText("summary", title, phase2).parentElement);
  check(!library.open && !lifters.open, "code that is not the user's is folded");
  clickOn(withText(".callee", "lifter.thaw", phase2));
  shows("details[open] details[open]", "@__symjit_thaw", phase2);

  const background = () => getComputedStyle(document.body).backgroundColor;
  const before = background();
  press("t");
  check(background() !== before, "t switches the theme");
}

function walking() {
  checkNoOverlap();
  check(isSelected("error") && all(".node.infeasible").length > 0, "it starts at the error");
  shows(".code .lit", "the lock opens");
  for (const text of ["sum", "150", "87", "63"]) shows(".state", text);
  clickOn(withText(".values tr", "sum"));
  check(textOf(".term.input text").split("\n").sort().join() === "a,b", "the sum is of a and b");
  shows(".term.operator text", "+");

  press("ArrowUp");
  check(isSelected("fork"), "the error follows a fork");
  shows(".code .lit", "a - b == 24");
  press("Home");
  check(isSelected("start"), "Home goes to the start");
  for (const _ of all(".node")) press("ArrowDown");
  check(isSelected("error"), "forward retraces the path");
  clickOn(all(".node.infeasible")[0]);
  check(isSelected("infeasible"), "a click selects");
  press("ArrowRight");
  shows(".node.selected", "a - b == 24");
  clickOn(all(".node.merged")[0]);
  press("ArrowDown");
  check(isSelected("merge"), "a merged path goes on in the merge");
  press("e");
  check(isSelected("error"), "e goes to the error");
}

function cycles() {
  checkNoOverlap();
  check(all(".link").length === all(".node.matched").length, "each matched state has its edge");
  clickOn(all(".node.matched")[0]);
  press("ArrowDown");
  check(!isSelected("matched") && all(".link.on-path").length === 1, "forward follows the edge");
  press("ArrowUp");
  check(isSelected("matched"), "back returns over it");
}

function comparison() {
  check(textOf(".compare .verdict") === "unknown\nsafe", "the verdicts stand side by side");
  shows(".compare .lost", "forgets i");
  clickOn(all(".tabs button")[1]);
  clickOn(withText(".runs button", "interval"));
  openTab("Loops");
  check(textOf(".step") === "start\njoin\njoin\nwiden\nnarrow", `the steps are ${textOf(".step")}`);
  for (let step = 0; step < 3; step++) press("ArrowDown");
  shows("tr.lit", "i ∈ [0, 2147483647]");
  shows(".code .lit", "while");
}

function refinement() {
  openTab("Loops");
  shows(".loops", "Rounds of refinement");
  shows("tr.lit", "spurious");
  shows(".fact.changed", "i <= 100");
  shows(".code .lit", "while");
  all("tr.linked").forEach(() => press("ArrowDown"));
  shows("tr.lit", "proved");
}

function escaping() {
  for (const selector of ["header", ".state .summary", ".state .values", ".code"]) shows(selector, "<\/script><img src=x>");
  openTab("Transformation");
  shows(".callee", "<\/script><img src=x>");
  check(all("img").length === 0, "text became an element");
}

function capped() {
  openTab("Transformation");
  shows("aside", "of the 4104 lines of main, the first 4000 are shown");
  check(all(".pane").length === 3, "without debug information there is no source");
}
