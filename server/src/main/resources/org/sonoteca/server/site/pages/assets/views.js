// The ways to draw a recording. Each is given a pen, the size, and the timeline, whose files it reads.
const CHUNK = 4096;


/** Calls back with the bytes of each column that has come, for each pixel in turn. */
function columns(timeline, width, name, size, each) {
  const [level, rate] = timeline.level(width, 0);
  const count = Math.ceil(timeline.info.seconds * rate);
  const edge = (pixel) => Math.floor((timeline.start + (pixel / width) * timeline.span) * rate);
  for (let pixel = 0; pixel < width; pixel++) {
    const found = [];
    for (let column = edge(pixel); column < Math.min(Math.max(edge(pixel) + 1, edge(pixel + 1)), count); column++) {
      const first = column - (column % CHUNK);
      const headers = { Range: `bytes=${first * size}-${(first + CHUNK) * size - 1}` };
      const chunk = timeline.once(`${name}-${level}.bin`, headers, (response) => response.arrayBuffer());
      if (chunk?.byteLength >= (column - first + 1) * size) found.push(new DataView(chunk, (column - first) * size, size));
    }
    each(pixel, found, pixel > 0 && edge(pixel) === edge(pixel - 1));
  }
}

/** Calls back with how far each pixel's wave reaches up and down, and its centroid. */
function peaks(timeline, width, height, each) {
  const scale = height / 2.1 / Math.max(0.002, Math.min(1, timeline.info.peak));
  const sample = (byte) => (byte / 127) ** 2 * scale;
  columns(timeline, width, 'peaks', 3, (pixel, found) => {
    const highest = found.reduce((best, column) => (column.getInt8(1) >= (best?.getInt8(1) ?? 0) ? column : best), null);
    const low = Math.min(0, ...found.map((column) => column.getInt8(0)));
    each(pixel, sample(highest?.getInt8(1) ?? 0), sample(low), highest?.getUint8(2) ?? 0);
  });
}

/** With `shaded`, bright sounds are drawn stronger than dull ones. */
function wave(pen, width, height, timeline, colour, shaded = false) {
  pen.fillStyle = colour;
  peaks(timeline, width, height, (pixel, up, down, centroid) => {
    pen.globalAlpha = shaded ? 0.7 + 0.3 * Math.max(0, Math.min(1, (centroid - 90) / 100)) : 1;
    pen.fillRect(pixel, height / 2 - up, 1, up + down);
  });
  pen.globalAlpha = 1;
}

function contour(pen, width, height, timeline, colour) {
  const reach = [];
  peaks(timeline, width, height, (pixel, up, down) => reach.push(Math.max(up, down)));
  const smooth = reach.map((_, pixel) => reach.slice(Math.max(0, pixel - 3), pixel + 4)).map((near) => near.reduce((sum, one) => sum + one) / near.length);
  pen.strokeStyle = colour;
  for (const side of [-1, 1]) {
    pen.beginPath();
    smooth.forEach((one, pixel) => pen.lineTo(pixel, height / 2 + side * one));
    pen.stroke();
  }
}

function picture(pen, width, height, timeline, name, first) {
  const { tile, seconds } = timeline.info;
  const { start, span } = timeline;
  const [level, rate] = timeline.level(width, first);
  for (let i = Math.floor((start * rate) / tile); (i * tile) / rate < Math.min(seconds, start + span); i++) {
    const image = timeline.once(`${name}-${level}-${i}.jpg`, {}, async (response) => createImageBitmap(await response.blob()));
    if (image) pen.drawImage(image, (((i * tile) / rate - start) / span) * width, 0, (image.width / rate / span) * width, height);
  }
}

/** Each mark is a text and its share of the height. */
function scale(pen, width, height, marks, colour, ground = '#000') {
  for (const [text, share] of marks.filter(([, place]) => place > 0.03 && place < 0.95)) {
    const [left, top] = [width - 4 - pen.measureText(text).width, height * (1 - share) - 5];
    pen.fillStyle = ground;
    pen.fillRect(left - 2, top - 1, width - left + 2, 13);
    pen.fillStyle = colour;
    pen.fillText(text, left, top);
  }
}

