@import org.sonoteca.server.site.media.Player
@import org.sonoteca.server.view.DisplayText
@param org.sonoteca.server.view.PageContext site
@param Player player
@param String correcting = null
@for(Player.Transcript transcript : player.transcripts())
  <section>
    <h2><bdi>${transcript.label()}</bdi> <small><a href="${transcript.href()}">WebVTT</a></small></h2>
    <ol class="transcript" tabindex="0" aria-label="${transcript.label()}" data-correct="${correcting == null ? null : correcting + transcript.file().position() + "/lines"}">
      @for(Player.Part line : transcript.lines())
        <li data-start="${line.start()}" data-end="${line.end()}"><span class="span">${line.span()}</span> <bdi lang="${transcript.file().language().isEmpty() ? "und" : transcript.file().language()}">${line.title().text()}</bdi></li>
      @endfor
    </ol>
    @if(!org.sonoteca.server.site.media.FileListing.note(transcript.file()).isEmpty())<p><small dir="auto">${org.sonoteca.server.site.media.FileListing.note(transcript.file())}</small></p>@endif
    @if(transcript.isCut())<p class="notice">${site.say("player.transcript-cut")}</p>@endif
  </section>
@endfor
@if(!player.related().isEmpty())
  <section>
    <h2>${site.say("player.related")}</h2>
    <ul class="related">
      @for(Player.Related file : player.related())
        <li><a href="${file.href()}">@if(file.hasPoster())<img src="${file.href()}/poster.jpg" alt="" loading="lazy">@endif<bdi>${file.label()}</bdi></a>@if(!file.note().isEmpty())<small dir="auto">${file.note()}</small>@endif</li>
      @endfor
    </ul>
  </section>
@endif
@if(!player.reuse().isEmpty() || !player.embedCode().isEmpty())
  <details class="share">
    <summary>${site.say("player.share")}</summary>
    @if(!player.embedCode().isEmpty())
      <textarea readonly rows="3" dir="ltr" aria-label="${site.say("player.code")}">${player.embedCode()}</textarea>
    @endif
    <p class="formats">
      @for(DisplayText link : player.reuse())
        <a href="${link.href()}">${link.text()}</a>
      @endfor
    </p>
  </details>
@endif
