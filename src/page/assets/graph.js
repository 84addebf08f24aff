// The drawing of the execution tree, with the links that make it a state graph.

/** In the drawing's units, in which text is 13 high. */
const BOX = { character: 7.9, line: 16, padding: 9, gap: 14, rise: 42, margin: 28, columns: 22, rows: 3 };

/** A text as a few short lines, broken at spaces where possible. */
function wrapped(text) {
  const lines = [];
  let rest = [...text];
  while (rest.length > BOX.columns && lines.length < BOX.rows - 1) {
    const space = rest.lastIndexOf(" ", BOX.columns);
    lines.push(rest.slice(0, space > 0 ? space : BOX.columns).join(""));
    rest = rest.slice(space > 0 ? space + 1 : BOX.columns);
  }
  return [...lines, shorten(rest.join(""), BOX.columns)];
}

class Graph {
  constructor(nodes, children, select) {
    this.nodes = nodes;
    this.measure(children);
    this.edges = nodes.map((node, index) => node.parent !== null && this.edge(index));
    this.links = nodes.map((node, index) => node.link !== null && this.link(index));
    this.shapes = nodes.map((_, index) => this.shape(index, select));
    const arrow = svg(
      "marker",
      { id: "arrow", viewBox: "0 0 8 8", refX: 7, refY: 4, markerWidth: 10, markerHeight: 10, markerUnits: "userSpaceOnUse", orient: "auto" },
      svg("path.arrow", { d: "M0,0 L8,4 L0,8 z" }),
    );
    this.drawing = svg("svg", { viewBox: `0 0 ${this.width} ${this.height}` }, svg("defs", {}, arrow), this.links, this.edges, this.shapes);
    this.element = html("div.scroller.graph", { pointermove: (event) => this.drag(event) }, this.drawing);
    this.scale = 1;
  }

  measure(children) {
    const textWidth = (text) => [...text].length * BOX.character;
    const rows = [];
    this.boxes = [];
    for (const node of this.nodes) {
      const heading = node.stack.length > 0 ? `${node.kind} · line ${node.stack[0].line}` : node.kind;
      const [lines, label] = [wrapped(node.summary), shorten(node.edge, BOX.columns + 2)];
      const width = Math.max(0.85 * textWidth(heading), ...lines.map(textWidth)) + 2 * BOX.padding;
      const height = (lines.length + 1) * BOX.line + BOX.padding;
      const depth = node.parent === null ? 0 : this.boxes[node.parent].depth + 1;
      rows[depth] = Math.max(rows[depth] ?? 0, height);
      this.boxes.push({ heading, lines, label, width, height, depth });
    }
    const { xs, width } = layOutTree(children, this.boxes.map((box) => Math.max(box.width, textWidth(box.label)) + BOX.gap));
    const tops = [BOX.margin / 2];
    rows.forEach((height, depth) => tops.push(tops[depth] + height + BOX.rise));
    this.boxes.forEach((box, index) => Object.assign(box, { x: xs[index] + BOX.margin, y: tops[box.depth] }));
    this.width = width + 2 * BOX.margin;
    this.height = tops.at(-1) - BOX.rise + BOX.margin / 2;
  }

  edge(index) {
    const [from, to] = [this.boxes[this.nodes[index].parent], this.boxes[index]];
    const d = descent(from.x, from.y + from.height, to.x, to.y - (to.label ? BOX.line + 3 : 0));
    const label = to.label && svg("text", { x: to.x, y: to.y - 5 }, svg("title", {}, this.nodes[index].edge), to.label);
    return svg(`g.edge.${this.nodes[index].kind}`, {}, svg("path", { d }), label);
  }

  /** From side to side: across if there is room between the two, and else around the outside. */
  link(index) {
    const [from, to] = [this.boxes[index], this.boxes[this.nodes[index].link]];
    const room = Math.abs(from.x - to.x) - (from.width + to.width) / 2;
    const side = from.x >= to.x ? 1 : -1;
    const leaving = room > 0 ? -side : side;
    const [x1, y1] = [from.x + (leaving * from.width) / 2, from.y + from.height / 2];
    const [x2, y2] = [to.x + (side * to.width) / 2, to.y + to.height / 2];
    const reach = room > 0 ? Math.max(room / 2, 24) : 1.4 * BOX.margin;
    const turn = room > 0 ? x2 + side * reach : side * Math.max(side * x1, side * x2) + side * reach;
    return svg("path.link", { d: `M${x1},${y1} C${x1 + leaving * reach},${y1} ${turn},${y2} ${x2},${y2}`, "marker-end": "url(#arrow)" });
  }

  shape(index, select) {
    const [node, box] = [this.nodes[index], this.boxes[index]];
    return svg(
      `g.node.${node.kind}`,
      { transform: `translate(${box.x},${box.y})`, click: () => select(index) },
      svg("title", {}, node.summary),
      svg("rect", { x: -box.width / 2, width: box.width, height: box.height, rx: 7 }),
      svg("text.heading", { y: BOX.line - 1 }, box.heading),
      box.lines.map((line, row) => svg("text", { y: (row + 2) * BOX.line }, line)),
    );
  }

  /** Marks the nodes of a path, and the one at which it stands. */
  light(path, position) {
    clearClass(this.drawing, "on-path");
    clearClass(this.drawing, "selected");
    path.forEach((node, step) => {
      const before = path[step - 1];
      const way = this.nodes[node].parent === before ? this.edges[node] : this.links[before];
      if (way) way.classList.add("on-path");
    });
    this.selected = this.shapes[path[position]];
    this.selected.classList.add("selected");
    reveal(this.element, this.selected, true);
  }

  zoom(scale) {
    this.scale = Math.min(Math.max(scale, 0.01), 4);
    this.drawing.setAttribute("width", this.width * this.scale);
    this.drawing.setAttribute("height", this.height * this.scale);
    if (this.selected) reveal(this.element, this.selected, true);
  }

  /** Shows all of it, unless that takes a scale below `least`. */
  fit(least) {
    const { offsetWidth, offsetHeight } = this.element;
    this.zoom(Math.max(least, Math.min(1.4, (offsetWidth - 2) / this.width, (offsetHeight - 2) / this.height)));
  }

  drag(event) {
    const isOnDrawing = event.target !== this.element;
    if (isOnDrawing && event.pointerType === "mouse" && event.buttons === 1) this.element.scrollBy(-event.movementX, -event.movementY);
  }
}
