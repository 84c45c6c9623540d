// Each marked line must be refused, and every other accepted.
import type { FlexItem, LayoutEvent } from 'glyphframe';
import type {} from 'glyphframe/jsx';
import { useRef } from 'react';

export function Mistakes() {
  const item = useRef<FlexItem>(null);
  return (
    <flex-root className="a" style={{ color: 'red' }} onClick={(event) => event.currentTarget.snap}>
      <flex-item ref={item} aria-label="a" flexGrow={1} flex-ignore />
      <flex-item ongf-layout={(event) => event satisfies LayoutEvent} />
      {/* @ts-expect-error Not an attribute. */}
      <flex-item wdith={1} />
      {/* @ts-expect-error React would drop it. */}
      <img flex-ignore />
      {/* @ts-expect-error Not a mode. */}
      <flex-root size-mode="huge" />
      {/* @ts-expect-error Not a number. */}
      <uni-text max-lines="many" />
      {/* @ts-expect-error Not a member of the event. */}
      <flex-root ongf-layout={(event) => event.detail} />
    </flex-root>
  );
}

document.createElement('flex-item') satisfies FlexItem;
document.querySelector('uni-text')?.cleanText satisfies string | undefined;
document.addEventListener('gf-error', (event) => event.message satisfies string);
// @ts-expect-error Not a property of an item.
document.createElement('flex-item').sizeMode = 'host';
