// Draws one of a recording's views, with its segments, a ruler and the cursor.
import { drawView } from './views.js';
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
  #isDark = false;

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

  async loadAnalyses() {
    const response = await fetch(`${this.file}/analyses.json`).catch(() => null);
    if (response?.ok) this.analysed = await response.json();
    this.draw();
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
    const key = [width, height, this.mode, this.start, this.span, !!this.info, !!this.analysed, colour('ink')].join();
    if (key !== this.#pictured) {
      this.#pictured = key;
      this.#paint(sized(this.#picture, width, height), width, height - RULER, colour);
      canvas.dispatchEvent(new Event('painted'));
    }
    const pen = sized(canvas, width, height);
    pen.drawImage(this.#picture, 0, 0, width, height);
    if (this.mode === 'wave' && this.time > this.start) {
      // What has been heard is tinted.
      Object.assign(pen, { fillStyle: colour('accent'), globalAlpha: 0.1 });
      pen.fillRect(0, 0, ((this.time - this.start) / this.span) * width, height - RULER);
      pen.globalAlpha = 1;
    }
    pen.fillStyle = this.#isDark ? '#fff' : colour('ink');
    pen.fillRect(Math.min(width - 2, ((this.time - this.start) / this.span) * width), 0, 2, height - RULER);
    canvas.dispatchEvent(new Event('drawn'));
  }

  #paint(pen, width, height, colour) {
    const x = (time) => ((time - this.start) / this.span) * width;
    pen.font = '11px system-ui, sans-serif';
    pen.textBaseline = 'top';
    pen.fillStyle = colour('rule');
    pen.fillRect(0, height / 2, width, 1);
    this.#isDark = !!this.info && drawView(pen, width, height, this, colour);
    for (const { start, end, title } of this.withheld ?? []) {
      const [left, right] = [Math.max(0, x(start)), Math.min(width, x(end))];
      pen.fillStyle = colour('rule');
      for (let stripe = left; stripe < right; stripe += 6) pen.fillRect(stripe, 0, Math.min(3, right - stripe), height);
      if (pen.measureText(title).width < right - left - 10) label(pen, title, left + 5, height / 2 - 6, colour);
    }
    let taken = -Infinity;
    for (const { start, end, title } of [...this.segments].sort((one, other) => one.start - other.start)) {
      const room = end ? x(end) - Math.max(0, x(start)) : 120;
      if (room <= 0) continue;
      pen.fillStyle = colour('accent');
      pen.fillRect(x(start), 0, 1, height);
      pen.fillRect(x(start), 0, end ? x(end) - x(start) - 1 : 7, end ? 3 : 7);
      const left = Math.max(end ? 0 : -Infinity, x(start)) + 5;
      if (pen.measureText(title).width < room - 10 && height > 50 && left > taken) {
        label(pen, title, left, 7, colour);
        taken = left + pen.measureText(title).width + 4;
      }
    }
    const tick = TICKS.find((step) => (step / this.span) * width > 70) ?? 14400;
    pen.fillStyle = colour('quiet');
    for (let i = Math.ceil(this.start / tick); i * tick < this.start + this.span; i++) {
      pen.fillRect(x(i * tick), height, 1, 6);
      if (x(i * tick) < width - 40) pen.fillText(clock(i * tick, tick < 1 ? 1 : 0), x(i * tick) + 3, height + 5);
    }
  }

  /** The widest zoom that still has a column for each pixel, and its columns in a second. */
  level(width, first) {
    const { columnsPerSecond, step, zooms } = this.info;
    const wanted = Math.floor(Math.log((columnsPerSecond * this.span) / width) / Math.log(step));
    const level = Math.max(first, Math.min(zooms - 1, wanted));
    return [level, columnsPerSecond / step ** level];
  }

  /** Null until it has come, and then the picture is painted again. */
  once(name, headers, read) {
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
