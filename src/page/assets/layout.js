// Where the nodes of a tree go. It is used for both the execution tree and the term graph.

/**
 * The x of each node's middle, and the whole width. `children[i]` lists the children of node i, `widths[i]` is
 * the room that it needs, and node 0 is the root. A parent has a lower index than its children.
 *
 * Subtrees are laid out bottom-up, and each is pushed against its left siblings until their outlines touch.
 */
function layOutTree(children, widths) {
  const offsets = children.map(() => 0);
  // An outline is the extent of each level of a subtree, deepest first, so that a parent is one push.
  const outlines = [];
  for (let node = children.length - 1; node >= 0; node--) {
    let outline = null;
    for (const child of children[node]) {
      offsets[child] = outline ? clearance(outline, outlines[child]) : 0;
      outline = joinOutlines(outline, outlines[child], offsets[child]);
      outlines[child] = null;
    }
    outline ??= { shift: 0, levels: [] };
    const middle = children[node].length > 0 ? offsets[children[node].at(-1)] / 2 : 0;
    for (const child of children[node]) offsets[child] -= middle;
    outline.shift -= middle;
    outline.levels.push([-widths[node] / 2 - outline.shift, widths[node] / 2 - outline.shift]);
    outlines[node] = outline;
  }
  const { shift, levels } = outlines[0];
  const left = levels.reduce((least, level) => Math.min(least, level[0]), Infinity);
  const right = levels.reduce((most, level) => Math.max(most, level[1]), -Infinity);
  const xs = [-left - shift];
  children.forEach((list, node) => list.forEach((child) => (xs[child] = xs[node] + offsets[child])));
  return { xs, width: right - left };
}

/** How far right the second outline must move to clear the first. */
function clearance(left, right) {
  let distance = -Infinity;
  for (let depth = 1; depth <= Math.min(left.levels.length, right.levels.length); depth++) {
    distance = Math.max(distance, left.levels.at(-depth)[1] + left.shift - right.levels.at(-depth)[0] - right.shift);
  }
  return distance;
}

/** The outline of both, with the second moved right by `distance`. It reuses the deeper one. */
function joinOutlines(left, right, distance) {
  right.shift += distance;
  if (!left) return right;
  const [deep, shallow] = left.levels.length >= right.levels.length ? [left, right] : [right, left];
  const gap = shallow.shift - deep.shift;
  for (let depth = 1; depth <= shallow.levels.length; depth++) {
    const [kept, added] = [deep.levels.at(-depth), shallow.levels.at(-depth)];
    kept[0] = Math.min(kept[0], added[0] + gap);
    kept[1] = Math.max(kept[1], added[1] + gap);
  }
  return deep;
}

/** A path that leaves one point downwards and reaches the other from above. */
function descent(x1, y1, x2, y2) {
  const y = (y1 + y2) / 2;
  return `M${x1},${y1} C${x1},${y} ${x2},${y} ${x2},${y2}`;
}

/** Each x that is just `distance` away from one of the spans, and at least that from all others. */
function freeLanes(spans, distance) {
  const lanes = [];
  let reached = -Infinity;
  for (const { left, right } of [...spans].sort((a, b) => a.left - b.left)) {
    if (left - distance >= reached) lanes.push(reached, left - distance);
    reached = Math.max(reached, right + distance);
  }
  return [...lanes.slice(1), reached];
}

/** A path of level and upright lines through some points, with its corners rounded. */
function rounded(points, radius) {
  const towards = (from, to) => from.map((value, axis) => value + Math.sign(to[axis] - value) * radius);
  const corner = (point, index) => `L${towards(point, points[index])} Q${point} ${towards(point, points[index + 2])}`;
  return `M${points[0]} ${points.slice(1, -1).map(corner).join(" ")} L${points.at(-1)}`;
}
