// Sorts a graph so that what is depended on comes first, and finds its cycles.

export interface Vertex<Self> {
  /** Its place in the list of vertices. */
  readonly index: number;
  readonly targets: readonly Self[];
}

const DONE = -1;

/**
 * Gabow's path-based search for strongly connected components. It takes linear time and keeps its own
 * stack, since a chain may be far longer than the call stack is deep.
 */
export function dependencyOrder<V extends Vertex<V>>(vertices: readonly V[]) {
  const order: V[] = [];
  const cycles: V[][] = [];
  /** The vertices that are in no component yet, and where in that list a component may start. */
  const open: V[] = [];
  const starts: number[] = [];
  /** By vertex: its place in `open`, from 1, and how many of its targets have been followed. */
  const places = new Int32Array(vertices.length);
  const followed = new Int32Array(vertices.length);
  const path: V[] = [];

  const enter = (vertex: V): void => {
    starts.push((places[vertex.index] = open.push(vertex)));
    path.push(vertex);
  };
  const leave = (vertex: V): void => {
    path.pop();
    if (starts.at(-1) !== places[vertex.index]) return;
    const component = open.splice(starts.pop()! - 1);
    if (component.length > 1 || vertex.targets.includes(vertex)) cycles.push(component);
    for (const member of component) {
      places[member.index] = DONE;
      order.push(member);
    }
  };

  for (const root of vertices) {
    if (!places[root.index]) enter(root);
    for (let vertex = path.at(-1); vertex; vertex = path.at(-1)) {
      const target = vertex.targets[followed[vertex.index]!++];
      const place = target && places[target.index]!;
      if (!target) leave(vertex);
      else if (!place) enter(target);
      else if (place !== DONE) while (starts.at(-1)! > place) starts.pop();
    }
  }
  return { order, cycles };
}
