// Keeps every chain of the page filled. A box's height follows from its text, and its text from the
// sizes of the boxes before it, so a chain and layout take turns until neither has news.
import { sameItems } from '../../common/lists.js';
import { guarded } from '../browser/event-queue.js';
import { afterLayout } from '../update/update.js';
import { link } from './links.js';
import type { TextBoxTypesetter } from './text-box-typesetter.js';

/** Most chains rest after two or three. One that never would keeps the sizes that it then has. */
const MAX_ROUNDS = 12;

const members = new Map<Element, TextBoxTypesetter>();
const changed = new Set<TextBoxTypesetter>();
let areLinksStale = false;
let rounds = 0;

/** Has a box's chain filled again after the present layout. */
export function noteChange(view: TextBoxTypesetter, ofLinks = false): void {
  areLinksStale ||= ofLinks || !members.has(view.element);
  members.set(view.element, view);
  changed.add(view);
  afterLayout.add(fillChains);
}

export function leave(view: TextBoxTypesetter): void {
  const { chain } = view;
  members.delete(view.element);
  changed.delete(view);
  areLinksStale = true;
  if (members.size === 0) afterLayout.delete(fillChains);
  const index = chain.indexOf(view);
  for (const other of [chain[index - 1], chain[index + 1]]) {
    if (other?.element.isConnected) other.content.box.mark('content');
  }
}

function fillChains(): void {
  if (areLinksStale) relink();
  // Whatever hides a box need not be an element of ours, so nothing marks it.
  for (const view of members.values()) {
    if ((view.chain.length > 1 || changed.has(view)) && view.readVisibility()) changed.add(view);
  }
  const chains = new Set(Array.from(changed, (view) => view.chain));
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
      chain.every((view) => view.chain === chain[0]!.chain) && sameItems(chain, chain[0]!.chain);
    for (const view of chain) {
      view.noteLinkProblem(problems.get(view));
      if (isSame) continue;
      view.chain = chain;
      changed.add(view);
    }
  }
}

/**
 * Tells every box where its text will start, all in one pass, so that the number of rounds does not
 * grow with the chain. Returns whether that calls for another layout.
 */
function predictStarts(chain: readonly TextBoxTypesetter[]): boolean {
  const { text } = chain[0]!;
  let start = 0;
  let isStale = false;
  for (const { measurer, room, content } of chain) {
    const incoming = text && { text, start };
    if (incoming && room) start = measurer.predictNextStart(incoming, room);
    if (!measurer.setIncoming(incoming)) continue;
    content.box.contentSizeChanged();
    isStale = true;
  }
  return isStale;
}

/** Shares the text out among the boxes as they now are, so that what shows is always consistent. */
function fill(chain: readonly TextBoxTypesetter[]): void {
  const { text } = chain[0]!;
  if (!text) return chain.forEach((view) => view.showBrowserText());
  let start = 0;
  const shares = chain.map((view) => {
    const filled = view.measurer.fill({ text, start }, view.room ?? { width: 0, height: 0 });
    start = filled.next;
    return filled;
  });
  const rest = start < text.shaped.text.length ? shares.at(-1)!.end : undefined;
  const lastShown = chain.findLast((view) => view.room);
  chain.forEach((view, index) => view.show(shares[index]!, view === lastShown ? rest : undefined));
}
