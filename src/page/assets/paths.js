// The view of the execution tree: the code, the graph and the selected state.

/** Which leaf a path heads for if it has a choice: the first of these that it can reach. */
const INTEREST = ["error", "unknown", "exit", "matched", "merged", "unexplored", "infeasible"];

class PathsView {
  constructor(run) {
    this.recording = run.recording;
    this.nodes = run.recording.nodes;
    this.children = this.nodes.map(() => []);
    this.nodes.forEach(({ parent }, index) => parent !== null && this.children[parent].push(index));
    this.choosePreferredChildren();

    this.code = programPane((line) => this.selectAt(line));
    this.graph = new Graph(this.nodes, this.children, (node) => this.select(node));
    this.state = html("div.scroller.state");
    this.counter = html("span.note");
    const zoom = (factor) => () => this.graph.zoom(this.graph.scale * factor);
    this.keys = {
      ArrowLeft: () => this.turn(-1),
      ArrowRight: () => this.turn(1),
      Home: () => this.stand(0),
      End: () => this.stand(this.path.length - 1),
      n: () => this.selectNext((node) => this.children[node].length === 0),
      e: () => this.selectNext((node) => ["error", "unknown"].includes(this.nodes[node].kind)),
      "+": zoom(1.25),
      "-": zoom(0.8),
      f: () => this.graph.fit(0),
    };
    const title = this.nodes.some(({ link }) => link !== null) ? "State graph" : "Execution tree";
    const zooms = [button("−", "Zoom out", this.keys["-"]), button("+", "Zoom in", this.keys["+"]), button("fit", "Show all", this.keys.f)];
    const steps = [button("↑", "Step back", () => this.step(-1)), button("↓", "Step forward", () => this.step(1))];
    this.element = html(
      "div.view",
      {},
      html("div.columns", {}, this.code.element, pane("wide", title, this.graph.element, zooms), pane("narrow", "State", this.state, this.counter, steps)),
    );
    this.help = "↑ ↓ step along the path · ← → other branch · n next leaf · e next error · + − f zoom";
  }

  choosePreferredChildren() {
    const ranks = this.nodes.map(({ kind }) => (INTEREST.includes(kind) ? INTEREST.indexOf(kind) : INTEREST.length));
    this.preferred = [];
    for (let node = this.nodes.length - 1; node > 0; node--) {
      const { parent } = this.nodes[node];
      if (ranks[node] <= ranks[parent]) [ranks[parent], this.preferred[parent]] = [ranks[node], node];
    }
  }

  shown() {
    if (this.path) return this.stand(this.position);
    this.graph.fit(0.8);
    const asked = Number(address.get("node") ?? NaN);
    this.select(this.nodes[asked] ? asked : Math.max(0, this.nodes.findIndex(({ kind }) => kind === "error")));
  }

  /** A node, and those after it down to a leaf. */
  onwards(node) {
    const path = [];
    for (; node !== undefined; node = this.preferred[node]) path.push(node);
    return path;
  }

  select(node) {
    const before = [];
    for (let at = this.nodes[node].parent; at !== null; at = this.nodes[at].parent) before.push(at);
    this.path = before.reverse().concat(this.onwards(node));
    this.stand(before.length);
  }

  /** The next node after the selected one that is `wanted`, starting over at the root. */
  selectNext(wanted) {
    const all = [...this.nodes.keys()].filter(wanted);
    if (all.length > 0) this.select(all.find((node) => node > this.path[this.position]) ?? all[0]);
  }

  selectAt(line) {
    const key = line.origin ? "origin" : "source";
    this.selectNext((node) => selectionAt(ownFrame(this.nodes[node]))?.[key]?.join() === line[key].join());
  }

  /** Past a leaf that has a link, the path goes on where that leads. */
  step(by) {
    const { link } = this.nodes[this.path[this.position]];
    if (this.position + by === this.path.length && link !== null) this.path = this.path.concat(this.onwards(link));
    if (this.path[this.position + by] !== undefined) this.stand(this.position + by);
  }

  /** Takes a neighbouring branch, at the latest node up to here that has one on that side. */
  turn(by) {
    for (let node = this.path[this.position]; this.nodes[node].parent !== null; node = this.nodes[node].parent) {
      const siblings = this.children[this.nodes[node].parent];
      const neighbour = siblings[siblings.indexOf(node) + by];
      if (neighbour !== undefined) return this.select(neighbour);
    }
  }

  stand(position) {
    this.position = position;
    const [node, before] = [position, position - 1].map((step) => this.nodes[this.path[step]]);
    this.graph.light(this.path, position);
    this.code.light(selectionAt(ownFrame(node)));
    fill(this.state, describeState(this.recording, node, before));
    fill(this.counter, `step ${position + 1} of ${this.path.length}`);
    address.set("node", this.path[position]);
  }
}
