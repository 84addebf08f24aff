// The drawing of the execution tree, with the links that make it a state graph.

/** In the drawing's units, in which text is 13 high. */
const BOX = { character: 7.9, line: 16, padding: 9, gap: 14, rise: 28, margin: 14, lane: 18, columns: 24, changes: 2 };

/** A text as at most `rows` short lines, broken at spaces where possible. */
function wrapped(text, rows) {
  const lines = [];
  let rest = [...text];
  while (rest.length > BOX.columns && lines.length < rows - 1) {
    const space = rest.lastIndexOf(" ", BOX.columns);
    lines.push(rest.slice(0, space > 0 ? space : BOX.columns).join(""));
    rest = rest.slice(space > 0 ? space + 1 : BOX.columns);
  }
  return rest.length > 0 ? [...lines, shorten(rest.join(""), BOX.columns)] : lines;
}

/** The words in and above a node. A leaf gives its reason, and any other node its line of source. */
function caption(node, parent, isLeaf) {
  const frame = ownFrame(node);
  const [file, line] = selectionAt(frame)?.source ?? [];
  const source = !isLeaf && data.sources[file]?.lines[line - 1]?.trim();
  const changes = node.variables
    .filter((variable) => [null, frame?.function].includes(variable.function) && variable.name !== variable.value)
    .filter((variable) => parent && hasChanged(variable, parent));
  return {
    heading: frame ? `${node.kind} · line ${frame.line}` : node.kind,
    lines: source ? wrapped(source, 2) : wrapped(node.summary, 3),
    changes: [...new Set(changes.map(({ name, value }) => shorten(`${name} = ${value}`, BOX.columns)))].slice(0, BOX.changes),
    label: wrapped(node.edge, 2),
  };
}

class Graph {
  constructor(nodes, children, select) {
    this.nodes = nodes;
    this.measure(children);
    this.edges = nodes.map((node, index) => node.parent !== null && this.edge(index));
    this.links = nodes.map((node, index) => node.link !== null && this.link(index));
    this.shapes = nodes.map((_, index) => this.shape(index, select));
    const left = Math.min(...this.taken.map((span) => span.left)) - BOX.margin;
    this.width = Math.max(...this.taken.map((span) => span.right)) + BOX.margin - left;
    const size = { markerWidth: 10, markerHeight: 10, markerUnits: "userSpaceOnUse" };
    const arrow = svg("marker", { id: "arrow", viewBox: "0 0 8 8", refX: 7, refY: 4, orient: "auto", ...size });
    arrow.append(svg("path.arrow", { d: "M0,0 L8,4 L0,8 z" }));
    this.drawing = svg("svg", { viewBox: `${left} 0 ${this.width} ${this.height}` });
    fill(this.drawing, svg("defs", {}, arrow), this.links, this.edges, this.shapes);
    this.element = html("div.scroller.graph", { pointermove: (event) => this.drag(event) }, this.drawing);
    this.scale = 1;
  }

  measure(children) {
    const widest = (texts) => Math.max(0, ...texts.map((text) => [...text].length * BOX.character));
    const rows = [];
    this.boxes = [];
    this.nodes.forEach((node, index) => {
      const box = caption(node, this.nodes[node.parent], children[index].length === 0);
      const body = [...box.lines, ...box.changes];
      box.width = Math.max(0.85 * widest([box.heading]), widest(body)) + 2 * BOX.padding;
      box.height = (body.length + 1) * BOX.line + BOX.padding;
      box.room = Math.max(box.width, widest(box.label));
      box.depth = node.parent === null ? 0 : this.boxes[node.parent].depth + 1;
      const row = (rows[box.depth] ??= { above: 0, height: 0, boxes: [] });
      box.row = row;
      row.boxes.push(box);
      row.above = Math.max(row.above, box.label.length * BOX.line);
      row.height = Math.max(row.height, box.height);
      this.boxes.push(box);
    });
    let bottom = BOX.margin - BOX.rise;
    for (const row of rows) {
      row.top = bottom + BOX.rise + row.above;
      bottom = row.top + row.height;
    }
    this.height = bottom + BOX.lane + BOX.margin;
    const { xs } = layOutTree(children, this.boxes.map(({ room }) => room + BOX.gap));
    this.boxes.forEach((box, index) => Object.assign(box, { x: xs[index], y: box.row.top }));
    /** What links must keep clear of: nodes and other links, each from one row to another. */
    this.taken = this.boxes.map(({ x, room, depth }) => ({ left: x - room / 2, right: x + room / 2, first: depth, last: depth }));
  }

  edge(index) {
    const [from, to] = [this.boxes[this.nodes[index].parent], this.boxes[index]];
    const top = to.y - to.label.length * BOX.line;
    const d = descent(from.x, from.y + from.height, to.x, top - (to.label.length > 0 ? 3 : 0));
    const label = to.label.map((line, row) => svg("text", { x: to.x, y: top + (row + 1) * BOX.line - 5 }, line));
    return svg(`g.edge.${this.nodes[index].kind}`, {}, svg("title", {}, this.nodes[index].edge), svg("path", { d }), label);
  }

  link(index) {
    const [from, to] = [this.boxes[index], this.boxes[this.nodes[index].link]];
    const corners = from.row === to.row ? this.routeUnder(from, to) : this.routeAround(from, to);
    return svg("path.link", { d: rounded(corners, BOX.lane / 3), "marker-end": "url(#arrow)" });
  }

  /** The corners of a way from the bottom of a leaf to `x`, below the other nodes of its row. */
  underpass(from, x) {
    const y = from.row.top + from.row.height + BOX.lane;
    return [[from.x, from.y + from.height], [from.x, y], [x, y]];
  }

  routeUnder(from, to) {
    const x = to.x + (Math.sign(from.x - to.x) * to.width) / 3;
    return [...this.underpass(from, x), [x, to.y + to.height]];
  }

  /** Out to the nearest lane that is free, along it, and into the side of the target. */
  routeAround(from, to) {
    const [first, last] = [Math.min(from.depth, to.depth), Math.max(from.depth, to.depth)];
    const spans = this.taken.filter((span) => span.last >= first && span.first <= last);
    const isBlocked = (box, x) => box.row.boxes.some((other) => (other.x - box.x) * (other.x - x) < 0);
    const cost = (x) => Math.abs(from.x - x) + Math.abs(to.x - x) + (isBlocked(to, x) ? 1000 : 0);
    const x = freeLanes(spans, BOX.lane).reduce((best, lane) => (cost(lane) < cost(best) ? lane : best));
    this.taken.push({ left: x, right: x, first, last });

    const level = (box) => box.y + box.height / 2;
    const side = (box) => [box.x + (Math.sign(x - box.x) * box.width) / 2, level(box)];
    const start = isBlocked(from, x) ? this.underpass(from, x) : [side(from), [x, level(from)]];
    return [...start, [x, level(to)], side(to)];
  }

  shape(index, select) {
    const [node, box] = [this.nodes[index], this.boxes[index]];
    const text = (spec, line, row) => svg(spec, { y: (row + 2) * BOX.line }, line);
    return svg(
      `g.node.${node.kind}`,
      { transform: `translate(${box.x},${box.y})`, click: () => select(index) },
      svg("title", {}, node.summary),
      svg("rect", { x: -box.width / 2, width: box.width, height: box.height, rx: 7 }),
      svg("text.heading", { y: BOX.line - 1 }, box.heading),
      box.lines.map((line, row) => text("text", line, row)),
      box.changes.map((line, row) => text("text.change", line, box.lines.length + row)),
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
