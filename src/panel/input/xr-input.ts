import { Matrix4, Raycaster, type WebXRManager } from 'three';
import type { RecentViewports } from '../../three/recent-viewports.js';
import { PanelPointer } from './ray-pointer.js';

/** A thumbstick at rest is seldom quite centred. */
const DEAD_ZONE = 0.15;
/** Pixels a millisecond, at full tilt. */
const STICK_SPEED = 0.9;
/** A frame that comes later than this many milliseconds scrolls no further. */
const LONGEST_FRAME = 100;

interface SourcePointer {
  readonly pointer: PanelPointer;
  /** Undefined while it is not tracked. */
  raycaster: Raycaster | undefined;
  /** Whether the device has said that the press was completed, and not just ended. */
  hasSelected: boolean;
}

/** Gives each input source of an XR session a pointer: controllers, hands, gaze and screen taps. */
export class XrInput {
  readonly #pointers = new Map<XRInputSource, SourcePointer>();
  /** From the session's reference space to the world: the place of the camera's parent. */
  readonly #rig = new Matrix4();
  #session: XRSession | null = null;
  #listening: AbortController | undefined;
  #time = 0;

  constructor(
    private readonly xr: WebXRManager,
    private readonly viewports: RecentViewports,
  ) {}

  /** Notes where every ray is. It is called during a render. */
  read(): void {
    const { xr } = this;
    const session = xr.isPresenting ? xr.getSession() : null;
    const frame = xr.getFrame() as XRFrame | null;
    if (!session || !frame) return;
    if (session !== this.#session) this.#listenTo(session);
    const { matrix, matrixWorld } = xr.getCamera();
    this.#rig.copy(matrix).invert().premultiply(matrixWorld);
    for (const source of session.inputSources) this.#locate(source, frame);
  }

  /** Sends the events for what was read. */
  follow(): void {
    const now = performance.now();
    const reach = Math.min(now - this.#time, LONGEST_FRAME) * STICK_SPEED;
    this.#time = now;
    for (const [{ gamepad }, tracked] of this.#pointers) {
      this.#aim(tracked);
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
    this.#aim(tracked);
    if (type === 'select') tracked.hasSelected = true;
    else if (type === 'selectstart') tracked.pointer.press();
    else if (tracked.hasSelected) tracked.pointer.release();
    else tracked.pointer.cancel();
    if (type === 'selectend') tracked.hasSelected = false;
  };

  #locate(source: XRInputSource, frame: XRFrame): SourcePointer {
    const tracked = this.#pointers.get(source) ?? {
      pointer: new PanelPointer(),
      raycaster: undefined,
      hasSelected: false,
    };
    this.#pointers.set(source, tracked);
    const space = this.xr.getReferenceSpace();
    const pose = space && frame.getPose(source.targetRaySpace, space);
    tracked.raycaster = pose ? new Raycaster() : undefined;
    if (pose && tracked.raycaster) {
      const matrix = new Matrix4().fromArray(pose.transform.matrix).premultiply(this.#rig);
      tracked.raycaster.ray.applyMatrix4(matrix);
      tracked.raycaster.camera = this.xr.getCamera();
    }
    return tracked;
  }

  #aim({ pointer, raycaster }: SourcePointer): void {
    const seen = this.viewports.current(true).flatMap(([latest]) => latest ?? []);
    pointer.aim(raycaster ? seen.map(({ panel, pass }) => ({ panel, pass, raycaster })) : []);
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
