import type { ExtensionContext } from '../../editor/api.js';
import { createElement } from '../../editor/unpublished.js';
import { isSided } from './icons.js';

type Child = Node | string | undefined | false;
type Properties<Tag extends keyof HTMLElementTagNameMap> = Partial<Omit<HTMLElementTagNameMap[Tag], 'style'>>;

/** Makes an element. Strings among the children stay text. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Properties<Tag> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(createElement(tag), properties);
  element.append(...children.filter((child) => child !== undefined && child !== false));
  return element;
}

export function iconButton(
  context: ExtensionContext,
  icon: string,
  label: string,
  act: () => unknown,
): HTMLButtonElement {
  const button = h('button', { type: 'button', className: 'icon', ariaLabel: label, title: label }, context.icon(icon));
  button.classList.toggle('sided', isSided(icon));
  context.listen(button, 'click', act);
  return button;
}

export function textButton(
  context: ExtensionContext,
  label: string,
  act: () => unknown,
  className = 'plain',
): HTMLButtonElement {
  const button = h('button', { type: 'button', className }, label);
  context.listen(button, 'click', act);
  return button;
}
