// Draws a recording's waveform or spectrogram, with its segments, a ruler and the cursor.
const CHUNK = 4096;
const RULER = 18;
const TICKS = [0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200];

export function clock(seconds, places = 0) {
  const exact = Math.floor(seconds * 10 ** places + 1e-6) / 10 ** places;
  const rest = (exact % 60).toFixed(places).padStart(places ? places + 3 : 2, '0');
  const minutes = Math.floor(exact / 60);
  return minutes < 60 ? `${minutes}:${rest}` : `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}:${rest}`;
}

export class Timeline {
  mode = 'wave';
  start = 0;
  zoom = 1;
  time = 0;
  duration = 0;
  #loaded = new Map();
  #picture = document.createElement('canvas');
  #pictured = '';

  constructor(canvas, file, segments) {
    Object.assign(this, { canvas, file, segments });
    new ResizeObserver(() => this.draw()).observe(canvas);
  }

  get span() {
    return this.duration / this.zoom;
  }

  get mostZoom() {
    return Math.max(1, this.duration / 4);
  }

  /** A waveform that is still being made is asked for again. */
  async load() {
    const response = await fetch(`${this.file}/waveform.json`).catch(() => null);
    if (response?.ok) {
      this.info = await response.json();
      this.draw();
    } else if (response?.status === 503) {
      setTimeout(() => this.load(), 1000 * response.headers.get('Retry-After'));
    }
  }

  show(start) {
    this.start = Math.max(0, Math.min(this.duration - this.span, start));
    this.draw();
  }

  zoomBy(factor, around) {
    const share = Math.max(0, Math.min(1, (around - this.start) / this.span));
    this.zoom = Math.max(1, Math.min(this.mostZoom, this.zoom * factor));
    this.show(around - share * this.span);
  }

  timeAt(clientX) {
    const box = this.canvas.getBoundingClientRect();
    return this.start + Math.max(0, Math.min(1, (clientX - box.left) / box.width)) * this.span;
  }

  draw() {
    const { canvas } = this;
    const [width, height] = [canvas.clientWidth, canvas.clientHeight];
    if (!width || !height || !this.duration) return;
    const style = getComputedStyle(canvas);
    const colour = (name) => style.getPropertyValue(`--${name}`);
    const key = [width, height, this.mode, this.start, this.span, !!this.info, colour('ink')].join();
    if (key !== this.#pictured) {
      this.#pictured = key;
      this.#paint(sized(this.#picture, width, height), width, height - RULER, colour);
    }
    const pen = sized(canvas, width, height);
    pen.drawImage(this.#picture, 0, 0, width, height);
    pen.fillStyle = this.mode === 'wave' ? colour('ink') : '#fff';
    pen.fillRect(Math.min(width - 2, ((this.time - this.start) / this.span) * width), 0, 2, height - RULER);
    canvas.dispatchEvent(new Event('drawn'));
  }

  #paint(pen, width, height, colour) {
    const x = (time) => ((time - this.start) / this.span) * width;
    pen.font = '11px system-ui, sans-serif';
    pen.textBaseline = 'top';
    pen.fillStyle = colour('rule');
    pen.fillRect(0, height / 2, width, 1);
    if (this.info && this.mode === 'wave') this.#wave(pen, width, height);
    else if (this.info) this.#spectrogram(pen, width, height, x);
    for (const { start, end, title } of this.segments) {
      const room = end ? x(end) - Math.max(0, x(start)) : 120;
      if (room <= 0) continue;
      pen.fillStyle = colour('accent');
      pen.fillRect(x(start), 0, 1, height);
      pen.fillRect(x(start), 0, end ? x(end) - x(start) - 1 : 7, end ? 3 : 7);
      const left = Math.max(end ? 0 : -Infinity, x(start)) + 5;
      if (pen.measureText(title).width < room - 10 && height > 50) label(pen, title, left, 7, colour);
    }
    const tick = TICKS.find((step) => (step / this.span) * width > 70) ?? 14400;
    pen.fillStyle = colour('quiet');
    for (let i = Math.ceil(this.start / tick); i * tick < this.start + this.span; i++) {
      pen.fillRect(x(i * tick), height, 1, 6);
      if (x(i * tick) < width - 40) pen.fillText(clock(i * tick, tick < 1 ? 1 : 0), x(i * tick) + 3, height + 5);
    }
  }

