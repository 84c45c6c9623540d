// A script's read of layout applies the changes that wait. Our own reads only look, and must not.

let depth = 0;

export function isOwnRead(): boolean {
  return depth > 0;
}

/** Runs work that reads the page as it is, and so is never interrupted by a layout. */
export function ownReads<Result>(work: () => Result): Result {
  depth++;
  try {
    return work();
  } finally {
    depth--;
  }
}
