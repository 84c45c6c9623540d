import { messageOf } from '../../common/messages.js';

/** A font that could not be loaded. The message names the URL and the cause. */
export class FontError extends Error {
  override readonly name = 'FontError';
  /** Undefined for a font given as bytes. */
  readonly url: string | undefined;

  constructor(url: string | undefined, cause: unknown) {
    const name = url?.startsWith('data:') ? `${url.slice(0, 40)}…` : url;
    super(`Could not load the font${name ? ` ${name}` : ''}: ${reasonOf(cause)}.`, { cause });
    this.url = url;
  }
}

/** What was thrown, as a clause to put in a sentence. */
export function reasonOf(error: unknown): string {
  return messageOf(error).replace(/[.\s]+$/, '');
}