function spectrogram(pen, width, height, timeline) {
  const { firstSpectrogram, lowestHertz, highestHertz } = timeline.info;
  const isLog = timeline.mode === 'log';
  picture(pen, width, height, timeline, timeline.mode, firstSpectrogram);
  scale(pen, width, height, (isLog ? [100, 1000, 10000] : [5000, 10000, 15000]).map((hertz) => [
    hertz < 1000 ? `${hertz} Hz` : `${hertz / 1000} kHz`,
    isLog ? Math.log(hertz / lowestHertz) / Math.log(highestHertz / lowestHertz) : hertz / highestHertz,
  ]), '#fff');
}

function marksOf({ low, high, unit }) {
  if (unit !== 'Hz') return [0.25, 0.5, 0.75].map((share) => [`${+(low + share * (high - low)).toFixed(2)} ${unit}`, share]);
  return [2, 3, 4, 5, 6, 7, 8].map((octave) => [`A${octave}`, Math.log((27.5 * 2 ** octave) / low) / Math.log(high / low)]);
}

function curve(pen, width, height, timeline, view, colour) {
  if (view.style !== 'AREA') wave(pen, width, height, timeline, colour('rule'));
  const marks = view.style === 'TICKS' ? [] : marksOf(view);
  pen.fillStyle = colour('rule');
  for (const [, share] of marks) pen.fillRect(0, Math.round(height * (1 - share)), width - 48, 1);
  pen.fillStyle = colour('accent');
  pen.globalAlpha = view.style === 'AREA' ? 0.6 : 1;
  columns(timeline, width, view.name, 2, (pixel, found, isRepeat) => {
    const shares = found.map((column) => column.getUint16(0)).filter(Boolean).map((stored) => (stored - 1) / 65534);
    const top = height * (1 - (view.style === 'TICKS' ? Math.max(...shares) : shares.reduce((sum, share) => sum + share, 0) / shares.length));
    if (view.style === 'DOTS') shares.forEach((share) => pen.fillRect(pixel, height * (1 - share) - 1, 1.5, 2));
    else if (shares.length && !(view.style === 'TICKS' && isRepeat)) pen.fillRect(pixel, top, 1, height - top);
  });
  pen.globalAlpha = 1;
  scale(pen, width, height, marks, colour('ink'), colour('panel'));
}

function silences(pen, width, height, timeline, colour) {
  pen.fillStyle = colour('accent');
  pen.globalAlpha = 0.25;
  for (const { kind, start, end } of timeline.analysed?.segments ?? []) {
    if (kind === 'silence') pen.fillRect(((start - timeline.start) / timeline.span) * width, 0, ((end - start) / timeline.span) * width, height);
  }
  pen.globalAlpha = 1;
  wave(pen, width, height, timeline, colour('quiet'));
}

/** Draws the timeline's view, and returns whether that is a dark picture. */
export function drawView(pen, width, height, timeline, colour) {
  const { mode, analysed } = timeline;
  const view = analysed?.views.find(({ name }) => name === mode);
  if (mode === 'linear' || mode === 'log') {
    spectrogram(pen, width, height, timeline);
    return true;
  }
  if (view?.style === 'PICTURE') {
    picture(pen, width, height, timeline, view.name, analysed.firstPicture);
    scale(pen, width, height, marksOf(view), '#fff');
    return true;
  }
  if (view) curve(pen, width, height, timeline, view, colour);
  else if (mode === 'silences') silences(pen, width, height, timeline, colour);
  else if (mode === 'contour') contour(pen, width, height, timeline, colour('ink'));
  else wave(pen, width, height, timeline, colour(mode === 'plain' ? 'ink' : 'accent'), mode !== 'plain');
  return false;
}
