// Shows what the analyses found as hatched bands under the timeline, a lane for each kind.
const HUES = { speech: 205, music: 35, singing: 340, 'one-voice': 150, 'several-voices': 275 };
const SHARING = { 'several-voices': 'one-voice', 'tape-start': 'silence' };

const LANES = ['speech', 'music', 'singing', 'one-voice', 'silence'];
const shade = (kind, confidence) => `hsl(${HUES[kind] ?? 0} ${HUES[kind] ? 55 : 0}% 55% / ${0.1 + 0.35 * confidence})`;

export class Bands {
  /** Each band is a button only for the pointer: the list under the player has the same for the keyboard. */
  constructor(root, timeline, choose) {
    Object.assign(this, { root, timeline, choose, labels: JSON.parse(root.dataset.labels) });
    timeline.canvas.addEventListener('painted', () => this.#draw());
  }

  #draw() {
    const { start, span, analysed } = this.timeline;
    const width = this.timeline.canvas.clientWidth;
    const lanes = new Map();
    for (const segment of analysed?.segments ?? []) {
      const key = SHARING[segment.kind] ?? segment.kind;
      if (!lanes.has(key)) lanes.set(key, Object.assign(document.createElement('div'), { className: 'lane' }));
      const [left, right] = [segment.start, segment.end].map((time) => Math.max(0, Math.min(1, (time - start) / span)) * width);
      const isPoint = segment.end <= segment.start;
      if (isPoint ? left > 0 && left < width : right - left >= 1) lanes.get(key).append(this.#band(segment, left, Math.max(isPoint ? 3 : 1, right - left)));
    }
    this.root.hidden = !lanes.size;
    this.root.firstElementChild.replaceChildren(...[...new Set([...LANES, ...lanes.keys()])].flatMap((key) => lanes.get(key) ?? []));
    this.root.querySelector('.legend').replaceChildren(...[...new Set(analysed?.segments.map(({ kind }) => kind))].map((kind) => {
      const key = Object.assign(document.createElement('span'), { textContent: this.labels[kind] ?? kind });
      key.style.borderColor = shade(kind, 1);
      return key;
    }));
  }

  #band(segment, left, width) {
    const name = this.labels[segment.kind] ?? segment.kind;
    const share = `${Math.round(100 * segment.confidence)}%`;
    const band = Object.assign(document.createElement('span'), { dir: 'auto', title: `${name}, ${share}`, textContent: width > 7 * name.length + 40 ? `${name} ${share}` : '' });
    Object.assign(band.style, { left: `${left}px`, width: `${width}px`, backgroundColor: shade(segment.kind, segment.confidence) });
    band.onclick = () => this.choose(segment);
    return band;
  }
}
