// For every recording on a page: shows its notice before the first play, and tells the archive once that it was heard.
const SECONDS_HEARD = 5;
const dialog = document.querySelector('.acknowledgement');
const counted = new Set();
const acknowledged = new Set();

/** A frame on another site may have no storage. */
function storage(action) {
  try {
    return action(sessionStorage);
  } catch {
    return null;
  }
}

function ask(media) {
  const { notice } = media.dataset;
  if (!notice || acknowledged.has(notice) || storage((kept) => kept.getItem(`notice ${notice}`))) return;
  media.pause();
  dialog.querySelector('p').textContent = notice;
  dialog.returnValue = '';
  dialog.onclose = () => {
    if (dialog.returnValue !== 'yes') return;
    acknowledged.add(notice);
    storage((kept) => kept.setItem(`notice ${notice}`, 'read'));
    media.play().catch(() => {});
  };
  if (!dialog.open) dialog.showModal();
}

function count({ type, target: media }) {
  const record = /^(.*(?<!\/desk)\/media\/[\w-]+)(\/\d+)?(#.*)?$/.exec(media.currentSrc)?.[1];
  let seconds = 0;
  for (let i = 0; i < media.played.length; i++) seconds += media.played.end(i) - media.played.start(i);
  if (!record || counted.has(media.currentSrc) || seconds < (type === 'ended' ? Math.min(SECONDS_HEARD, media.duration / 2) : SECONDS_HEARD)) return;
  counted.add(media.currentSrc);
  navigator.sendBeacon(`${record}/played`);
}

// These events do not bubble.
document.addEventListener('play', ({ target }) => ask(target), true);
document.addEventListener('timeupdate', count, true);
document.addEventListener('ended', count, true);
document.querySelectorAll('audio, video').forEach((media) => media.paused || ask(media));
