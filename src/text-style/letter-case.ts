/** CSS Text 3 §2.1. `before` is the text just before. */
export function transformCase(
  text: string,
  transform: string,
  lang: string,
  before: string,
): string {
  // Only these have rules of their own, and the platform throws on a tag that is not well formed.
  const locale = /^(az|el|lt|tr)\b/i.exec(lang)?.[0] ?? 'en';
  if (transform === 'uppercase') return text.toLocaleUpperCase(locale);
  if (transform === 'lowercase') return text.toLocaleLowerCase(locale);
  if (transform !== 'capitalize') return text;
  const initials = /(?<![\p{L}\p{M}\p{N}_\u00ad]|\p{L}['’])\p{L}/gu;
  return (before + text)
    .replace(initials, (letter, at: number) =>
      at < before.length ? letter : letter.toLocaleUpperCase(locale),
    )
    .slice(before.length);
}
