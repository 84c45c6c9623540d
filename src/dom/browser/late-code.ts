import { messageOf } from '../../common/messages.js';

/** Code that few pages need, and that is fetched for the first one that does. */
export class LateCode<Module> {
  /** From the first `get` until the code has come, or has failed to. */
  isLoading = false;
  /** Undefined until it has come. */
  module: Module | undefined;
  #loading: Promise<unknown> | undefined;

  /** `purpose` completes "the code for", and `instead` says what happens without it. */
  constructor(
    private readonly purpose: string,
    private readonly load: () => Promise<Module>,
    private readonly instead = 'text is drawn plain',
  ) {}

  /** Gives the module, or else tells `waitFor` when it will be there. That promise never rejects. */
  get(waitFor?: (loading: Promise<unknown>) => void): Module | undefined {
    this.#loading ??= this.#fetch();
    if (this.isLoading) waitFor?.(this.#loading);
    return this.module;
  }

  async #fetch(): Promise<void> {
    this.isLoading = true;
    try {
      this.module = await this.load();
    } catch (error) {
      console.warn(
        `Could not load the code for ${this.purpose}, so ${this.instead}: ${messageOf(error)}`,
      );
    }
    this.isLoading = false;
  }
}
