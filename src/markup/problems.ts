import { messageOf } from '../common/messages.js';

/** Text may come from anyone, so it cannot fill the console. */
const MAX_PROBLEMS = 10;

const nameOf = (culprit: object) =>
  (culprit.constructor as { name: string } | undefined)?.name.replace(/^Object$/, '') ?? '';

/** What went wrong while a text was styled. None of it stops the text from showing. */
export class Problems {
  readonly errors: Error[] = [];
  readonly warnings: string[] = [];
  readonly #culprits: object[] = [];

  /** Runs the code of a rule or a modifier. Undefined if it throws. */
  attempt<Result>(
    kind: 'rule' | 'modifier',
    culprit: object,
    work: () => Result,
  ): Result | undefined {
    try {
      return work();
    } catch (cause) {
      this.fail(kind, culprit, cause);
      return undefined;
    }
  }

  /** Only the first failure of each is noted. */
  fail(kind: 'rule' | 'modifier', culprit: object, cause: unknown): void {
    if (this.#culprits.includes(culprit)) return;
    this.#culprits.push(culprit);
    const subject = `The ${kind} ${nameOf(culprit)}`.trim();
    const reason = messageOf(cause);
    const message = `${subject} failed, so the text shows without it: ${reason}`;
    this.errors.push(new Error(message, { cause }));
  }

  warn(message: string): void {
    const { warnings } = this;
    if (warnings.length < MAX_PROBLEMS && !warnings.includes(message)) warnings.push(message);
  }
}
