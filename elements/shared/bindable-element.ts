import { defaultConverter, ReactiveElement, type PropertyDeclaration } from '@lit/reactive-element';
import { isLayoutAttribute, isTextAttribute } from '../../src/dom/attributes.js';

/** Vue and Svelte write a bound `false` into an attribute as text. */
const FLAG = { fromAttribute: (value: string | null) => value !== null && value !== 'false' };

/** An element whose properties mean the same however a framework chooses to set them. */
export abstract class BindableElement extends ReactiveElement {
  /** @internal */
  static override createProperty(name: PropertyKey, options: PropertyDeclaration = {}): void {
    super.createProperty(
      name,
      options.type === Boolean ? { converter: FLAG, ...options } : options,
    );
  }

  /**
   * Frameworks turn `snap` and `columns="2"` into properties, with the attribute's text as the value.
   * @internal
   */
  protected static override getPropertyDescriptor(
    name: PropertyKey,
    key: string | symbol,
    options: PropertyDeclaration,
  ): PropertyDescriptor | undefined {
    const descriptor = super.getPropertyDescriptor(name, key, options);
    const { attribute, type, converter = defaultConverter } = options;
    const takesText = isLayoutAttribute(String(name)) || isTextAttribute(String(name));
    if (takesText || attribute === false || typeof converter === 'function') return descriptor;
    return {
      ...descriptor,
      set(value: unknown) {
        const read = typeof value === 'string' ? converter.fromAttribute?.(value, type) : value;
        const isParsed = typeof read === 'number' || typeof read === 'boolean';
        descriptor?.set?.call(this, isParsed ? read : value);
      },
    };
  }

  /**
   * Vue unsets a property by making it 0 or '', and then removing the attribute of the same name.
   * @internal
   */
  override removeAttribute(name: string): void {
    super.removeAttribute(name);
    if (!(this.constructor as typeof ReactiveElement).elementProperties.has(name)) return;
    const value: unknown = Reflect.get(this, name);
    if (value === 0 || value === '') Reflect.set(this, name, undefined);
  }
}
