// Writes figures as SVG elements.
import { placing } from '../../common/matrix.js';
import { inflate } from '../../common/rect-math.js';
import type { Figure } from '../figures/figure.js';
import type { Path } from '../figures/paths.js';
import { BLACK, WHITE, type Color } from '../list/color.js';
import { dataUrlOf } from './inline-pictures.js';
import { warnOnce } from './options.js';
import { fillOf, fontOf, hexOf, opacityOf, pathData, transformOf } from './svg-values.js';
import { wedgesOf } from './svg-wedges.js';
import { element, escape, numberText, type Attributes, type Xml } from './xml.js';

export class SvgWriter {
  /** What the elements refer to. Each path and each colour glyph is there once. */
  readonly definitions: Xml[] = [];
  readonly #ids = new Map<Path | Figure, number>();

  write(figure: Figure): Xml {
    switch (figure.kind) {
      case 'shapes':
        return this.#shapes(figure);
      case 'gradient':
        return this.#gradient(figure);
      case 'image': {
        const href = dataUrlOf(figure.png);
        return element('image', { ...figure.bounds, preserveAspectRatio: 'none', href });
      }
      case 'text':
        return systemText(figure);
      case 'placed': {
        const id = this.#once(figure.figure, () =>
          this.#define('g', {}, [this.write(figure.figure)]),
        );
        const transform = transformOf(placing(figure.x, figure.y, figure.scale));
        return element('use', { href: { id, form: 'href' }, transform });
      }
      case 'group': {
        const opacity = figure.opacity < 1 ? figure.opacity : undefined;
        return element(
          'g',
          { opacity },
          figure.figures.map((each) => this.write(each)),
        );
      }
      case 'clipped':
        return this.#clipped(figure.path, this.write(figure.figure));
      case 'masked':
        return this.#masked(figure);
      case 'blended': {
        const over = element('g', { style: `mix-blend-mode:${figure.mode}` }, [
          this.write(figure.figure),
        ]);
        return element('g', { style: 'isolation:isolate' }, [this.write(figure.backdrop), over]);
      }
      case 'silhouette':
        return this.#silhouette(figure);
    }
  }

  #define(name: string, attributes: Attributes, children?: readonly Xml[]): number {
    const id = this.definitions.length;
    this.definitions.push(element(name, { id: { id, form: 'id' }, ...attributes }, children));
    return id;
  }

  #once(key: Path | Figure, define: () => number): number {
    if (!this.#ids.has(key)) this.#ids.set(key, define());
    return this.#ids.get(key)!;
  }

  #use(path: Path, attributes: Attributes = {}): Xml {
    const id = this.#once(path, () => this.#define('path', { d: pathData(path) }));
    return element('use', { href: { id, form: 'href' }, ...attributes });
  }

  #shapes({ shapes, color, grow }: Figure<'shapes'>): Xml {
    const uses = shapes.map(({ path, x, y, scale }) =>
      this.#use(path, {
        transform: x || y || scale !== 1 ? transformOf(placing(x, y, scale)) : undefined,
        'stroke-width': grow > 0 ? (2 * grow) / scale : undefined,
      }),
    );
    return element('g', { ...fillOf(color), ...strokeOf(color, grow) }, uses);
  }

  #clipped(path: Path, content: Xml): Xml {
    const id = this.#define('clipPath', {}, [this.#use(path)]);
    return element('g', { 'clip-path': { id, form: 'url' } }, [content]);
  }

  #gradient({ path, ramp }: Figure<'gradient'>): Xml {
    if (ramp.kind === 'conic') return this.#clipped(path, wedgesOf(ramp, path.bounds));
    const stops = ramp.stops.map(({ offset, color }) =>
      element('stop', { offset, 'stop-color': hexOf(color), 'stop-opacity': opacityOf(color) }),
    );
    const shape =
      ramp.kind === 'linear' ? { x1: 0, x2: 1 } : { cx: 0, cy: 0, r: 1, fx: ramp.focus };
    const space = { gradientUnits: 'userSpaceOnUse', gradientTransform: transformOf(ramp.matrix) };
    const id = this.#define(`${ramp.kind}Gradient`, { ...shape, ...space }, stops);
    return this.#use(path, { fill: { id, form: 'url' } });
  }

  /** Masks go by brightness, since not every renderer has `mask-type`. */
  #masked({ figure, mask, isInverse, bounds }: Figure<'masked'>): Xml {
    const area = inflate(bounds, Math.min(bounds.width, bounds.height) / 4);
    const ground = isInverse ? [element('rect', { ...area, ...fillOf(WHITE) })] : [];
    const content = [...ground, this.write(inOneColor(mask, isInverse ? BLACK : WHITE))];
    const id = this.#define('mask', { maskUnits: 'userSpaceOnUse', ...area }, content);
    return element('g', { mask: { id, form: 'url' } }, [this.write(figure)]);
  }

  #silhouette({ figure, color, blur, bounds }: Figure<'silhouette'>): Xml {
    const [red, green, blue] = color.map(numberText);
    const values = `0 0 0 0 ${red!} 0 0 0 0 ${green!} 0 0 0 0 ${blue!} 0 0 0 1 0`;
    const steps = [
      ...(blur > 0 ? [element('feGaussianBlur', { stdDeviation: blur })] : []),
      element('feColorMatrix', { type: 'matrix', values }),
    ];
    const space = { filterUnits: 'userSpaceOnUse', 'color-interpolation-filters': 'sRGB' };
    const id = this.#define('filter', { ...space, ...inflate(bounds, 1) }, steps);
    return element('g', { filter: { id, form: 'url' } }, [this.write(figure)]);
  }
}

const strokeOf = (color: Color, grow: number): Attributes =>
  grow > 0 ? { stroke: hexOf(color), 'stroke-linejoin': 'round' } : {};

/** A filter is the last resort, since it makes pixels of what it touches. */
function inOneColor(figure: Figure, color: Color): Figure {
  const { kind, bounds } = figure;
  if (kind === 'shapes')
    return { ...figure, color: [color[0], color[1], color[2], figure.color[3]] };
  if (kind !== 'group') return { kind: 'silhouette', bounds, figure, color, blur: 0 };
  return { ...figure, figures: figure.figures.map((each) => inOneColor(each, color)) };
}

function systemText({ text, font, lang, color, grow }: Figure<'text'>): Xml {
  warnOnce(
    'textToSvg',
    'Some of the text is in a system font, so the SVG needs that font to show it.',
  );
  const stroke = { ...strokeOf(color, grow), 'stroke-width': grow > 0 ? 2 * grow : undefined };
  const setting = { 'xml:lang': lang || undefined, direction: 'ltr' };
  return element('text', { ...fontOf(font), ...fillOf(color), ...stroke, ...setting }, [
    escape(text),
  ]);
}
