const nextFrame = () => new Promise<void>((resolve) => requestAnimationFrame(() => resolve()));

function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = () => resolve()));
}

/** When the next frame reached the screen, which Element Timing reports for a frame with new text in it. */
export function nextPresentation(): Promise<number> {
  const marker = document.createElement('div');
  marker.setAttribute('elementtiming', 'marker');
  marker.textContent = '.';
  return new Promise((resolve) => {
    new PerformanceObserver((entries, observer) => {
      observer.disconnect();
      marker.remove();
      resolve(entries.getEntries()[0]!.startTime);
    }).observe({ type: 'element' });
    document.body.append(marker);
  });
}

/** Takes each step in a task of its own between two frames, and returns when each of those frames began. */
export async function stampSteps(count: number, step: (index: number) => void): Promise<number[]> {
  const stamps = [];
  for (let index = 0; index < count; index++) {
    await nextTask();
    // Asked for first, so that the stamp comes before any drawing that the step asks for.
    const frame = nextFrame();
    step(index);
    await frame;
    stamps.push(performance.now());
  }
  return stamps;
}

/** What the runner can ask of every page, the empty one included. */
export function createClock() {
  let stamps: number[] = [];
  let waiting = false;

  function stampFrame() {
    if (waiting) return;
    waiting = true;
    requestAnimationFrame(() => {
      waiting = false;
      stamps.push(performance.now());
    });
  }

  return {
    /** Starts noting the time of each frame that follows a move of the pointer. */
    watchPointer() {
      stamps = [];
      addEventListener('pointermove', stampFrame, true);
    },

    async pointerStamps() {
      await nextFrame();
      removeEventListener('pointermove', stampFrame, true);
      return stamps;
    },

    /** Starts noting the time of every frame. */
    async watchFrames() {
      const own: number[] = (stamps = []);
      const note = () => stamps === own && requestAnimationFrame(note) && own.push(performance.now());
      requestAnimationFrame(note);
      await nextFrame();
    },

    longestFrame() {
      const noted = stamps;
      stamps = [];
      return Math.max(...noted.slice(1).map((stamp, index) => stamp - noted[index]!));
    },

    /** The unmasked name of what draws WebGL. */
    graphicsDevice() {
      const gl = document.createElement('canvas').getContext('webgl2');
      const names = gl?.getExtension('WEBGL_debug_renderer_info');
      return gl && names ? String(gl.getParameter(names.UNMASKED_RENDERER_WEBGL)) : 'none';
    },
  };
}

export type Clock = ReturnType<typeof createClock>;

declare global {
  interface Window {
    driver: Clock;
  }
}
