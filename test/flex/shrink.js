// Cuts a failing case down until nothing more can go.

/** Every tree that is one step simpler. */
function* simpler(tree) {
  const { style = {}, children = [], words, image } = tree;
  for (const [index, child] of children.entries()) {
    yield { ...tree, children: children.toSpliced(index, 1) };
    if (child.children)
      yield { ...tree, children: children.toSpliced(index, 1, ...child.children) };
  }
  if (words || image) yield { style };
  if (words?.length > 1) {
    for (const index of words.keys()) yield { ...tree, words: words.toSpliced(index, 1) };
  }
  for (const name of Object.keys(style)) {
    const rest = { ...style };
    delete rest[name];
    yield { ...tree, style: rest };
  }
  for (const [index, child] of children.entries()) {
    for (const other of simpler(child)) yield { ...tree, children: children.with(index, other) };
  }
}

export function shrink(testCase, fails) {
  for (const tree of simpler(testCase.tree)) {
    if (fails({ ...testCase, tree })) return shrink({ ...testCase, tree }, fails);
  }
  return testCase;
}
