// The countries of the world, as paths in degrees of longitude and latitude.
import { feature } from 'topojson-client';

const ANTARCTICA = '010';
/** A ring that crosses the date line runs on past it, so a place may be a turn away. */
const TURNS = [0, 360, -360];

const context = new OffscreenCanvas(1, 1).getContext('2d');

function countryOf({ id, geometry: { type, coordinates } }) {
  const path = new Path2D();
  let [south, north] = [90, -90];
  for (const ring of type === 'Polygon' ? coordinates : coordinates.flat()) {
    let last = ring[0][0];
    path.moveTo(...ring[0]);
    for (const [longitude, latitude] of ring) {
      last = longitude - 360 * Math.round((longitude - last) / 360);
      path.lineTo(last, latitude);
      [south, north] = [Math.min(south, latitude), Math.max(north, latitude)];
    }
  }
  // The atlas has a country's number, and `Intl` knows its two letters.
  const region = id && new Intl.Locale(`und-${id}`).region;
  return { region, path, south, north };
}

const atlas = await (await fetch('../../node_modules/world-atlas/countries-110m.json')).json();

export const countries = feature(atlas, atlas.objects.countries)
  .features.filter(({ id }) => id !== ANTARCTICA)
  .map(countryOf);

export function countryAt(longitude, latitude) {
  return countries.find(
    ({ path, south, north }) =>
      latitude >= south &&
      latitude <= north &&
      TURNS.some((turn) => context.isPointInPath(path, longitude + turn, latitude)),
  );
}

/** A map to wrap around a sphere. */
export function drawMap(sea, land) {
  const map = Object.assign(document.createElement('canvas'), { width: 2880, height: 1440 });
  const pen = map.getContext('2d');
  pen.fillStyle = pen.strokeStyle = sea;
  pen.fillRect(0, 0, map.width, map.height);
  pen.fillStyle = land;
  pen.lineWidth = 0.15;
  for (const turn of TURNS) {
    pen.setTransform(8, 0, 0, -8, map.width / 2 + 8 * turn, map.height / 2);
    for (const { path } of countries) {
      pen.fill(path);
      pen.stroke(path);
    }
  }
  return map;
}
