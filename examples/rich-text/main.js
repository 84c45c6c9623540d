// Each tag here is a style: a rule that finds ranges, and a modifier that acts on them.
import {
  dissolveMaterial,
  globalPreset,
  inlineObjects,
  LinkModifier,
  markdownPreset,
  MaterialModifier,
  Modifier,
  rainbowMaterial,
  Style,
  TagRule,
  TextMaterial,
  waveMaterial,
} from '../../dist/browser/glyphframe.js';

const $ = (selector) => document.querySelector(selector);

const shineMaterial = new TextMaterial({
  name: 'shine',
  fragment: `
    vec4 shade(Glyph glyph) {
      float along = (glyph.position.x + 0.5 * glyph.position.y) / glyph.size;
      float band = pow(0.5 + 0.5 * cos(1.4 * along - 1.8 * glyph.time - 2.0), 10.0);
      return vec4(mix(glyph.color.rgb, vec3(1.0), band), glyph.color.a * glyphCoverage());
    }`,
});

const ITEMS = {
  sword: { color: '#ffc857', about: 'Dawnbreaker: 48 damage, and warm to the touch.' },
  potion: { color: '#ff8fa3', about: 'Ember draught: restores 120 health.' },
  key: { color: '#6ee7b7', about: 'Warden’s key: opens the north gate, once.' },
};

/** `<item=sword>`: a range in the item's colour, which fires events. */
class ItemModifier extends Modifier {
  apply({ parameter }, styler) {
    if (!Object.hasOwn(ITEMS, parameter)) return styler.reject('an item');
    styler.setStyle({ fontWeight: 650 });
    styler.setAppearance({ color: ITEMS[parameter].color });
    styler.setInteractive({ type: 'item' });
  }
}

const burn = new MaterialModifier({ material: dissolveMaterial });
const tags = {
  burn,
  wave: new MaterialModifier({ material: waveMaterial }),
  rainbow: new MaterialModifier({ material: rainbowMaterial }),
  shine: new MaterialModifier({ material: shineMaterial }),
  item: new ItemModifier(),
  link: new LinkModifier({ color: '#8ecbff', underline: {} }),
};
for (const [name, modifier] of Object.entries(tags)) {
  globalPreset.add(new Style(new TagRule(name), modifier));
}
for (const name of ['sword', 'potion', 'key', 'gem']) {
  const source = new URL(`../inventory/${name}.svg`, import.meta.url).href;
  inlineObjects.set(name, { source, alt: name === 'gem' ? 'gems' : '', width: '1.25em' });
}

const setProgress = () => (burn.uniforms.progress = $('#progress').valueAsNumber);
$('#progress').addEventListener('input', setProgress);
setProgress();

const quest = $('#quest');
quest.text = `<size=1.3em><b>The north gate</b></size>
The warden sleeps until dawn. Before then:
<ol><li>Take <obj=sword> <item=sword>Dawnbreaker</item> from the armoury.
<li>Trade 30 <obj=gem> for an <obj=potion> <item=potion>ember draught</item>.
<li>Lift the <obj=key> <item=key>warden’s key</item>, <i>quietly</i>.</ol>`;
for (const type of ['gf-range-enter', 'gf-range-click']) {
  quest.addEventListener(type, ({ range }) => ($('#hint').text = ITEMS[range.data].about));
}

const [source, result] = [$('#source'), $('#result')];
result.presets = [markdownPreset()];
source.value = `<size=2em><b><gradient=#ffe29a,#ff8fa3>Make it yours</gradient></b></size>
Mix **Markdown**, <color=#6ee7b7>tags</color> and <wave>motion</wave>.
<b><outline="2 #b79cff"><color=#15122b>Outline</color></outline></b> a word, <glow="0.4em #29b6ff">light</glow> another,
or add a <link=#effects>link</link>. Unknown <tags> stay text.`;
source.addEventListener('input', () => (result.text = source.value));
result.text = source.value;
