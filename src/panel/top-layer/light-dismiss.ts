// HTML §6.12.2. The browser closes popovers only for a real pointer.

/** The popover that an element keeps open: one that it lies in, or is the button of. */
function popoverOf(path: readonly Element[], open: readonly Element[]): Element | undefined {
  const targets = path.flatMap((each) => {
    const { popoverTargetElement, commandForElement } = each as Partial<HTMLButtonElement>;
    return [each, popoverTargetElement, commandForElement];
  });
  return open.findLast((each) => (each as HTMLElement).popover && targets.includes(each));
}

/**
 * For a press. `pressed` and `released` are the elements that it began and ended on, with their ancestors.
 * `open` is the top layer from the bottom up, and `backdrop` the dialog whose backdrop had both.
 */
export function lightDismiss(
  open: readonly Element[],
  pressed: readonly Element[],
  released: readonly Element[],
  backdrop: Element | undefined,
): void {
  const kept = popoverOf(pressed, open);
  if (kept !== popoverOf(released, open)) return;
  for (const element of open.toReversed() as HTMLElement[]) {
    if (element === kept) return;
    if (element instanceof HTMLDialogElement && element.matches(':modal')) {
      if (element === backdrop && element.getAttribute('closedby') === 'any')
        element.requestClose();
      return;
    }
    if (element.popover !== 'manual' && element.matches(':popover-open')) element.hidePopover();
  }
}
