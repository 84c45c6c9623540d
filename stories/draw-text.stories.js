import { drawText, layoutText, loadFont, textToSvg } from 'glyphframe/text';
import { html } from 'lit';
import { range, story } from './support/api.js';
import { FONTS } from './support/fonts.js';

export default { title: 'Text/Canvas and SVG' };

const [WIDTH, HEIGHT] = [440, 240];
let loading;

function canvasOf(layout, paint, degrees) {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: WIDTH * devicePixelRatio,
    height: HEIGHT * devicePixelRatio,
    role: 'img',
    ariaLabel: layout.styled.text,
  });
  canvas.style.width = `${WIDTH}px`;
  const context = canvas.getContext('2d');
  context.scale(devicePixelRatio, devicePixelRatio);
  context.translate(WIDTH / 2, HEIGHT / 2);
  context.rotate((degrees * Math.PI) / 180);
  drawText(context, layout, { ...paint, x: -WIDTH / 2, y: -layout.height / 2 });
  return canvas;
}

/** One layout with no element: on the left `drawText` turns it on a 2D canvas, and on the right is `textToSvg`'s picture. */
export const OneLayoutTwice = story({
  args: {
    text: '<size=64><b><gradient=gold, orangered>Level up</gradient></b></size> 🎉\nYou found <u=#38bdf8>the moonstone</u> and <color=#4ade80>120 gold</color>',
    color: '#ffffff',
    outline: '2 #1e1b4b',
    shadow: '0 4 8 #0008',
    degrees: -8,
  },
  argTypes: { degrees: range(-180, 180) },
  loaders: [
    async () => ({
      fonts: await (loading ??= Promise.all(
        [FONTS.inter, FONTS.emoji].map((url) => loadFont(url)),
      )),
    }),
  ],
  render({ text, degrees, ...paint }, { loaded: { fonts } }) {
    const layout = layoutText(text, {
      fonts,
      fontSize: 30,
      width: WIDTH,
      textAlign: 'center',
      markup: true,
    });
    try {
      const svg = `data:image/svg+xml,${encodeURIComponent(textToSvg(layout, paint))}`;
      return html`
        <div
          style="display: flex; flex-wrap: wrap; align-items: center; background: #4338ca; border-radius: 12px"
        >
          ${canvasOf(layout, paint, degrees)} <img src=${svg} alt=${layout.styled.text} />
        </div>
      `;
    } catch (error) {
      // A control is half typed.
      return html`<p>${error.message}</p>`;
    }
  },
});
