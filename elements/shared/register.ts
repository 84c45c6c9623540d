/** Registers an element. It does nothing on a server, or if another copy of the library has. */
export function register(tag: string, element: CustomElementConstructor): void {
  if (typeof document === 'undefined') return;
  const taken = customElements.get(tag);
  if (!taken) customElements.define(tag, element);
  else if (!('forceRelayout' in taken.prototype))
    console.warn(`<${tag}> is already defined by other code, so Glyphframe leaves it alone.`);
}
