// Plays a list's recordings in a bar at the foot of the page, one after another, and tidies the search's forms.
const dock = document.querySelector('.dock');
const status = dock.querySelector('[role=status]');
const buttons = [...document.querySelectorAll('.listen')];
let current;
let media;

function stop() {
  current?.setAttribute('aria-pressed', 'false');
  media?.remove();
  media?.removeAttribute('src');
  media?.load();
  current = media = undefined;
  dock.hidden = true;
}

function start(button) {
  stop();
  const playing = Object.assign(document.createElement(button.dataset.video ? 'video' : 'audio'), { src: button.dataset.media, controls: true, autoplay: true, playsInline: true });
  playing.dataset.notice = button.dataset.notice ?? '';
  const on = (name, action) => playing.addEventListener(name, () => playing === media && action());
  on('play', () => {
    button.ariaPressed = 'true';
    if (navigator.mediaSession) navigator.mediaSession.metadata = new MediaMetadata({ title: dock.querySelector('a').textContent });
  });
  on('pause', () => (button.ariaPressed = 'false'));
  on('loadedmetadata', () => (status.textContent = ''));
  on('ended', async () => {
    const response = await fetch(playing.src, { method: 'HEAD' }).catch(() => null);
    const side = /<([^>]+)>; rel="next"/.exec(response?.headers.get('Link') ?? '');
    if (playing !== media) return;
    if (side) playing.src = side[1];
    else if (buttons.indexOf(button) + 1 < buttons.length) start(buttons[buttons.indexOf(button) + 1]);
  });
  on('error', async () => {
    const response = await fetch(playing.src, { method: 'HEAD' }).catch(() => null);
    const wait = +(response?.headers.get('Retry-After') ?? Infinity);
    if (playing !== media) return;
    status.textContent = wait < 10 ? dock.dataset.preparing : dock.dataset.failed;
    if (wait < 10) setTimeout(() => playing === media && playing.load(), wait * 1000);
  });
  document.querySelectorAll('audio, video').forEach((other) => other.pause());
  Object.assign(dock.querySelector('a'), { href: button.href, textContent: button.parentElement.querySelector('.called').textContent });
  status.textContent = '';
  dock.querySelector('button').before(playing);
  dock.hidden = false;
  [current, media] = [button, playing];
}

for (const button of buttons) {
  Object.assign(button, { role: 'button', ariaPressed: 'false' });
  const toggle = (event) => {
    event.preventDefault();
    if (button !== current) start(button);
    else if (media.paused) media.play().catch(() => {});
    else media.pause();
  };
  button.addEventListener('click', toggle);
  button.addEventListener('keydown', (event) => event.key === ' ' && toggle(event));
}
dock.querySelector('button').addEventListener('click', () => {
  current?.focus();
  stop();
});

// An address that is copied should say only what was asked.
document.querySelector('.criteria')?.addEventListener('formdata', ({ formData }) => {
  for (const [name, value] of [...formData]) if (!value && formData.getAll(name).length === 1) formData.delete(name);
});
if (matchMedia('(max-width: 50rem)').matches) document.querySelector('.facets')?.removeAttribute('open');
addEventListener('beforeprint', () => document.querySelectorAll('.lengthy').forEach((folded) => (folded.open = true)));
