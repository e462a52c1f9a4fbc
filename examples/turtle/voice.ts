const MIDDLE_C = 261.63;
const MAJOR_SCALE = [0, 2, 4, 5, 7, 9, 11];

/** Seconds for which a note rings on under the next. */
const RING = 0.6;

/** Plays the notes of the major scale, where 1 is middle C. */
export class Voice {
  private audio: AudioContext | undefined;
  private readonly sounding = new Set<OscillatorNode>();

  /** Some browsers start sound only during a click or a key press. */
  wake(): void {
    this.audio ??= new AudioContext();
    void this.audio.resume();
  }

  play(note: number, seconds: number): void {
    const { audio, sounding } = this;
    const degree = Math.round(note) - 1;
    const octave = Math.floor(degree / 7);
    if (!audio || seconds <= 0 || Math.abs(octave) > 4) return;
    const frequency = MIDDLE_C * 2 ** (octave + MAJOR_SCALE[degree - 7 * octave]! / 12);
    const tone = new OscillatorNode(audio, { type: 'triangle', frequency });
    const volume = new GainNode(audio);
    const now = audio.currentTime;
    const end = now + seconds + RING;
    volume.gain.setValueAtTime(0, now).linearRampToValueAtTime(0.25, now + 0.01);
    volume.gain.exponentialRampToValueAtTime(0.001, end);
    tone.connect(volume).connect(audio.destination);
    tone.onended = () => sounding.delete(tone);
    tone.start();
    tone.stop(end);
    sounding.add(tone);
  }

  hush(): void {
    for (const tone of this.sounding) tone.stop();
  }
}
