// Takes: the browser's fonts, computed values and modules.
// Gives: small tools that know nothing of views. This one fetches code when it is needed.
import { messageOf } from '../../common/messages.js';
import { scheduler } from '../../dom/update/page.js';

/** Code that is fetched when a panel first needs it. `settled()` waits for that. */
export class OnDemand<Module> {
  /** Undefined until it has come. */
  module: Module | undefined;
  #loading: Promise<unknown> | undefined;
  #hasFailed = false;

  /** `purpose` completes "the code for". */
  constructor(
    private readonly purpose: string,
    private readonly load: () => Promise<Module>,
  ) {}

  /** Gives the module, or else fetches it and calls `onLoad` once it is there. */
  get(onLoad: (module: Module) => void): Module | undefined {
    if (this.module || this.#hasFailed) return this.module;
    this.#loading ??= this.load().then(
      (module) => (this.module = module),
      (error: unknown) => {
        this.#hasFailed = true;
        console.warn(`Panel: the code for ${this.purpose} did not load: ${messageOf(error)}`);
      },
    );
    scheduler.waitFor(this.#loading.then(() => this.module && onLoad(this.module)));
    return undefined;
  }
}