  /** The widest zoom that still has a column for each pixel, and its columns in a second. */
  #level(width, first) {
    const { columnsPerSecond, step, zooms } = this.info;
    const wanted = Math.floor(Math.log((columnsPerSecond * this.span) / width) / Math.log(step));
    const level = Math.max(first, Math.min(zooms - 1, wanted));
    return [level, columnsPerSecond / step ** level];
  }

  #wave(pen, width, height) {
    const [level, rate] = this.#level(width, 0);
    const scale = height / 2.1 / Math.max(0.002, Math.min(1, this.info.peak));
    const sample = (byte) => Math.sign(byte) * (byte / 127) ** 2 * scale;
    const columns = Math.ceil(this.info.seconds * rate);
    for (let pixel = 0; pixel < width; pixel++) {
      const from = Math.floor((this.start + (pixel / width) * this.span) * rate);
      const to = Math.max(from + 1, Math.floor((this.start + ((pixel + 1) / width) * this.span) * rate));
      let [low, high, centroid] = [0, 0, 0];
      for (let column = from; column < Math.min(to, columns); column++) {
        const peaks = this.#peaks(level, Math.floor(column / CHUNK));
        const at = (column % CHUNK) * 3;
        if (peaks && peaks[at + 1] >= high) [high, centroid] = [peaks[at + 1], peaks[at + 2] & 255];
        if (peaks && peaks[at] < low) low = peaks[at];
      }
      // Dull sounds are blue, and bright ones go through red to yellow.
      pen.fillStyle = `hsl(${225 + Math.max(0, Math.min(1, (centroid - 90) / 130)) * 180} 42% 45%)`;
      pen.fillRect(pixel, height / 2 - sample(high), 1, sample(high) - sample(low));
    }
  }

  #spectrogram(pen, width, height, x) {
    const { firstSpectrogram, tile, seconds, lowestHertz, highestHertz } = this.info;
    const [level, rate] = this.#level(width, firstSpectrogram);
    for (let i = Math.floor((this.start * rate) / tile); (i * tile) / rate < Math.min(seconds, this.start + this.span); i++) {
      const image = this.#once(`${this.mode}-${level}-${i}.jpg`, {}, async (response) => createImageBitmap(await response.blob()));
      if (image) pen.drawImage(image, x((i * tile) / rate), 0, (image.width / rate / this.span) * width, height);
    }
    pen.fillStyle = '#fff';
    for (const hertz of this.mode === 'log' ? [100, 1000, 10000] : [5000, 10000, 15000]) {
      const share = this.mode === 'log' ? Math.log(hertz / lowestHertz) / Math.log(highestHertz / lowestHertz) : hertz / highestHertz;
      if (share < 0.95) pen.fillText(hertz < 1000 ? `${hertz} Hz` : `${hertz / 1000} kHz`, width - 44, height * (1 - share) - 5);
    }
  }

  #peaks(level, chunk) {
    const headers = { Range: `bytes=${chunk * CHUNK * 3}-${(chunk + 1) * CHUNK * 3 - 1}` };
    return this.#once(`peaks-${level}.bin`, headers, async (response) => new Int8Array(await response.arrayBuffer()));
  }

  /** Null until it has come, and then the picture is painted again. */
  #once(name, headers, read) {
    const key = name + (headers.Range ?? '');
    if (!this.#loaded.has(key)) {
      if (this.#loaded.size > 100) this.#loaded.clear();
      this.#loaded.set(key, null);
      fetch(`${this.file}/${name}`, { headers }).then(async (response) => {
        if (!response.ok) return;
        this.#loaded.set(key, await read(response));
        this.#pictured = '';
        this.draw();
      }, () => this.#loaded.delete(key));
    }
    return this.#loaded.get(key);
  }
}

function sized(canvas, width, height) {
  canvas.width = width * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  const pen = canvas.getContext('2d');
  pen.scale(devicePixelRatio, devicePixelRatio);
  return pen;
}

function label(pen, text, x, y, colour) {
  pen.fillStyle = colour('panel');
  pen.fillRect(x - 2, y - 2, pen.measureText(text).width + 4, 15);
  pen.fillStyle = colour('ink');
  pen.fillText(text, x, y);
}
