import { expect } from 'chai';
import { Raycaster, Vector3 } from 'three';
import { settled } from '../../elements/index.ts';
import { CylinderSurface, SphereSurface } from '../../src/layout.ts';
import { mount } from '../support/page.js';
import { show, Stage } from './stage.js';

const cast = (panel, origin, direction) =>
  new Raycaster(new Vector3(...origin), new Vector3(...direction).normalize()).intersectObject(
    panel,
  );

const FIVE = `<flex-root width="500" height="100" style="background: #eee">
  ${[...'abcde'].map((id) => `<flex-item id="${id}" flex="1"></flex-item>`).join('')}</flex-root>`;

describe('raycasting a panel', () => {
  it('finds what elementFromPoint finds in the page', async () => {
    const element = await mount(`
      <flex-root id="root" width="300" height="200" padding="10" gap="10" flex-wrap="wrap" style="border-radius: 40px">
        <flex-item id="round" width="80" height="80" style="border-radius: 50% 10px / 30px"></flex-item>
        <flex-item id="clip" width="80" height="80" overflow="hidden" border-width="6" style="border-radius: 30px">
          <flex-item id="clipped" width="200" height="50" flex-shrink="0"></flex-item>
        </flex-item>
        <flex-item id="turned" width="60" height="40" style="rotate: 30deg; z-index: 2"></flex-item>
        <flex-item id="over" position="absolute" left="170" top="30" width="160" height="40"></flex-item>
        <flex-item id="ghost" width="80" height="80" style="pointer-events: none">
          <flex-item id="solid" width="30" height="30" style="pointer-events: auto"></flex-item>
        </flex-item>
        <flex-item id="unseen" width="40" height="40" style="visibility: hidden"></flex-item>
        <flex-item id="inert" width="30" height="40" inert></flex-item>
        <flex-item id="list" width="90" height="80" overflow="auto" flex-direction="column">
          <flex-item id="first" height="60" flex-shrink="0"></flex-item>
          <flex-item id="second" height="90" flex-shrink="0"><button id="button">Go</button></flex-item>
        </flex-item>
      </flex-root>`);
    element.querySelector('#list').scrollTop = 35;
    const corner = element.getBoundingClientRect();
    const inPage = (x, y) =>
      document.elementFromPoint(corner.x + x, corner.y + y).closest('[id]')?.id;
    // Chromium 147 hits a child in the corners that a rounded clip cuts away, so it is not asked there.
    const hitsCutCorners = inPage(107, 17) === 'clipped';
    const isInCorner = (x, y) => y < 40 && Math.abs(x - 140) > 10 && Math.abs(x - 140) < 40;
    const points = [];
    for (let y = 2; y < 210; y += 5) {
      for (let x = 2; x < 340; x += 5) {
        if (hitsCutCorners && isInCorner(x, y)) continue;
        // The page tests a whole pixel, so a point on an edge has no one answer.
        const around = [-1, 1].flatMap((dx) => [-1, 1].map((dy) => inPage(x + dx, y + dy)));
        if (new Set(around).size === 1) points.push({ x, y, id: around[0] });
      }
    }
    const panel = new Stage(300, 200).add(element);
    await settled();
    const found = points.map(({ x, y }) => ({
      x,
      y,
      id: cast(panel, [x - 150, 100 - y, 9], [0, 0, -1])[0]?.element.id,
    }));
    expect(found.filter(({ id }, index) => id !== points[index].id)).to.eql([]);
    expect(new Set(points.map(({ id }) => id)).size).to.equal(12);
  });

  it('gives the point, distance and normal of a panel that is moved, turned and scaled', async () => {
    const { panel } = await show(FIVE, { pixelSize: 0.01 });
    panel.position.x = 10;
    panel.rotation.y = -Math.PI / 2;
    panel.scale.setScalar(2);
    const [hit, ...others] = cast(panel, [0, 0, 2], [1, 0, 0]);
    expect([hit.element.id, hit.object, others]).to.eql(['d', panel, []]);
    expect(hit.distance).to.be.closeTo(10, 1e-9);
    expect(hit.point.distanceTo(new Vector3(10, 0, 2))).to.be.below(1e-9);
    expect(hit.normal.z).to.be.closeTo(1, 1e-9);
    expect(new Raycaster(new Vector3(), new Vector3(1, 0, 0), 0, 9).intersectObject(panel)).to.eql(
      [],
    );
    expect(cast(panel, [0, 0, 2], [-1, 0, 0])).to.eql([]);
  });

  for (const Kind of [CylinderSurface, SphereSurface]) {
    it(`follows the arc of a ${Kind.name}, beyond its region too`, async () => {
      const surface = new Kind({ radius: 200, degreesLeft: 10, degreesRight: 10 });
      const { panel } = await show(FIVE, { surface });
      const at = (arc) => cast(panel, [0, 0, 0], [Math.sin(arc / 200), 0, -Math.cos(arc / 200)])[0];
      const ids = [-251, -249, -151, -149, 0, 149, 151, 251].map((arc) => at(arc)?.element.id);
      expect(ids).to.eql([undefined, 'a', 'a', 'b', 'c', 'd', 'e', undefined]);
      expect(at(200).distance).to.be.closeTo(200, 1e-6);
    });
  }

  it('stops at the nearer wall of a panel that goes all the way round', async () => {
    const { panel } = await show(FIVE, { surface: new CylinderSurface({ radius: 250 / Math.PI }) });
    expect(cast(panel, [-500, 0, 0], [1, 0, 0])[0].element.id).to.equal('b');
    expect(cast(panel, [500, 0, 0], [-1, 0, 0])[0].element.id).to.equal('d');
  });

  it('meets a raised child at its own depth', async () => {
    const { panel } = await show(`<pinned-layout id="floor" width="400" height="100">
      <flex-item id="raised" pin="center" pin-depth="50" width="20" height="20"></flex-item></pinned-layout>`);
    const [hit] = cast(panel, [-50, 0, 100], [1, 0, -1]);
    expect([hit.element.id, Math.round(hit.point.z)]).to.eql(['raised', 50]);
    expect(cast(panel, [-100, 0, 100], [1, 0, -1])[0].element.id).to.equal('floor');
  });

  it('sees a change of the same tick, and nothing once disposed', async () => {
    const { element, panel } = await show(FIVE);
    element.flexDirection = 'row-reverse';
    expect(cast(panel, [-200, 0, 9], [0, 0, -1])[0].element.id).to.equal('e');
    panel.dispose();
    expect(cast(panel, [-200, 0, 9], [0, 0, -1])).to.eql([]);
  });
});
