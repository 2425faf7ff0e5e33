@import org.sonoteca.server.listening.Player
@import org.sonoteca.server.pages.Shown
@param Player player
@for(Player.Transcript transcript : player.transcripts())
  <section>
    <h2>Transcript <small><a href="${transcript.href()}">WebVTT</a></small></h2>
    <ol class="transcript" tabindex="0" aria-label="Transcript">
      @for(Player.Part line : transcript.lines())
        <li data-start="${line.start()}" data-end="${line.end()}"><span class="span">${line.span()}</span> <bdi lang="">${line.title().text()}</bdi></li>
      @endfor
    </ol>
  </section>
@endfor
@if(!player.related().isEmpty())
  <section>
    <h2>Related files</h2>
    <ul class="related">
      @for(Player.Related file : player.related())
        <li><a href="${file.href()}">@if(!file.label().equals("Transcript"))<img src="${file.href()}/poster.jpg" alt="" loading="lazy">@endif${file.label()} ${player.related().indexOf(file) + 1}</a></li>
      @endfor
    </ul>
  </section>
@endif
@if(!player.reuse().isEmpty() || !player.embedCode().isEmpty())
  <details class="share">
    <summary>Embed, or open in another player</summary>
    @if(!player.embedCode().isEmpty())
      <textarea readonly rows="3" aria-label="Code for another site">${player.embedCode()}</textarea>
    @endif
    <p class="formats">
      @for(Shown link : player.reuse())
        <a href="${link.href()}">${link.text()}</a>
      @endfor
    </p>
  </details>
@endif
