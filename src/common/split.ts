/**
 * Splits a CSS value at commas, at white space or at both, except within brackets and quotes. The
 * parts are trimmed, and empty ones are left out.
 */
export function split(value: string, separators: ',' | ' ' | ', '): string[] {
  const parts = [''];
  let depth = 0;
  for (const [token] of value.matchAll(/"(?:\\.|[^"\\])*"|[^"(),\s]+|./gs)) {
    depth += Number(token === '(') - Number(token === ')');
    const separates = depth === 0 && separators.includes(token.trim() || ' ');
    parts.push(separates ? '' : parts.pop()! + token);
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}
