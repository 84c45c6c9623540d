import { messageOf } from '../../common/messages.js';

/** Gives a module, a wait for it that never rejects, or why it could not be loaded. */
export type Lazy<Module> = () => Module | Promise<unknown> | Error;

/** The module is fetched when it is first asked for. `what` completes "Could not load". */
export function lazy<Module>(what: string, load: () => Promise<Module>): Lazy<Module> {
  let state: ReturnType<Lazy<Module>> | undefined;
  return () =>
    (state ??= load().then(
      (loaded) => (state = loaded),
      (cause: unknown) =>
        (state = new Error(`Could not load ${what}: ${messageOf(cause)}`, { cause })),
    ));
}
