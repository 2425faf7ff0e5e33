// Turns the plain audio or video element into the player, and ties the segments and the transcript to it.
import { Bands } from './bands.js';
import { Timeline, clock } from './timeline.js';

const root = document.querySelector('.player');
const part = (selector) => root.querySelector(selector);
export const media = part('audio, video');
const slider = part('.timeline');
const timed = (selector) => [...document.querySelectorAll(`${selector} > [data-start]`)]
  .filter((item) => item.dataset.start)
  .map((item) => ({ item, start: +item.dataset.start, end: +(item.dataset.end ?? 0), title: item.lastElementChild.textContent }));
const lines = [...timed('.segments'), ...timed('.transcript'), ...timed('.automatic > ol')];
const own = fragment(media.src);
export const timeline = new Timeline(part('canvas'), root.dataset.file, own ? [{ ...own, title: '' }] : timed(document.querySelector('.tried') ? '.tried' : '.segments'));
timeline.withheld = timed('.withheld');
const SKIP = 10;
let stopAt = 0;
let failures = 0;
let resumeAt = null;
let wanted = media.autoplay;

/** Reads #t=90, #t=1:30 and #t=90,120. */
function fragment(url) {
  const found = /#t=(?:npt:)?([\d:.]*)(?:,([\d:.]+))?$/.exec(url);
  const seconds = (text) => (text ?? '').split(':').reduce((sum, piece) => sum * 60 + Number(piece), 0) || 0;
  return found && { start: seconds(found[1]), end: seconds(found[2]) };
}

function seek(time, end = 0) {
  media.currentTime = Math.max(0, Math.min(time, timeline.duration || time));
  stopAt = end > time ? end : 0;
  update();
}

function play() {
  wanted = true;
  media.play().catch(() => {});
}

function toggle() {
  if (media.paused) return play();
  wanted = false;
  media.pause();
}

function followAddress() {
  const span = fragment(location.href);
  if (span) seek(span.start, span.end);
}

function update() {
  const time = media.currentTime;
  if (stopAt && time >= stopAt) {
    stopAt = 0;
    media.pause();
  }
  const wasVisible = timeline.time >= timeline.start && timeline.time <= timeline.start + timeline.span;
  const jumped = Math.abs(time - timeline.time) > 1;
  timeline.time = time;
  timeline.duration = Number.isFinite(media.duration) ? media.duration : timeline.info?.seconds ?? 0;
  const visible = time >= timeline.start && time <= timeline.start + timeline.span;
  timeline.show(!visible && (wasVisible || jumped) ? time - timeline.span / 10 : timeline.start);
  part('.time').textContent = `${clock(time, 1)} / ${clock(timeline.duration)}`;
  part('.play').textContent = media.paused ? root.dataset.play : root.dataset.pause;
  part('.play').classList.toggle('playing', !media.paused);
  part('.here').href = `#t=${time.toFixed(1)}`;
  part('.pan').hidden = part('.out').disabled = timeline.zoom === 1;
  part('.in').disabled = timeline.zoom >= timeline.mostZoom;
  part('.pan').value = (1000 * timeline.start) / (timeline.duration - timeline.span || 1);
}

/** Less often than the cursor, for the sake of long transcripts and of screen readers. */
function follow() {
  const time = media.currentTime;
  slider.ariaValueMax = Math.round(timeline.duration);
  slider.ariaValueNow = Math.round(time);
  slider.ariaValueText = clock(time);
  for (const { item, start, end } of lines) {
    const current = time >= start && time < (end || start + 3);
    if (current === item.hasAttribute('aria-current')) continue;
    item.ariaCurrent = current ? 'true' : null;
    if (current && !item.parentElement.matches(':hover') && !(media.paused && item.parentElement.querySelector('.chosen'))) item.parentElement.scrollTop = item.offsetTop - 48;
  }
}

function zoom(factor, around = media.currentTime) {
  timeline.zoomBy(factor, around);
  update();
}

function changeSpeed(step) {
  const speeds = part('.speed');
  speeds.selectedIndex = Math.max(0, Math.min(speeds.length - 1, speeds.selectedIndex + step));
  media.playbackRate = media.defaultPlaybackRate = +speeds.value;
}

/** A copy that is still being made, or a host that is slow, is waited for. */
async function recover() {
  const response = await fetch(root.dataset.file, { method: 'HEAD' }).catch(() => null);
  const wait = response?.ok ? 3 ** ++failures : +(response?.headers.get('Retry-After') ?? (response ? Infinity : 10));
  part('.status').textContent = wait < 10 ? root.dataset.preparing : root.dataset.failed;
  resumeAt ??= media.currentTime || null;
  if (wait <= 30) setTimeout(() => media.load(), wait * 1000);
}

