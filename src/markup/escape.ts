/** Every character that can start, end or continue the markup of a built-in rule. */
const SPECIAL = /[&<>"';=*_~`^|+[\]()\\]/g;
const NAMED: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Gives markup that shows `text` as it is, whether alone, between tags or as a tag's parameter. */
export function escapeMarkup(text: string | number): string {
  return `${text}`.replace(SPECIAL, (found) => NAMED[found] ?? `&#${found.charCodeAt(0)};`);
}
