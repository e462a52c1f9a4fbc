import type { Warning } from 'pixi-masonry/core';
import { element } from './element.js';

const MOST_WARNINGS = 20;

/** The one place where the page tells of trouble. Each message replaces the last, and is shown as plain text. */
export interface Notice {
  error(heading: string, error: unknown): void;
  /** With no warnings, the notice closes. */
  warnings(name: string, warnings: readonly Warning[]): void;
  close(): void;
}

/** Wires up the page's notice. */
export function createNotice(): Notice {
  const box = element('notice');
  const text = element('notice-text');

  function show(kind: 'error' | 'warning', lines: string[]): void {
    box.dataset.kind = kind;
    text.replaceChildren(...lines.map((textContent) => Object.assign(document.createElement('p'), { textContent })));
  }

  function close(): void {
    delete box.dataset.kind;
    text.replaceChildren();
  }

  element('dismiss').addEventListener('click', () => {
    close();
    element('open').focus();
  });

  return {
    close,
    error(heading: string, error: unknown): void {
      show('error', [heading, error instanceof Error ? error.message : String(error)]);
    },
    warnings(name: string, warnings: readonly Warning[]): void {
      if (warnings.length === 0) return close();
      const count = warnings.length === 1 ? 'a warning' : `${warnings.length.toLocaleString('en')} warnings`;
      const lines = warnings.slice(0, MOST_WARNINGS).map(({ message }) => message);
      if (warnings.length > lines.length)
        lines.push(`And ${(warnings.length - lines.length).toLocaleString('en')} more.`);
      show('warning', [`Opened ${name} with ${count}`, ...lines]);
    },
  };
}
