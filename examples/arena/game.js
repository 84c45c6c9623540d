// The rules: four teams of drones roam a round floor, and score by tagging a rival that comes near.
import { MathUtils, Vector3 } from 'three';

export const RADIUS = 30;
const PERSONAL_SPACE = 4.4;
const REACH = 3.2;
const SECONDS_TO_CHARGE = 9;

const CALL_SIGNS = {
  Ember: `Fox Lynx Gecko Cobra Jackal Hornet Dingo Viper Camel Oryx Scarab Mantis Cinder Flint Torch
    Anvil Kiln Flare Fuse Rocket Comet Magma Chili Brick Rivet Piston Ingot Spark Beacon Bellows`,
  Tide: `Otter Orca Squid Manta Walrus Puffin Eel Crab Prawn Tern Seal Urchin Anchor Buoy Keel
    Rudder Kelp Reef Sonar Kayak Oyster Limpet Mast Dinghy Lagoon Geyser Icicle Paddle Conch Trout`,
  Moss: `Badger Newt Toad Stoat Owl Moth Beetle Elk Boar Hare Mole Snail Acorn Thistle Nettle
    Lichen Twig Spruce Cactus Bamboo Turnip Radish Pebble Burrow Thorn Spore Tapir Sloth Lemur Okapi`,
  Dusk: `Bat Crow Kestrel Heron Falcon Magpie Osprey Condor Ibis Gnat Firefly Cicada Quasar Nebula
    Pulsar Meteor Orbit Prism Lantern Candle Zenith Eclipse Kite Glider Radar Sundial Quartz Cobalt
    Plum Velvet`,
};
const COLORS = { Ember: '#ff9466', Tide: '#5cc8ff', Moss: '#8fe388', Dusk: '#d3a4ff' };

const PLACES = ['the north gate', 'the south gate', 'the east wall', 'the west wall', 'the middle'];
const REMARKS = [
  ({ place }) => `Heading for ${place}.`,
  ({ place }) => `All clear at ${place}.`,
  ({ place, rival }) => `${rival.name} is at ${place} with a full charge. Keep away.`,
  ({ place, friend }) => `${friend.name}, meet me at ${place}.`,
  ({ rival }) => `Tagged ${rival.name}!`,
  ({ rival }) => `Who is watching ${rival.name}?`,
  ({ place, rival }) => `${rival.team.name} is massing at ${place}. We could use a few more here.`,
  ({ friend }) => `Nice one, ${friend.name}.`,
  ({ friend }) => `Right behind you, ${friend.name}.`,
  () => 'Recharging. Cover me.',
  () => 'That was close.',
];

/** Seeded, so that every visit opens on the same match. */
MathUtils.seededRandom(7);
const random = () => MathUtils.seededRandom();
const pick = (list) => list[Math.floor(random() * list.length)];

export const teams = Object.entries(COLORS).map(([name, color]) => ({ name, color, score: 0 }));

export const units = teams.flatMap((team) =>
  CALL_SIGNS[team.name].split(/\s+/).map((name) => ({
    name,
    team,
    score: 0,
    charge: random(),
    speed: 1.4 + 1.4 * random(),
    heading: 2 * Math.PI * random(),
    turn: random() - 0.5,
    position: new Vector3().setFromCylindricalCoords(
      RADIUS * Math.sqrt(random()),
      2 * Math.PI * random(),
      0.5,
    ),
  })),
);

const course = new Vector3();
const away = new Vector3();

function tag(unit) {
  const points = 5 + Math.floor(20 * random());
  unit.score += points;
  unit.team.score += points;
  unit.charge = 0;
}

/** Moves the match on by `seconds`. */
export function play(seconds) {
  for (const unit of units) {
    const { position } = unit;
    unit.charge = Math.min(1, unit.charge + seconds / SECONDS_TO_CHARGE);
    course.setFromCylindricalCoords(1, unit.heading + unit.turn * seconds, 0);
    for (const other of units) {
      const distance = away.subVectors(position, other.position).length();
      if (other === unit || distance > PERSONAL_SPACE) continue;
      course.addScaledVector(away, (3 * seconds * (PERSONAL_SPACE - distance)) / distance);
      if (distance < REACH && unit.charge === 1 && other.team !== unit.team) tag(unit);
    }
    const overshoot = position.length() - (RADIUS - 2);
    if (overshoot > 0) course.addScaledVector(position, (-4 * seconds * overshoot) / RADIUS);
    unit.heading = Math.atan2(course.x, course.z);
    position.addScaledVector(course.setY(0).normalize(), unit.speed * seconds);
  }
}

/** Something for a drone to say. */
export function remark() {
  const speaker = pick(units);
  const friend = pick(units.filter((unit) => unit.team === speaker.team && unit !== speaker));
  const rival = pick(units.filter((unit) => unit.team !== speaker.team));
  return { speaker, words: pick(REMARKS)({ friend, rival, place: pick(PLACES) }) };
}
