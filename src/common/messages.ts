// Puts values and what was thrown into words, for warnings and errors.

export function show(value: unknown): string {
  if (value instanceof Error) return value.message;
  if (typeof value === 'string') return `"${value}"`;
  return Object(value) === value ? `[${typeof value}]` : String(value);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
