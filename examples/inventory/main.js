// The page only edits attributes, text and children. Glyphframe notices, lays out and draws.
import { settled } from '../../dist/browser/glyphframe.js';
import { ITEMS, PHRASES } from './items.js';

const $ = (selector) => document.querySelector(selector);
const controls = $('#controls').elements;
const iconOf = ({ icon }) => new URL(`${icon}.svg`, import.meta.url);

const pack = ITEMS.map((item) => ({ item, count: item.count, slot: createSlot(item) }));
let selected = pack[0];

function createSlot(item) {
  const slot = $('#slot').content.firstElementChild.cloneNode(true);
  slot.querySelector('img').src = iconOf(item);
  const select = () => {
    selected = pack.find((stack) => stack.slot === slot);
    render();
  };
  slot.addEventListener('click', select);
  slot.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    select();
  });
  return $('#slots').appendChild(slot);
}

function render() {
  const language = controls.language.value;
  const phrases = PHRASES[language];
  Object.assign($('#screen'), {
    lang: language,
    dir: language === 'ar' ? 'rtl' : 'ltr',
    fontSize: controls.fontSize.valueAsNumber,
    debug: controls.debug.checked,
  });
  $('#slots').gap = controls.gap.valueAsNumber;
  for (const label of document.querySelectorAll('[data-say]'))
    label.text = phrases[label.dataset.say];

  for (const stack of pack) {
    const [name, count] = stack.slot.querySelectorAll('uni-text');
    stack.slot.width = controls.slot.valueAsNumber;
    stack.slot.ariaPressed = stack === selected;
    name.text = stack.item[language][0];
    count.text = String(stack.count);
    count.hidden = stack.count === 1;
  }
  const worth = pack.reduce((sum, { item, count }) => sum + item.worth * count, 0);
  $('#worth').text = `${worth.toLocaleString(language)} ${phrases.gold}`;
  [$('#name').text, $('#story').text] = selected?.item[language] ?? [phrases.empty, ''];
  $('#picture').hidden = $('#drop').disabled = !selected;
  if (selected) $('#picture').src = iconOf(selected.item);
}

$('#controls').addEventListener('input', render);

$('#loot').addEventListener('click', () => {
  const item = ITEMS[Math.floor(Math.random() * ITEMS.length)];
  pack.push((selected = { item, count: 1, slot: createSlot(item) }));
  render();
});

$('#drop').addEventListener('click', () => {
  const index = pack.indexOf(selected);
  if (--selected.count === 0) {
    pack.splice(index, 1)[0].slot.remove();
    selected = pack[index] ?? pack.at(-1);
  }
  render();
});

$('#compose').addEventListener('submit', async (event) => {
  event.preventDefault();
  const bubble = $('.mine').cloneNode();
  bubble.textContent = event.target.elements.message.value;
  event.target.reset();
  $('#chat').append(bubble);
  await settled();
  bubble.scrollIntoView({ block: 'nearest' });
});

render();
