/** The elements that any pointer of a panel is on, and is pressing, with their ancestors. */
export const pointerStates: Record<'hover' | 'active', readonly Element[]> = {
  hover: [],
  active: [],
};
