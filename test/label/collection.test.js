import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { ColorModifier, Style, StylePreset, TagRule } from '../../elements/index.ts';
import { glyphImages } from '../../src/paint/gpu/glyph-images.ts';
import { Label } from '../../src/three.ts';
import { chromiumOnly } from '../support/browsers.js';
import { frames } from '../support/page.js';
import { LabelStage } from './support.js';

chromiumOnly('only its driver collects garbage').describe(
  'a label that is dropped without dispose()',
  () => {
    it('is collected, whatever it shared, and gives its glyphs back', async () => {
      const stage = new LabelStage();
      const group = stage.group();
      const styles = new StylePreset([new Style(new TagRule('x'), new ColorModifier('red'))]);
      const countHeld = () =>
        glyphImages.atlases.gfFields.pages.flatMap(({ entries }) =>
          entries.filter(({ held }) => held),
        ).length;
      async function showAndDrop() {
        const labels = Array.from(
          { length: 50 },
          () => new Label({ text: '<x>abc</x>', markup: true, styles }),
        );
        await group.add(...labels).children[0].ready;
        stage.draw();
        expect(countHeld()).to.equal(3);
        group.clear();
        stage.draw();
        return labels.map((label) => new WeakRef(label));
      }
      const dropped = await showAndDrop();
      for (let tries = 0; tries < 10 && countHeld() > 0; tries++) {
        await executeServerCommand('memory');
        await frames();
      }
      expect(dropped.filter((label) => label.deref())).to.eql([]);
      expect(countHeld()).to.equal(0);
      expect(styles.styles).to.have.length(1);
    });
  },
);
