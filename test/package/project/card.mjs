// Lays out a card of an avatar and wrapping text, in the font file that the command line names.
import { LayoutNode } from 'glyphframe/layout';
import { layoutText, loadFont } from 'glyphframe/text';

const fonts = [await loadFont(process.argv[2])];
const words = layoutText('Sphinx of black quartz, judge my vow', { fonts, lineHeight: '20px' });

const card = new LayoutNode({ width: 220, padding: 10, gap: 12, alignItems: 'center' });
const [avatar, text] = [new LayoutNode({ width: 24, height: 24 }), new LayoutNode({ flex: 1 })];
text.adapter = {
  measure({ availableWidth }) {
    if (availableWidth === 'max-content') return words;
    return words.reflow({ width: availableWidth === 'min-content' ? 0 : availableWidth });
  },
};
card.append(avatar);
card.append(text);
card.layout();
console.log(
  JSON.stringify([card, avatar, text].map(({ x, y, width, height }) => [x, y, width, height])),
);
