/** Text may come from anyone, so it cannot fill the console. */
const MAX_PROBLEMS = 10;

const nameOf = (culprit: object) =>
  (culprit.constructor as { name: string } | undefined)?.name.replace(/^Object$/, '') ?? '';

/** What went wrong while a text was styled. None of it stops the text from showing. */
export class Problems {
  readonly errors: Error[] = [];
  readonly warnings: string[] = [];
  readonly #culprits = new Set<object>();

  /** Runs the code of a rule or a modifier. Its first failure is noted. */
  attempt<Result>(
    kind: 'rule' | 'modifier',
    culprit: object,
    work: () => Result,
  ): Result | undefined {
    try {
      return work();
    } catch (cause) {
      if (this.#culprits.has(culprit)) return undefined;
      this.#culprits.add(culprit);
      const subject = `The ${kind} ${nameOf(culprit)}`.trim();
      const reason = cause instanceof Error ? cause.message : String(cause);
      this.errors.push(
        new Error(`${subject} failed, so the text shows without it: ${reason}`, { cause }),
      );
      return undefined;
    }
  }

  warn(message: string): void {
    const { warnings } = this;
    if (warnings.length < MAX_PROBLEMS && !warnings.includes(message)) warnings.push(message);
  }
}
