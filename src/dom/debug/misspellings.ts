// Finds the attributes of an element that look like a slip for one of its own.
import type { Problem } from './warnings.js';

/** Those of the page, and the markers of frameworks: `data-*`, `on*`, `v-*`, `_ngcontent-*`, `@click`… */
const NOT_OURS = /^(on|(data|aria|ng|hx|[a-z])-)|[^a-z\d-]/;

/** The words that are left out of `flex-grow`, `justify-content` or `border-width`. */
const OMISSIBLE =
  /^flex-|^font-(?=family|weight)|-(content|items|self|ratio)$|(?<=^border.*)-width$/;

const squeezed = (name: string): string => name.replaceAll('-', '');

/** HTML's global attributes have properties. The few that do not are like none of ours. */
const GLOBAL = new Set<string>();
for (const name in document.createElement('span')) GLOBAL.add(name.toLowerCase());

/** The fewest letters to add, drop, change or swap with the next, to make one text of the other. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const [above, row] = [rows[i - 1]!, [i]];
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const changed = above[j - 1]! + Number(a[i - 1] !== b[j - 1]);
      row[j] = Math.min(
        above[j]! + 1,
        row[j - 1]! + 1,
        changed,
        isSwap ? rows[i - 2]![j - 2]! + 1 : Infinity,
      );
    }
    rows.push(row);
  }
  return rows[a.length]![b.length]!;
}

const lettersOf = (name: string): string => name.split('').sort().join('');

/** How far a name is from an attribute's, or Infinity if it is more likely a word of its own. */
function unlikeness(name: string, attribute: string): number {
  const [given, known] = [squeezed(name), squeezed(attribute)];
  if (given === known) return 0;
  if (given === squeezed(attribute.replace(OMISSIBLE, ''))) return 0.5;
  if (given[0] !== known[0]) return Infinity;
  const shorter = Math.min(given.length, known.length);
  // With one other letter a short name is another word: `tip`, `test`, `share`.
  if (shorter <= 5 && given.length === known.length && lettersOf(given) !== lettersOf(known))
    return Infinity;
  if (shorter <= 3 && new Set(given).size !== new Set(known).size) return Infinity;
  const edits = distance(given, known);
  return edits <= (shorter >= 8 ? 2 : 1) ? edits : Infinity;
}

function closestTo(name: string, known: readonly string[]): string[] {
  if (known.includes(name) || GLOBAL.has(name) || NOT_OURS.test(name)) return [];
  const scores = known.map((attribute) => unlikeness(name, attribute));
  const best = Math.min(...scores);
  return best < Infinity ? known.filter((_, index) => scores[index] === best) : [];
}

/** For each class of element, what each name that it has met may stand for. */
const guesses = new WeakMap<object, Map<string, string[]>>();

export function misspellings(element: Element): Problem[] {
  const type = element.constructor as { observedAttributes?: string[] };
  if (!guesses.has(type)) guesses.set(type, new Map());
  const known = guesses.get(type)!;
  return element.getAttributeNames().flatMap((name) => {
    if (!known.has(name))
      known.set(name, closestTo(name, [...(type.observedAttributes ?? []), 'flex-ignore']));
    const meant = known.get(name)!;
    const subject = `the attribute ${name}`;
    const text = `${subject} is unknown, and has no effect. Did you mean ${meant.join(' or ')}?`;
    return meant.length > 0 ? { subject, text } : [];
  });
}
