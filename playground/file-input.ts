import { element } from './element.js';

/** Calls back with each file that is chosen with the Open button or dropped on the page. */
export function onFile(receive: (file: File) => void): void {
  const picker = element('file') as HTMLInputElement;
  element('open').addEventListener('click', () => picker.click());
  picker.addEventListener('change', () => {
    const file = picker.files?.[0];
    // Otherwise choosing the same file again would not count as a change.
    picker.value = '';
    if (file) receive(file);
  });

  const hint = element('drop-hint');
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.dataTransfer.dropEffect = 'copy';
    hint.hidden = false;
  });
  addEventListener('dragleave', (event) => {
    if (!event.relatedTarget) hint.hidden = true;
  });
  addEventListener('drop', (event) => {
    hint.hidden = true;
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    receive(file);
  });
}
