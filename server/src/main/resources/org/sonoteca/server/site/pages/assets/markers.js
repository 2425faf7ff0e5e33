// Places markers at the playing position, and moves them by their pins. Their forms do the saving.
import { media, timeline } from './player.js';
import { clock } from './timeline.js';

const fresh = document.querySelector('#markers .fresh');
const strip = Object.assign(document.createElement('div'), { className: 'pins', dir: 'ltr' });
const markers = [...document.querySelectorAll('#markers [data-start]')].map((details) => ({
  details,
  form: details.querySelector('form'),
  start: +details.dataset.start,
  length: details.dataset.end ? details.dataset.end - details.dataset.start : null,
  pin: Object.assign(document.createElement('button'), { type: 'button', title: details.querySelector('summary').textContent.trim() }),
}));

function place() {
  for (const { pin, start } of markers) {
    const share = (start - timeline.start) / timeline.span;
    pin.hidden = !(share >= 0 && share <= 1);
    pin.style.left = `${100 * share}%`;
  }
}

function move(marker, time) {
  marker.start = Math.max(0, Math.min(time, timeline.duration - (marker.length ?? 0)));
  marker.form.start.value = clock(marker.start, 1);
  if (marker.length !== null) marker.form.end.value = clock(marker.start + marker.length, 1);
  marker.moved = true;
  place();
}

for (const marker of markers) {
  const { pin, details, form } = marker;
  let pressedAt;
  pin.addEventListener('pointerdown', (event) => {
    pressedAt = event.clientX;
    pin.setPointerCapture(event.pointerId);
  });
  pin.addEventListener('pointermove', (event) => {
    if (pin.hasPointerCapture(event.pointerId) && (marker.moved || Math.abs(event.clientX - pressedAt) > 3)) move(marker, timeline.timeAt(event.clientX));
  });
  pin.addEventListener('pointerup', () => marker.moved && form.requestSubmit());
  pin.addEventListener('keydown', (event) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (event.key === 'Enter' && marker.moved) form.requestSubmit();
    if (!step) return;
    event.preventDefault();
    event.stopPropagation();
    move(marker, marker.start + step * Math.max(0.1, timeline.span / 200));
  });
  pin.addEventListener('click', () => {
    if (marker.moved) return;
    details.open = true;
    form.elements.title.focus();
  });
  strip.append(pin);
}

const here = Object.assign(document.createElement('button'), { type: 'button', className: 'quiet mark', textContent: fresh.dataset.here });
here.addEventListener('click', () => {
  fresh.open = true;
  fresh.querySelector('[name=start]').value = clock(media.currentTime, 1);
  fresh.querySelector('[name=title]').focus();
});
document.querySelector('.controls').append(here);
document.querySelector('.timeline').before(strip);
timeline.canvas.addEventListener('drawn', place);
place();
