// Controls and API tables, from the manifest.
import { ref } from 'lit/directives/ref.js';
import manifest from '../../custom-elements.json';

const declarations = manifest.modules.flatMap((module) => module.declarations);

/** The manifest without the properties that an attribute already stands for in a table. */
export const tablesOnly = {
  ...manifest,
  modules: manifest.modules.map((module) => ({
    ...module,
    declarations: module.declarations.map((element) => ({
      ...element,
      members: element.members?.filter(
        ({ name }) => !element.attributes?.some(({ fieldName }) => fieldName === name),
      ),
    })),
  })),
};

function controlFor({ name, type, description }) {
  const text = type?.text ?? '';
  // Keywords are in the type, or else in a description such as "…: top, middle or bottom."
  const options =
    text.match(/(?<=')[\w -]+(?=')/g)?.filter((word) => word.trim()) ??
    /(?:Takes one of|:) ([a-z-]+(?:(?:, | or )[a-z -]+?)+)\.$/
      .exec(description)?.[1]
      .split(/, | or /);
  if (options) return { control: 'select', options };
  if (/^(color|tint)$/.test(name)) return { control: 'color' };
  if (text.startsWith('boolean')) return { control: 'boolean' };
  return { control: /^number( \| undefined)?$/.test(text) ? 'number' : 'text' };
}

/** A control for each attribute of an element, and none for its other members. */
export function controlsOf(tag) {
  const { attributes, members, events } = declarations.find(({ tagName }) => tagName === tag);
  const isAttribute = (name) => attributes.some(({ fieldName }) => fieldName === name);
  const others = [...members.filter(({ kind }) => kind === 'field'), ...events];
  return Object.fromEntries([
    ...others
      .filter(({ name }) => !isAttribute(name))
      .map(({ name }) => [name, { control: false }]),
    ...attributes.map((attribute) => [attribute.name, controlFor(attribute)]),
  ]);
}

/** A story whose controls are only those that it gives values. */
export const story = ({ parameters, ...rest }) => ({
  ...rest,
  parameters: {
    controls: { include: new RegExp(`^(${Object.keys(rest.args ?? {}).join('|')})$`) },
    ...parameters,
  },
});

export const range = (min, max, step = 1) => ({ control: { type: 'range', min, max, step } });

const given = new WeakMap();

/** Sets a story's arguments as the attributes of the element that it stands in. */
export function attributes(args) {
  return ref((element) => {
    if (!element) return;
    for (const name of given.get(element) ?? []) if (!(name in args)) element.removeAttribute(name);
    given.set(element, Object.keys(args));
    for (const [name, value] of Object.entries(args)) {
      if (value === undefined || value === false || value === '') element.removeAttribute(name);
      else element.setAttribute(name, value === true ? '' : value);
    }
  });
}
