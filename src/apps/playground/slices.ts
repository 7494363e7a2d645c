// Long work is done a few milliseconds at a time, so that the page stays alive and can show how far it is.

const SLICE_MILLIS = 15;
const ITEMS_A_STEP = 128;

export interface Progress {
  readonly doing: string;
  /** From 0 to 1. */
  readonly share: number;
}

export class Slices {
  doing: string = "Reading";
  private readonly signal: AbortSignal;
  private readonly show: (progress: Progress) => void;
  private start: number = performance.now();

  constructor(signal: AbortSignal, show: (progress: Progress) => void) {
    this.signal = signal;
    this.show = show;
  }

  /** Lets the browser have a turn if one is due. Throws if the work is no longer wanted. */
  async pause(share: number): Promise<void> {
    this.signal.throwIfAborted();
    if (performance.now() - this.start < SLICE_MILLIS) return;
    this.show({ doing: this.doing, share });
    // A timer would be held back to one a second in a tab that is hidden.
    await new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      port2.postMessage(null);
    });
    this.signal.throwIfAborted();
    this.start = performance.now();
  }

  async forEach<T>(items: readonly T[], each: (item: T, index: number) => void): Promise<void> {
    for (let index = 0; index < items.length; index++) {
      if (index % ITEMS_A_STEP === 0) await this.pause(index / items.length);
      each(items[index], index);
    }
  }
}
