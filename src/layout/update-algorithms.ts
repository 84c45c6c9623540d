/** Why a root needs an update. */
export interface UpdateReason<Target = unknown> {
  readonly kind: 'connected' | 'property' | 'children' | 'content' | 'style' | 'resize' | 'forced';
  /** The element that changed. */
  readonly element: Target;
  /** The property's name, or the purpose given to `forceRelayout`. */
  readonly detail?: string;
}

/** What an update algorithm can do with its root. */
export interface UpdateControls {
  /** Applies the root's changes before the next frame shows, together with every other root's. */
  schedule(): void;
  /** Applies the root's changes now. */
  update(): void;
}

/** Decides when a root's changes are applied. Changes wait until it uses one of the controls. */
export interface UpdateAlgorithm {
  invalidated(root: UpdateControls, reason: UpdateReason): void;
}

export const updateAlgorithms = {
  /** One update for all the changes of a tick. */
  batched: { invalidated: (root) => root.schedule() },
  /** One update for each change, before the code that made it goes on. */
  immediate: { invalidated: (root) => root.update() },
  /** No update until `relayout()`, `forceRelayout()` or `flush()`. */
  manual: { invalidated: () => undefined },
} as const satisfies Record<string, UpdateAlgorithm>;

export type UpdateMode = keyof typeof updateAlgorithms;
