// The same frames in Node and in a page: 100 labels, by `drawText` and by the context's own text.
const LABELS = 100;
const FRAMES = 30;
const SIZE = 24;

/** In µs for each label. `family` is the context's name for `font`. */
export function timeCases({ drawText, layoutText }, context, font, family) {
  const textOf = (number) => `Player ${number} scored 1200`;
  const lay = (number) => layoutText(textOf(number), { fonts: [font], fontSize: SIZE });
  const layouts = Array.from({ length: LABELS }, (_, index) => lay(index));
  const effects = { color: 'white', outline: '2 black', shadow: '0 2 4 black' };
  Object.assign(context, { font: `${SIZE}px ${family}`, lineWidth: 4, lineJoin: 'round' });

  const fill = (index) => context.fillText(textOf(index), 0, SIZE);
  function fillWithEffects(index) {
    Object.assign(context, { shadowColor: 'black', shadowBlur: 4, shadowOffsetY: 2 });
    context.strokeText(textOf(index), 0, SIZE);
    context.shadowColor = 'transparent';
    fill(index);
  }

  let frame = 0;
  function time(draw, turn) {
    const times = Array.from({ length: FRAMES }, () => {
      const start = performance.now();
      context.clearRect(0, 0, context.canvas.width, context.canvas.height);
      frame++;
      for (let index = 0; index < LABELS; index++) {
        context.save();
        context.translate(250 * (index % 4) + (frame % 20) / 2, 28 * (index >> 2));
        context.rotate(turn * frame);
        draw(index);
        context.restore();
      }
      // Canvases put their work off until the pixels are needed.
      context.getImageData(0, 0, 1, 1);
      return performance.now() - start;
    });
    return Math.round((1000 * times.sort((a, b) => a - b)[FRAMES / 2]) / LABELS);
  }
  const race = (ours, theirs, turn = 0) => ({
    drawText: time(ours, turn),
    fillText: time(theirs, turn),
  });
  const plain = (index) => drawText(context, layouts[index]);
  const decorated = (index) => drawText(context, layouts[index], effects);
  const numberOf = (index) => frame * LABELS + index;
  return {
    Moving: race(plain, fill),
    'Moving, with an outline and a shadow': race(decorated, fillWithEffects),
    Turning: race(plain, fill, 0.001),
    'Turning, with an outline and a shadow': race(decorated, fillWithEffects, 0.001),
    'New in each frame, with its layout': race(
      (index) => drawText(context, lay(numberOf(index))),
      (index) => fill(numberOf(index)),
    ),
  };
}
