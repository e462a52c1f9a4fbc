/** Milliseconds after which a tab that gets no frames is taken to have had its events. */
const PATIENCE = 250;

/** Knows whether Blockly still has events to deliver. It holds them until the task after the next frame. */
export class EventQueue {
  /** Resolves once the events so far have been delivered, and those of their listeners. Undefined if there are none. */
  pending: Promise<void> | undefined;
  private more = false;

  /** Call when an event may have been fired. */
  expect(): void {
    this.more = true;
    this.pending ??= this.wait();
  }

  private async wait(): Promise<void> {
    while (this.more) {
      // Blockly must ask for its frame first, which it does once the code that is now running has made its change.
      await Promise.resolve();
      this.more = false;
      await new Promise((resolve) => {
        // Blockly goes by the window that loaded it, wherever the editor is.
        globalThis.requestAnimationFrame(() => setTimeout(resolve));
        if (globalThis.document.hidden) setTimeout(resolve, PATIENCE);
      });
    }
    this.pending = undefined;
  }
}
