// Each library shows the same labels in a grid of fixed cells, in the fastest way that it offers.
// `change` sets one label's text. `prepare` does whatever must come before the render that shows it.
import { FONT } from './labels.js';

export const CELL = { width: 120, height: 20 };
const FONT_SIZE = 14;

async function glyphframe() {
  const [{ settled }, { Panel }] = await Promise.all([
    import('glyphframe'),
    import('glyphframe/three'),
  ]);
  return async ({ scene, texts, columns }) => {
    const root = Object.assign(document.createElement('flex-root'), {
      width: columns * CELL.width,
      flexWrap: 'wrap',
      fontSize: FONT_SIZE,
      fonts: FONT,
    });
    const labels = texts.map((text) =>
      Object.assign(document.createElement('uni-text'), CELL, { text }),
    );
    root.append(...labels);
    document.body.append(root);
    scene.add(new Panel(root, { pixelSize: 1 }));
    await settled();
    return { change: (index, text) => (labels[index].text = text) };
  };
}

async function uikit() {
  const { Container, Text, reversePainterSortStable } = await import('@pmndrs/uikit');
  return async ({ renderer, scene, texts, columns }) => {
    renderer.localClippingEnabled = true;
    renderer.setTransparentSort(reversePainterSortStable);
    const root = new Container({
      width: columns * CELL.width,
      flexDirection: 'row',
      flexWrap: 'wrap',
      fontSize: FONT_SIZE,
      pixelSize: 1,
    });
    const labels = texts.map((text) => new Text({ ...CELL, text }));
    for (const label of labels) root.add(label);
    scene.add(root);
    while (!labels.every((label) => label.fontSignal.value))
      await new Promise(requestAnimationFrame);
    // The first update lays out, and the second fills the glyph buffers.
    root.update(0);
    return {
      change: (index, text) => labels[index].setProperties({ text }),
      prepare: () => root.update(16),
    };
  };
}

/** It has no layout, so the grid costs it nothing. Its BatchedText makes one draw call. */
async function troika(useWorker) {
  const { BatchedText, Text, configureTextBuilder } = await import('troika-three-text');
  // Its fallback fonts would come from another site.
  configureTextBuilder({ useWorker, defaultFontURL: FONT, unicodeFontsURL: location.origin });
  return async ({ scene, texts, columns }) => {
    const batch = new BatchedText();
    const rows = texts.length / columns;
    const labels = texts.map((text, index) => {
      const label = Object.assign(new Text(), { text, fontSize: FONT_SIZE, color: 0 });
      label.position.x = ((index % columns) - columns / 2) * CELL.width;
      label.position.y = (rows / 2 - Math.floor(index / columns)) * CELL.height;
      batch.addText(label);
      return label;
    });
    scene.add(batch);
    let isChanged = true;
    return {
      change(index, text) {
        labels[index].text = text;
        isChanged = true;
      },
      async prepare() {
        if (isChanged) await new Promise((resolve) => batch.sync(resolve));
        isChanged = false;
      },
    };
  };
}

export const CONTENDERS = {
  Glyphframe: glyphframe,
  uikit,
  troika: () => troika(true),
  'troika, no worker': () => troika(false),
};
