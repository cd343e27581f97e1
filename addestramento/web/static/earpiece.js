// Plays the other end's speech as it arrives, with no seam between its pieces.
const RATE = 16000;
const LEAD_S = 0.08;

export class Earpiece {
  #until = 0;
  #playing = new Set();
  #last = Promise.resolve();
  #pieces = [];
  #silenced = false;

  constructor(context) {
    this.context = context;
  }

  beginReply() {
    this.#pieces = [];
    this.#silenced = false;
  }

  // Silences the reply, with what is still on its way. Returns how many seconds of it were heard.
  interrupt() {
    const now = this.context.currentTime;
    this.stop();
    this.#silenced = true;
    return this.#pieces.reduce((sum, { start, length }) => sum + Math.min(Math.max(now - start, 0), length), 0);
  }

  play(bytes) {
    const samples = new Int16Array(bytes);
    if (!samples.length || this.#silenced) return;
    const buffer = this.context.createBuffer(1, samples.length, RATE);
    buffer.copyToChannel(Float32Array.from(samples, (sample) => sample / 32768), 0);
    const source = new AudioBufferSourceNode(this.context, { buffer });
    source.connect(this.context.destination);
    this.#until = Math.max(this.#until, this.context.currentTime + LEAD_S);
    source.start(this.#until);
    this.#pieces.push({ start: this.#until, length: buffer.duration });
    this.#until += buffer.duration;
    this.#playing.add(source);
    this.#last = new Promise((done) => (source.onended = () => (this.#playing.delete(source), done())));
  }

  finished() {
    return this.#last;
  }

  stop() {
    this.#playing.forEach((source) => source.stop());
    this.#until = 0;
  }
}
