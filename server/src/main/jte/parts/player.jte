@import org.sonoteca.server.listening.Player
@import org.sonoteca.server.pages.Shown
@import org.sonoteca.server.pages.Site
@param Site site
@param Player player
@if(!player.file().isEmpty())
  <section class="player" aria-label="Recording" data-file="${player.file()}" data-next="${player.next().map(Shown::href).orElse(null)}">
    @if(player.isVideo())
      <video controls playsinline preload="metadata" autoplay="${player.autoplay()}" poster="${player.file()}/poster.jpg" src="${player.source()}">
        @for(Player.Transcript transcript : player.transcripts())
          <track kind="subtitles" srclang="und" label="Transcript ${player.transcripts().indexOf(transcript) + 1}" src="${transcript.href()}">
        @endfor
      </video>
    @else
      <audio controls preload="metadata" autoplay="${player.autoplay()}" src="${player.source()}"></audio>
    @endif
    <div class="timeline" role="slider" tabindex="0" aria-label="Position. Space plays, and the arrow keys move." aria-valuemin="0" aria-valuenow="0" hidden>
      <canvas></canvas>
    </div>
    <input class="pan" type="range" min="0" max="1000" value="0" aria-label="Visible part" hidden>
    <div class="controls" hidden>
      <button class="play" type="button">Play</button>
      <span class="time">0:00</span>
      <span class="status" role="status"></span>
      <select class="view" aria-label="View">
        <option value="wave">Waveform</option>
        <option value="linear">Spectrogram</option>
        <option value="log">Log spectrogram</option>
      </select>
      <button class="out quiet" type="button" aria-label="Zoom out">−</button>
      <button class="in quiet" type="button" aria-label="Zoom in">+</button>
      <select class="speed" aria-label="Speed">
        @for(String speed : "0.5 0.75 1 1.25 1.5 2".split(" "))
          <option value="${speed}" selected="${speed.equals("1")}">${speed}×</option>
        @endfor
      </select>
      <input class="volume" type="range" min="0" max="1" step="0.05" value="1" aria-label="Volume">
      <a class="here" href="#t=0">Link to this time</a>
    </div>
    @if(!player.others().isEmpty() || player.next().isPresent())
      <p class="parts">
        @for(Shown other : player.others())
          @template.parts.shown(value = other)
        @endfor
        @if(player.next().isPresent())
          <span>Next: @template.parts.shown(value = player.next().get())</span>
        @endif
      </p>
    @endif
    <script type="module" src="${site.url("/assets/player.js")}"></script>
  </section>
@elseif(player.next().isPresent() && !player.autoplay())
  <p><a class="button" href="${player.next().get().href()}">Play all</a></p>
@endif
@if(!player.notice().isEmpty())
  <p class="notice">${player.notice()}</p>
@endif
@if(!player.segments().isEmpty())
  <ol class="segments" aria-label="Segments">
    @for(Player.Part segment : player.segments())
      <li data-start="${segment.start()}" data-end="${segment.end()}"><span class="span">${segment.span()}</span> @template.parts.shown(value = segment.title())</li>
    @endfor
  </ol>
@endif
