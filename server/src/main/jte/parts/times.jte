@import org.sonoteca.server.site.media.Player
@param org.sonoteca.server.view.PageContext site
@param Player player
@param String correcting = null
@if(!player.segments().isEmpty())
  <h2>${site.say("player.segments")}</h2>
  <ol class="segments" aria-label="${site.say("player.segments")}">
    @for(Player.Part segment : player.segments())
      <li data-start="${segment.start()}" data-end="${segment.end()}"><span class="span"><bdi dir="ltr">${segment.span()}</bdi></span> @template.parts.shown(value = segment.title())</li>
    @endfor
  </ol>
@endif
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