const KEYS = {
  ' ': toggle,
  ArrowLeft: (event) => seek(media.currentTime - (event.shiftKey ? 1 : 5)),
  ArrowRight: (event) => seek(media.currentTime + (event.shiftKey ? 1 : 5)),
  PageDown: () => seek(media.currentTime - 60),
  PageUp: () => seek(media.currentTime + 60),
  Home: () => seek(0),
  End: () => seek(timeline.duration),
  '+': () => zoom(2),
  '-': () => zoom(0.5),
  '<': () => changeSpeed(-1),
  '>': () => changeSpeed(1),
};

root.addEventListener('keydown', (event) => {
  const taken = event.target.matches('select, input, video') || (event.key === ' ' && event.target.matches('button'));
  if (!KEYS[event.key] || taken || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  KEYS[event.key](event);
});
slider.addEventListener('pointerdown', (event) => {
  slider.setPointerCapture(event.pointerId);
  seek(timeline.timeAt(event.clientX));
});
slider.addEventListener('pointermove', (event) => {
  if (slider.hasPointerCapture(event.pointerId)) seek(timeline.timeAt(event.clientX));
});
slider.addEventListener('wheel', (event) => {
  if (!event.ctrlKey) return;
  event.preventDefault();
  zoom(event.deltaY < 0 ? 1.25 : 0.8, timeline.timeAt(event.clientX));
});
part('.play').onclick = toggle;
part('.skip-back').onclick = () => seek(media.currentTime - SKIP);
part('.skip-forward').onclick = () => seek(media.currentTime + SKIP);
part('.full').hidden = !document.fullscreenEnabled;
part('.full').onclick = () => (document.fullscreenElement ? document.exitFullscreen() : (root.closest('.split') ?? root).requestFullscreen());
part('.in').onclick = () => zoom(2);
part('.out').onclick = () => zoom(0.5);
part('.speed').onchange = () => changeSpeed(0);
part('.volume').oninput = ({ target }) => (media.volume = +target.value);
part('.pan').oninput = ({ target }) => timeline.show((target.value / 1000) * (timeline.duration - timeline.span));
part('.view').onchange = ({ target }) => {
  timeline.mode = target.value;
  update();
};

for (const { item, start } of lines) {
  const span = item.firstElementChild;
  const button = Object.assign(document.createElement('button'), { type: 'button', textContent: span.textContent, dir: 'ltr', ariaLabel: `${root.dataset.from} ${span.textContent}` });
  button.onclick = () => {
    seek(start);
    play();
  };
  span.replaceChildren(button);
}

for (const name of ['durationchange', 'timeupdate', 'seeked', 'pause']) {
  media.addEventListener(name, () => {
    update();
    follow();
  });
}
media.addEventListener('play', function frame() {
  update();
  if (!media.paused) requestAnimationFrame(frame);
});
media.addEventListener('error', recover);
media.addEventListener('ended', () => root.dataset.next && location.assign(root.dataset.next));
media.addEventListener('loadedmetadata', () => {
  part('.status').textContent = '';
  failures = 0;
  if (resumeAt === null) followAddress();
  else seek(resumeAt);
  resumeAt = null;
  if (wanted) play();
});
addEventListener('hashchange', followAddress);

/** The system's media keys, and the lock screen of a phone. */
function offerMediaKeys() {
  navigator.mediaSession.metadata = new MediaMetadata({ title: root.dataset.title, album: root.dataset.archive });
  Object.entries({
    seekbackward: ({ seekOffset }) => seek(media.currentTime - (seekOffset ?? SKIP)),
    seekforward: ({ seekOffset }) => seek(media.currentTime + (seekOffset ?? SKIP)),
    seekto: ({ seekTime }) => seek(seekTime),
    nexttrack: root.dataset.next ? () => location.assign(root.dataset.next) : null,
  }).forEach(([action, handler]) => navigator.mediaSession.setActionHandler(action, handler));
}
if (navigator.mediaSession) media.addEventListener('play', offerMediaKeys);

// A film keeps the browser's controls for its subtitles, but they do not cover its poster before it has been played.
if (media.matches('video') && media.paused) {
  Object.assign(media, { controls: false, onclick: toggle });
  media.addEventListener('play', () => Object.assign(media, { controls: true, onclick: null }), { once: true });
}
media.hidden = media.matches('audio');
slider.hidden = part('.controls').hidden = part('.viewing').hidden = false;
timeline.load();
if (part('.bands')) {
  new Bands(part('.bands'), timeline, ({ kind, start }) => {
    seek(start);
    const line = document.querySelector(`.automatic [data-kind="${kind}"][data-start="${Number.isInteger(start) ? start.toFixed(1) : start}"]`);
    document.querySelector('.automatic .chosen')?.classList.remove('chosen');
    if (line?.querySelector('[form]')) {
      line.closest('details').open = true;
      line.classList.add('chosen');
      line.scrollIntoView({ block: 'nearest' });
    }
    // Space must then play, and not make the marker.
    slider.focus({ preventScroll: true });
  });
  timeline.loadAnalyses();
}
update();
if (media.readyState) followAddress();
if (media.error) recover();
