/** Milliseconds after which a tab that gets no frames is taken to have had its events. */
const PATIENCE = 250;
/** For how many deliveries listeners are taken to be answering an edit. An app that animates never falls quiet. */
const ANSWERS = 4;

function delivery(): Promise<unknown> {
  return new Promise((resolve) => {
    // Blockly goes by the window that loaded it, wherever the editor is.
    globalThis.requestAnimationFrame(() => setTimeout(resolve));
    if (globalThis.document.hidden) setTimeout(resolve, PATIENCE);
  });
}

/** Knows whether Blockly still has events to deliver. It holds them until the task after the next frame. */
export class EventQueue {
  /** Resolves once the events so far have been delivered, and those of their listeners. Undefined if there are none. */
  pending: Promise<void> | undefined;
  private more = false;
  private recordingFor = 0;

  /** Whether an edit may be on its way to Blockly's history. */
  get isRecording(): boolean {
    return this.recordingFor > 0;
  }

  /** Resolves once the edits so far are in the history. */
  async recorded(): Promise<void> {
    for (let left = ANSWERS; this.pending && left > 0; left--) await Promise.race([this.pending, delivery()]);
  }

  /** Call when an event may have been fired. */
  expect(undoable = false): void {
    if (undoable) this.recordingFor = ANSWERS;
    this.more = true;
    this.pending ??= this.wait();
  }

  private async wait(): Promise<void> {
    while (this.more) {
      // Blockly must ask for its frame first, which it does once the code that is now running has made its change.
      await Promise.resolve();
      this.more = false;
      await delivery();
      this.recordingFor--;
    }
    this.recordingFor = 0;
    this.pending = undefined;
  }
}
