/** The minimum wins over the maximum, as in CSS. */
export function clamp(value: number, min: number, max: number): number {
  const limited = value > max ? max : value;
  return limited < min ? min : limited;
}
