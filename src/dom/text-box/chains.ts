// Keeps every chain of the page filled. A box's height follows from its text, and its text from the
// sizes of the boxes before it, so a chain and layout take turns until neither has news.
import { sameItems } from '../../common/lists.js';
import type { Rect } from '../../common/rects.js';
import type { FilledBox } from '../../text/boxes/filled-box.js';
import type { TextLayout } from '../../text/text-layout.js';
import { Mark } from '../boxes/marks.js';
import { guarded } from '../browser/event-queue.js';
import type { TextState } from '../text/state/text-state.js';
import { page } from '../update/page.js';
import type { BoxMeasurer } from './box-measurer.js';
import { link, type Linkable } from './links.js';

/** Most chains rest after two or three. One that never would keeps the sizes that it then has. */
const MAX_ROUNDS = 12;

/** One box, as its chain sees it. */
export interface ChainedBox extends Linkable {
  /** From the first box to the last. Its members share the one array. */
  chain: readonly ChainedBox[];
  readonly state: TextState;
  readonly measurer: BoxMeasurer;
  readonly text: TextLayout | undefined;
  readonly room: Rect | undefined;
  readVisibility(): boolean;
  noteLinkProblem(problem: string | undefined): void;
  show(filled: FilledBox, rest: number | undefined): void;
  showBrowserText(): void;
}

const members = new Map<Element, ChainedBox>();
const changed = new Set<ChainedBox>();
let areLinksStale = false;
let rounds = 0;

/** Has a box's chain filled again after the present layout. */
export function noteChange(member: ChainedBox, ofLinks = false): void {
  areLinksStale ||= ofLinks || !members.has(member.element);
  members.set(member.element, member);
  changed.add(member);
}

export function leave(member: ChainedBox): void {
  const { chain } = member;
  members.delete(member.element);
  changed.delete(member);
  areLinksStale = true;
  const index = chain.indexOf(member);
  for (const other of [chain[index - 1], chain[index + 1]]) {
    if (other?.element.isConnected) other.state.box.mark(Mark.Content);
  }
}

function fillChains(): void {
  if (members.size === 0) return;
  if (areLinksStale) relink();
  // Whatever hides a box need not be an element of ours, so nothing marks it.
  for (const member of members.values()) {
    if ((member.chain.length > 1 || changed.has(member)) && member.readVisibility())
      changed.add(member);
  }
  const chains = new Set(Array.from(changed, (member) => member.chain));
  changed.clear();
  const mayAskAgain = rounds < MAX_ROUNDS;
  let nextRound = 0;
  for (const chain of chains) {
    guarded(chain[0]!.element, () => {
      if (mayAskAgain && predictStarts(chain)) nextRound = rounds + 1;
      fill(chain);
    });
  }
  rounds = nextRound;
}

function relink(): void {
  areLinksStale = false;
  const { chains, problems } = link(members);
  for (const chain of chains) {
    const isSame =
      chain.every((member) => member.chain === chain[0]!.chain) &&
      sameItems(chain, chain[0]!.chain);
    for (const member of chain) {
      member.noteLinkProblem(problems.get(member));
      if (isSame) continue;
      member.chain = chain;
      changed.add(member);
    }
  }
}

/**
 * Tells every box where its text will start, all in one pass, so that the number of rounds does not
 * grow with the chain. Returns whether that calls for another layout.
 */
function predictStarts(chain: readonly ChainedBox[]): boolean {
  const { text } = chain[0]!;
  let start = 0;
  let isStale = false;
  for (const { measurer, room, state } of chain) {
    const incoming = text && { text, start };
    if (incoming && room) start = measurer.predictNextStart(incoming, room);
    if (!measurer.setIncoming(incoming)) continue;
    state.box.contentSizeChanged();
    isStale = true;
  }
  return isStale;
}

/** Shares the text out among the boxes as they now are, so that what shows is always consistent. */
function fill(chain: readonly ChainedBox[]): void {
  const { text } = chain[0]!;
  if (!text) return chain.forEach((member) => member.showBrowserText());
  let start = 0;
  const shares = chain.map((member) => {
    const filled = member.measurer.fill({ text, start }, member.room ?? { width: 0, height: 0 });
    start = filled.next;
    return filled;
  });
  const rest = start < text.shaped.text.length ? shares.at(-1)!.end : undefined;
  const lastShown = chain.findLast((member) => member.room);
  chain.forEach((member, index) =>
    member.show(shares[index]!, member === lastShown ? rest : undefined),
  );
}

page.textBoxes = { fillChains };
