// Turns each segment's time span into a button that plays from there.
const player = document.querySelector('.player audio, .player video');
for (const span of document.querySelectorAll('.segments .span')) {
  const button = document.createElement('button');
  button.textContent = span.textContent;
  button.setAttribute('aria-label', `Play from ${span.textContent}`);
  button.addEventListener('click', () => {
    player.currentTime = Number(span.dataset.start);
    player.play();
  });
  if (span.textContent) span.replaceChildren(button);
}
