// The scene's own objects. Nothing here knows of Glyphframe.
import * as THREE from 'three';

const { lerp, seededRandom, smoothstep, clamp } = THREE.MathUtils;

function noise(x, y, z) {
  const at = (i, j, k) => {
    const wave = Math.sin(i * 127.1 + j * 311.7 + k * 74.7) * 43758.5453;
    return wave - Math.floor(wave);
  };
  const [i, j, k] = [Math.floor(x), Math.floor(y), Math.floor(z)];
  const row = (b, c) => lerp(at(i, b, c), at(i + 1, b, c), smoothstep(x - i, 0, 1));
  const sheet = (c) => lerp(row(j, c), row(j + 1, c), smoothstep(y - j, 0, 1));
  return lerp(sheet(k), sheet(k + 1), smoothstep(z - k, 0, 1));
}

function paint(geometry, colors, shadeAt) {
  const stops = colors.map((color) => new THREE.Color(color));
  const { position } = geometry.attributes;
  const painted = new THREE.BufferAttribute(new Float32Array(position.count * 3), 3);
  const [point, color] = [new THREE.Vector3(), new THREE.Color()];
  for (let index = 0; index < position.count; index++) {
    const at =
      clamp(shadeAt(point.fromBufferAttribute(position, index)), 0, 0.999) * (stops.length - 1);
    color.lerpColors(stops[Math.floor(at)], stops[Math.floor(at) + 1], at % 1);
    painted.setXYZ(index, color.r, color.g, color.b);
  }
  return geometry.setAttribute('color', painted);
}

/** A planet with a radius of 1. Its first child is the globe, which can spin. */
export function createPlanet({ colors, bands, hasRings }, segments) {
  const surface = paint(new THREE.SphereGeometry(1, segments, segments), colors, ({ x, y, z }) => {
    const layer = (scale) =>
      (noise(
        (x * scale) / Math.sqrt(bands),
        y * scale * Math.sqrt(bands),
        (z * scale) / Math.sqrt(bands),
      ) -
        0.5) /
      scale;
    return 0.5 + 2 * (layer(2) + layer(4.1) + layer(8.3) + layer(17));
  });
  const planet = new THREE.Group().add(
    new THREE.Mesh(surface, new THREE.MeshLambertMaterial({ vertexColors: true })),
  );
  if (hasRings) {
    const rings = paint(
      new THREE.RingGeometry(1.25, 1.95, segments, segments / 3),
      ['#2c2418', '#b39868', '#efdcb2'],
      (point) => 0.15 + noise(point.length() * 16, 0, 0),
    );
    const material = new THREE.MeshBasicMaterial({ vertexColors: true, side: THREE.DoubleSide });
    planet.add(new THREE.Mesh(rings, material).rotateX(Math.PI / 2));
  }
  planet.rotation.set(0.25, 0, 0.35);
  return planet;
}

function createGlow(size, ...stops) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 256, height: 256 });
  const context = canvas.getContext('2d');
  context.fillStyle = context.createRadialGradient(128, 128, 0, 128, 128, 128);
  for (const [offset, color] of stops) context.fillStyle.addColorStop(offset, color);
  context.fillRect(0, 0, 256, 256);
  const map = Object.assign(new THREE.CanvasTexture(canvas), { colorSpace: THREE.SRGBColorSpace });
  const glow = new THREE.Sprite(new THREE.SpriteMaterial({ map, depthWrite: false }));
  glow.scale.setScalar(size);
  return glow;
}

export function createSky() {
  const dome = paint(
    new THREE.SphereGeometry(60, 64, 48),
    ['#04050f', '#090d28', '#1c1a4a'],
    ({ x, y, z }) =>
      Math.exp(-(((y - 9 - x / 5) / 26) ** 2)) * (0.35 + 0.75 * noise(x / 19, y / 19, z / 19)),
  );
  const spread = () => seededRandom() * 2 - 1;
  const stars = Array.from({ length: 2600 }, () =>
    new THREE.Vector3(spread(), spread(), spread()).setLength(50),
  );
  const field = paint(
    new THREE.BufferGeometry().setFromPoints(stars),
    ['#232a55', '#7f8bc9', '#ffffff'],
    () => seededRandom() ** 2,
  );
  return new THREE.Group().add(
    new THREE.Mesh(
      dome,
      new THREE.MeshBasicMaterial({ vertexColors: true, side: THREE.BackSide, dithering: true }),
    ),
    new THREE.Points(
      field,
      new THREE.PointsMaterial({ vertexColors: true, size: 1.6, sizeAttenuation: false }),
    ),
  );
}

/** Not to scale. `bodies` are in the order of `planets`, and `turnTo` moves them to a time in seconds. */
export function createOrrery(planets) {
  const orrery = new THREE.Group().add(
    createGlow(
      1.7,
      [0, '#fffdf2'],
      [0.17, '#ffeab0'],
      [0.2, '#ffb454b0'],
      [0.42, '#ff8a3c2c'],
      [1, '#ff8a3c00'],
    ),
    new THREE.PointLight('#ffe9c8', 2.2, 0, 0),
  );
  const radiusOf = (index) => 0.5 + index * 0.3;
  const track = new THREE.LineBasicMaterial({ color: '#39427d' });
  const bodies = planets.map((planet, index) => {
    const circle = new THREE.Path().absarc(0, 0, radiusOf(index), 0, 2 * Math.PI).getPoints(80);
    const body = createPlanet(planet, 36);
    body.scale.setScalar(planet.size);
    orrery.add(
      body,
      new THREE.Line(new THREE.BufferGeometry().setFromPoints(circle), track).rotateX(Math.PI / 2),
    );
    return body;
  });
  const starts = [0.75, 3.3, 5.75, 2.1, 3.55, 0.45, 2.75, 5.6];
  const turnTo = (time) =>
    bodies.forEach(({ position }, index) => {
      const angle = starts[index] - (0.16 * time) / radiusOf(index) ** 1.5;
      position.set(Math.cos(angle), 0, Math.sin(angle)).multiplyScalar(radiusOf(index));
    });
  return { orrery, bodies, turnTo };
}
