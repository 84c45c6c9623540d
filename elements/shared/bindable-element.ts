import { defaultConverter, ReactiveElement, type PropertyDeclaration } from '@lit/reactive-element';
import { isLayoutAttribute, isTextAttribute } from '../../src/dom/attributes/attributes.js';
import { booleanFlag } from './converters.js';

const adapted = new WeakSet();

/** Frameworks turn `snap` and `columns="2"` into properties, with the attribute's text as the value. */
function parseText(prototype: object, name: string, options: PropertyDeclaration): void {
  const { attribute, type, converter = defaultConverter } = options;
  const own = Object.getOwnPropertyDescriptor(prototype, name);
  if (!own?.set || attribute === false || typeof converter === 'function') return;
  Object.defineProperty(prototype, name, {
    set(value: unknown) {
      const read = typeof value === 'string' ? converter.fromAttribute?.(value, type) : value;
      own.set!.call(this, typeof read === 'number' || typeof read === 'boolean' ? read : value);
    },
  });
}

/** An element whose properties mean the same however a framework chooses to set them. */
export abstract class BindableElement extends ReactiveElement {
  /** @internal */
  protected static override finalize(): void {
    super.finalize();
    if (adapted.has(this)) return;
    adapted.add(this);
    const properties = this.elementProperties as Map<string, PropertyDeclaration>;
    for (const [name, options] of properties) {
      if (options.type === Boolean) properties.set(name, { converter: booleanFlag, ...options });
      // Layout and text attributes take any value as text already.
      if (!isLayoutAttribute(name) && !isTextAttribute(name))
        parseText(this.prototype, name, properties.get(name)!);
    }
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
