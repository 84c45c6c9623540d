/** Registers an element. It does nothing on a server, or if the tag is already taken. */
export function register(tag: string, element: CustomElementConstructor): void {
  if (typeof document === 'undefined' || customElements.get(tag)) return;
  customElements.define(tag, element);
}
