/**
 * The URL without the white space around it, if it is http, https, mailto, tel or relative.
 * Browsers skip control characters in a scheme, so a URL that has any is refused.
 */
export function safeUrl(url: string): string | undefined {
  const trimmed = url.trim();
  if (!trimmed || /\p{Cc}/u.test(trimmed)) return undefined;
  const scheme = /^([^/?#:]*):/.exec(trimmed)?.[1];
  return scheme === undefined || /^(https?|mailto|tel)$/i.test(scheme) ? trimmed : undefined;
}
