// Panes of source and IR, and the view that links the four of them.

const MARKS = {
  lift: "concrete to abstract; with *, an arbitrary value",
  lower: "abstract to concrete, forking over the possible values",
  freeze: "stores an abstract value in the shadow of memory",
  thaw: "loads whatever the memory and its shadow hold now",
  choose: "any outcome that an abstract condition may have",
  assume: "records the outcome on one edge of a branch",
};

const SOURCE_TOKENS = new RegExp(
  [
    /(?<comment>\/\/.*|\/\*.*?(?:\*\/|$)|^\s*\* .*|^\s*\*\/)/,
    /(?<string>"(?:\\.|[^"\\])*")/,
    /(?<keyword>^#\w+|\b(?:if|else|for|while|do|loop|switch|match|case|break|continue|return|goto|fn|let|mut|struct|union|enum|class|const|static|void|bool|char|short|int|long|unsigned|float|double)\b)/,
  ].map((pattern) => pattern.source).join("|"),
  "g",
);
const IR_TOKENS = new RegExp(
  [
    /(?<type>abstract<\w+>|%symjit\.maybe\.\w+)/,
    /(?<value>%(?:[-\w$.]+|"[^"]*"))/,
    /(?<symbol>@(?:[-\w$.]+|"[^"]*"))/,
    /(?<operation>\babs\.\w+)/,
    /(?<string>c?"[^"]*")/,
    /(?<bracket>\()/,
    /(?<label>^[-\w$.]+:$)/,
  ].map((pattern) => pattern.source).join("|"),
  "g",
);

/** The text with each token that `pattern` finds replaced by `wrap(name of its group, token)`. */
function tokenised(text, pattern, wrap) {
  const pieces = [];
  let end = 0;
  for (const match of text.matchAll(pattern)) {
    const kind = Object.keys(match.groups).find((name) => match.groups[name] !== undefined);
    pieces.push(text.slice(end, match.index), wrap(kind, match[0]));
    end = match.index + match[0].length;
  }
  return [...pieces, text.slice(end)];
}

/** Lines that can be lit. Each has a `source` (file and line), an `origin` (unit and line), both or neither. */
class CodePane {
  constructor(title, select) {
    this.title = title;
    this.select = select;
    this.lines = [];
    this.digits = 0;
    this.body = html("div.scroller.code");
    this.element = pane("listing", title, this.body);
  }

  row(line, gutter, text) {
    const element = html("div.line", {}, html("span.gutter", {}, gutter), html("span.text", {}, text));
    if (String(gutter).length > this.digits) {
      this.digits = String(gutter).length;
      this.body.style.setProperty("--digits", this.digits);
    }
    if (line.source || line.origin) {
      element.classList.add("linked");
      element.addEventListener("click", () => this.select(line, this));
      this.lines.push({ line, element, source: line.source?.join(), origin: line.origin?.join() });
    }
    return element;
  }

  /** Lights up the counterparts of a line, and more faintly the rest of its source line. */
  light(selection, scroll = true) {
    const [source, origin] = [selection?.source?.join(), selection?.origin?.join()];
    let first = null;
    let firstNear = null;
    for (const entry of this.lines) {
      const isNear = source !== undefined && entry.source === source;
      const isLit = origin && entry.origin ? entry.origin === origin : isNear;
      entry.element.classList.toggle("lit", isLit);
      entry.element.classList.toggle("near", isNear && !isLit);
      if (isLit) first ??= entry.element;
      if (isNear) firstNear ??= entry.element;
    }
    if (scroll && (first ?? firstNear)) this.show(first ?? firstNear);
  }

  show(element) {
    for (let fold = element; (fold = fold.parentElement.closest("details")); ) fold.open = true;
    reveal(this.body, element);
  }
}

class SourcePane extends CodePane {
  constructor(select) {
    super("Source", select);
    const colour = (text) => tokenised(text, SOURCE_TOKENS, (kind, token) => html(`span.${kind}`, {}, token));
    const files = data.sources.map(({ name, lines }, file) => {
      const rows = lines.map((text, index) => this.row({ source: [file, index + 1] }, index + 1, colour(text)));
      return fold(name, rows, true);
    });
    fill(this.body, files);
  }
}

class StagePane extends CodePane {
  constructor(stage, select) {
    super(stage.title, select);
    /** The fold of each function, by its `@name`. */
    this.folds = new Map();
    for (const code of stage.functions) this.folds.set(code.symbol, fold(code.name, [], code.group === "own"));
    const group = (name) => stage.functions.filter((code) => code.group === name).map((code) => this.functionFold(code));
    const folded = (title, contents) => contents.length > 0 && fold(`${title} (${contents.length})`, contents, false);
    fill(
      this.body,
      folded("globals", stage.globals.map((line) => this.instruction(line, new Set()))),
      group("own"),
      folded("lifters", group("lifter")),
      folded("library and start-up code", group("library")),
    );
  }

  functionFold(code) {
    const abstractValues = new Set(code.abstract_values);
    const element = this.folds.get(code.symbol);
    element.append(html("div", {}, code.lines.map((line) => this.instruction(line, abstractValues))));
    return element;
  }

  instruction(line, abstractValues) {
    const wrap = (kind, token) => {
      if (kind === "bracket") return [token, html("wbr")];
      if (kind === "value") return abstractValues.has(token) ? html("span.abstract", {}, token) : token;
      const isOperation = kind === "operation" || (line.mark && token.startsWith("@symjit.lifter."));
      const look = isOperation ? `span.mark.${line.mark ?? ""}` : `span.${kind}`;
      if (kind !== "symbol" || !this.folds.has(token)) return html(look, {}, token);
      const click = (event) => {
        event.stopPropagation();
        this.open(token);
      };
      return html(`${look}.callee`, { click, title: "Show this function" }, token);
    };
    const element = this.row(line, line.origin?.[1] ?? "", tokenised(line.text, IR_TOKENS, wrap));
    if (line.mark) element.classList.add("marked", line.mark);
    return element;
  }

  open(symbol) {
    const element = this.folds.get(symbol);
    this.show(element.querySelector(".line"));
    this.body.scrollTop += element.getBoundingClientRect().top - this.body.getBoundingClientRect().top;
  }
}

function fold(title, contents, open) {
  return html("details", open ? { open: "" } : {}, html("summary", {}, title), contents);
}

/** The source or, without one, the original IR. */
function programPane(select) {
  return data.sources.length > 0 ? new SourcePane(select) : new StagePane(data.stages[0], select);
}

/** The selection for a place of a report. Without debug information, a place is a line of the LLVM text. */
function selectionAt(place) {
  if (!place) return null;
  const file = data.sources.findIndex(({ name }) => name === place.file);
  const unit = place.unit ?? data.units.indexOf(place.file);
  return {
    source: file >= 0 ? [file, place.line] : undefined,
    origin: unit >= 0 ? [unit, place.ll_line ?? place.line] : undefined,
  };
}

/** The innermost call that is in an embedded source, past those in a library's headers. */
function ownFrame({ stack }) {
  return stack.find((frame) => selectionAt(frame).source) ?? stack[0];
}

class CodeView {
  constructor() {
    const select = (line, from) => this.select(line, from);
    this.panes = data.stages.map((stage) => new StagePane(stage, select));
    if (data.sources.length > 0) this.panes.unshift(new SourcePane(select));
    // Phase 2 has by far the longest lines.
    this.panes.at(-1).element.classList.add("wide");
    this.from = this.panes[0];
    const toggle = ({ title, element }) => {
      const change = (event) => {
        element.hidden = !event.target.checked;
        this.select(this.selection, null);
      };
      return html("label", {}, html("input", { type: "checkbox", checked: "", change }), title);
    };
    const legend = Object.entries(MARKS).map(([mark, title]) => html(`span.mark.${mark}`, { title }, mark));
    this.element = html(
      "div.view",
      {},
      html("div.bar", {}, this.panes.map(toggle), html("span.legend", {}, html("span.abstract", {}, "%abstract"), legend)),
      html("div.columns", {}, this.panes.map(({ element }) => element)),
    );
    this.help = "Click a line to light up its counterparts, or a lifter to read it · ↑ ↓ move the selection";
  }

  /** `from` is the pane in which the line was picked, and which so need not scroll. */
  select(line, from) {
    this.selection = line;
    this.from = from ?? this.from;
    for (const each of this.panes) each.light(line, each !== from);
  }

  shown() {
    const { errors, reasons } = currentRun().report;
    this.select(this.selection ?? selectionAt((errors[0] ?? reasons[0])?.location), null);
  }

  step(by) {
    const { lines } = this.from;
    let at = lines.findIndex(({ line }) => line === this.selection);
    if (at < 0) at = lines.findIndex(({ element }) => element.classList.contains("lit"));
    const next = lines[at + by];
    if (!next) return;
    this.select(next.line, this.from);
    this.from.show(next.element);
  }
}
