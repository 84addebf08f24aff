// What one node holds: variables, path condition, an example input and the term graph.

const MAX_DRAWN_TERMS = 60;

function section(title, contents) {
  return contents && [html("h3", {}, title), contents];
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

  const variables = node.variables.map((variable) => {
    const { name, value, term } = variable;
    const old = before?.variables.find((each) => each.name === name && each.function === variable.function);
    const owner = variable.function === node.stack[0]?.function ? "" : (variable.function ?? "global");
    const cells = [html("th", {}, name), html(`td.${variable.is_abstract ? "abstract" : ""}`, {}, value), html("td.note", {}, owner)];
    return row(cells, before && old?.value !== value, term, name);
  });
  const known = new Set(before?.path_condition.map(({ text }) => text));
  const conditions = node.path_condition.map(({ text, term }, index) =>
    row([html("td.note", {}, index > 0 ? "∧" : ""), html("td", {}, text)], before && !known.has(text), term, text),
  );
  const inputs = node.example.map(({ name, value }) => html("tr", {}, html("th", {}, name), html("td", {}, value)));
  const calls = node.stack.map((frame) => html("tr", {}, html("th", {}, frame.function), html("td", {}, placeText(frame))));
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

/** A term with its shared parts drawn once. Operands leave their operator from left to right. */
function termGraph(terms, root) {
  const kept = new Set([root]);
  for (const term of kept) {
    if (kept.size + terms[term].operands.length > MAX_DRAWN_TERMS) break;
    for (const operand of terms[term].operands) kept.add(operand);
  }
  // Users come before their operands in this order. Each term hangs under the deepest of its users.
  const order = [...kept].sort((a, b) => b - a);
  const boxes = order.map((term) => {
    const isWhole = terms[term].operands.every((operand) => kept.has(operand));
    const label = shorten(terms[term].label, 16) + (isWhole ? "" : " …");
    const operands = terms[term].operands.filter((operand) => kept.has(operand)).map((operand) => order.indexOf(operand));
    return { term: terms[term], label, operands, width: Math.max(26, [...label].length * BOX.character + 14), depth: 0, parent: null };
  });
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
    const kind = box.term.operands.length > 0 ? "operator" : /^[-\d…]/.test(box.label) ? "constant" : "input";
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
