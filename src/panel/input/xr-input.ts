import { ORIGIN } from '../../surface/vectors.js';
import { mapRay, transformFrom, type Ray, type Transform } from '../views/transform.js';
import type { PointerRay } from './pick.js';
import { RayPointer } from './ray-pointer.js';

/** A thumbstick at rest is seldom quite centred. */
const DEAD_ZONE = 0.15;
/** Pixels a millisecond, at full tilt. */
const STICK_SPEED = 0.9;
/** A frame that comes later than this many milliseconds scrolls no further. */
const LONGEST_FRAME = 100;

/** The way that an input source points, in its own space. */
const FORWARD: Ray = { origin: ORIGIN, direction: { x: 0, y: 0, z: -1 } };

/** What a host knows of its XR session, and of the panels that it has drawn there. */
export interface XrRays {
  readonly referenceSpace: XRReferenceSpace | null;
  /** Takes a ray in the reference space, and gives it in the world, once for each panel. */
  raysAlong(ray: Ray): PointerRay[];
}

interface SourcePointer {
  readonly pointer: RayPointer;
  /** Undefined while it is not tracked. */
  pose: Transform | undefined;
  /** Whether the device has said that the press was completed, and not just ended. */
  hasSelected: boolean;
}

/** Gives each input source of an XR session a pointer: controllers, hands, gaze and screen taps. */
export class XrInput {
  readonly #pointers = new Map<XRInputSource, SourcePointer>();
  #session: XRSession | null = null;
  #listening: AbortController | undefined;
  #time = 0;

  constructor(private readonly host: XrRays) {}

  /** Notes where every input source points. A frame can be read only during its callback. */
  read(session: XRSession, frame: XRFrame): void {
    if (session !== this.#session) this.#listenTo(session);
    for (const source of session.inputSources) this.#locate(source, frame);
  }

  /** Sends the events for what was read. */
  follow(): void {
    const now = performance.now();
    const reach = Math.min(now - this.#time, LONGEST_FRAME) * STICK_SPEED;
    this.#time = now;
    for (const [{ gamepad }, tracked] of this.#pointers) {
      this.#move(tracked);
      // The `xr-standard` mapping has a touchpad's axes first, and then a thumbstick's.
      const [x = 0, y = 0] =
        gamepad?.axes.slice(gamepad.axes.length >= 4 ? 2 : 0).map(tiltOf) ?? [];
      if (x || y) tracked.pointer.scroll(x * reach, y * reach);
    }
  }

  readonly dispose = (): void => {
    this.#listening?.abort();
    this.#session = null;
    for (const source of this.#pointers.keys()) this.#drop(source);
  };

  #listenTo(session: XRSession): void {
    this.#listening?.abort();
    this.#session = session;
    const options = { signal: (this.#listening = new AbortController()).signal };
    for (const type of ['selectstart', 'select', 'selectend'] as const)
      session.addEventListener(type, this.#onSelect, options);
    session.addEventListener(
      'inputsourceschange',
      ({ removed }) => removed.forEach((source) => this.#drop(source)),
      options,
    );
    session.addEventListener('end', this.dispose, options);
  }

  readonly #onSelect = ({ type, inputSource, frame }: XRInputSourceEvent): void => {
    const tracked =
      type === 'selectend' ? this.#pointers.get(inputSource) : this.#locate(inputSource, frame);
    if (!tracked) return;
    this.#move(tracked);
    if (type === 'select') tracked.hasSelected = true;
    else if (type === 'selectstart') tracked.pointer.press();
    else if (tracked.hasSelected) tracked.pointer.release();
    else tracked.pointer.cancel();
    if (type === 'selectend') tracked.hasSelected = false;
  };

  #locate(source: XRInputSource, frame: XRFrame): SourcePointer {
    const tracked = this.#pointers.get(source) ?? {
      pointer: new RayPointer('xr'),
      pose: undefined,
      hasSelected: false,
    };
    this.#pointers.set(source, tracked);
    const space = this.host.referenceSpace;
    const pose = space && frame.getPose(source.targetRaySpace, space);
    tracked.pose = pose ? transformFrom(pose.transform.matrix) : undefined;
    return tracked;
  }

  #move({ pointer, pose }: SourcePointer): void {
    pointer.move(pose ? this.host.raysAlong(mapRay(pose, FORWARD)) : []);
  }

  #drop(source: XRInputSource): void {
    const tracked = this.#pointers.get(source);
    this.#pointers.delete(source);
    tracked?.pointer.cancel();
  }
}

function tiltOf(axis: number): number {
  return Math.abs(axis) > DEAD_ZONE ? (axis - Math.sign(axis) * DEAD_ZONE) / (1 - DEAD_ZONE) : 0;
}
