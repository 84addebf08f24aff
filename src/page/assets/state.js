// What one node holds: variables, path condition, an example input and the term graph.

const MAX_DRAWN_TERMS = 60;

function section(title, contents) {
  return contents && [html("h3", {}, title), contents];
}

function nameCell(name) {
  return html("th", {}, html("div", {}, shorten(name, 80)));
}

function hasChanged(variable, before) {
  return !before.variables.some((old) => ["function", "name", "value"].every((field) => old[field] === variable[field]));
}

/** `before` is the node that the path came from. What has changed since is marked. */
function describeState(recording, node, before) {
  const drawing = html("div.terms");
  const rows = [];
  const draw = ({ element, term, title }) => {
    for (const row of rows) row.element.classList.toggle("drawn", row.element === element);
    fill(drawing, section(["Term graph of ", html("code", {}, shorten(title, 40))], termGraph(recording.terms, term)));
  };
  const row = (cells, isNew, term, title) => {
    const element = html(`tr.${isNew ? "changed" : ""}`, {}, cells);
    if (term === null) return element;
    const entry = { element, term, title };
    rows.push(entry);
    element.classList.add("linked");
    element.addEventListener("click", () => draw(entry));
    return element;
  };
  const table = (lines) => lines.length > 0 && html("table.values", {}, lines);

  const variables = node.variables.map((variable, index) => {
    const { name, value, term } = variable;
    const owner = variable.function === null ? "global" : `in ${shorten(variable.function, 60)}`;
    const isFirst = variable.function !== (index > 0 ? node.variables[index - 1] : node.stack[0])?.function;
    const cells = [nameCell(name), html(`td.${variable.is_abstract ? "abstract" : ""}`, {}, value)];
    return [
      isFirst && html("tr", {}, html("td.owner", { colspan: 2 }, owner)),
      row(cells, before && hasChanged(variable, before), term, name),
    ];
  });
  const known = new Set(before?.path_condition.map(({ text }) => text));
  const conditions = node.path_condition.map(({ text, term }, index) =>
    row([html("td.note", {}, index > 0 ? "∧" : ""), html("td", {}, text)], before && !known.has(text), term, text),
  );
  const inputs = node.example.map(({ name, value }) => html("tr", {}, nameCell(name), html("td", {}, value)));
  const calls = node.stack.map((frame) => html("tr", {}, nameCell(frame.function), html("td", {}, placeText(frame))));
  if (rows.length > 0) draw(rows.at(-1));

  const hasThreads = recording.nodes.some(({ thread }) => thread > 0);
  return [
    html(`p.summary.${node.kind}`, {}, node.summary, hasThreads && html("span.note", {}, ` (thread ${node.thread})`)),
    node.edge && html("p", {}, html("span.note", {}, "reached by "), html("code", {}, node.edge)),
    section("Variables", table(variables)),
    section("Path condition", table(conditions)),
    section("An input that leads here", table(inputs)),
    drawing,
    section("Calls", table(calls)),
  ];
}

function kindOfTerm({ label, operands }) {
  if (operands.length > 0) return "operator";
  return /^(-?\d|…|true$|false$)/.test(label) ? "constant" : "input";
}

/** A box for each part of a term, users first. Shared parts get one, except that constants are repeated. */
function termBoxes(terms, root) {
  const isShared = (term) => kindOfTerm(terms[term]) !== "constant";
  const [kept, opened] = [new Set([root]), new Set()];
  let count = 1;
  for (const term of kept) {
    const fresh = terms[term].operands.filter((operand) => !kept.has(operand));
    if ((count += fresh.length) > MAX_DRAWN_TERMS) break;
    opened.add(term);
    for (const operand of fresh.filter(isShared)) kept.add(operand);
  }
  const boxOf = (term) => {
    const isCut = terms[term].operands.length > 0 && !opened.has(term);
    const label = shorten(terms[term].label, 16) + (isCut ? " …" : "");
    const width = Math.max(26, [...label].length * BOX.character + 14);
    return { term: terms[term], label, width, operands: [], depth: 0, parent: null };
  };
  const order = [...kept].sort((a, b) => b - a);
  const boxes = order.map(boxOf);
  const place = (term) => (isShared(term) ? order.indexOf(term) : boxes.push(boxOf(term)) - 1);
  for (const term of opened) boxes[order.indexOf(term)].operands = terms[term].operands.map(place);
  return boxes;
}

/** Operands leave their operator from left to right, and each hangs under the deepest of its users. */
function termGraph(terms, root) {
  const boxes = termBoxes(terms, root);
  boxes.forEach((box, index) => {
    for (const operand of box.operands.map((each) => boxes[each])) {
      if (operand.depth <= box.depth) Object.assign(operand, { depth: box.depth + 1, parent: index });
    }
  });
  const children = boxes.map((box, index) => [...new Set(box.operands)].filter((each) => boxes[each].parent === index));
  const { xs, width } = layOutTree(children, boxes.map((box) => box.width + 14));
  const [rowHeight, boxHeight] = [42, 22];
  const top = (index) => boxes[index].depth * rowHeight + 1;
  const height = Math.max(...boxes.map((_, index) => top(index))) + boxHeight + 2;

  const edges = boxes.map(({ operands }, index) =>
    operands.map((operand, port) => {
      const x = xs[index] + (port - (operands.length - 1) / 2) * 10;
      return svg("path", { d: descent(x, top(index) + boxHeight, xs[operand], top(operand)) });
    }),
  );
  const shapes = boxes.map((box, index) => {
    const kind = kindOfTerm(box.term);
    return svg(
      `g.term.${kind}`,
      { transform: `translate(${xs[index]},${top(index)})` },
      svg("title", {}, `${box.term.label}, ${counted(box.term.width, "bit")}`),
      svg("rect", { x: -box.width / 2, width: box.width, height: boxHeight, rx: kind === "operator" ? 11 : 4 }),
      svg("text", { y: 15.5 }, box.label),
    );
  });
  const drawing = svg("svg", { viewBox: `0 0 ${width} ${height}` }, svg("g.edge", {}, edges), shapes);
  drawing.style.width = `${width / 13}em`;
  return drawing;
}
