@import org.sonoteca.server.site.media.Player
@import org.sonoteca.server.view.DisplayText
@param org.sonoteca.server.view.PageContext site
@param Player player
@for(Player.Transcript transcript : player.transcripts())
  <section>
    <h2>${site.say("player.transcript")} <small><a href="${transcript.href()}">WebVTT</a></small></h2>
    <ol class="transcript" tabindex="0" aria-label="${site.say("player.transcript")}">
      @for(Player.Part line : transcript.lines())
        <li data-start="${line.start()}" data-end="${line.end()}"><span class="span">${line.span()}</span> <bdi lang="">${line.title().text()}</bdi></li>
      @endfor
    </ol>
    @if(transcript.isCut())<p class="notice">${site.say("player.transcript-cut")}</p>@endif
  </section>
@endfor
@if(!player.related().isEmpty())
  <section>
    <h2>${site.say("player.related")}</h2>
    <ul class="related">
      @for(Player.Related file : player.related())
        <li><a href="${file.href()}">@if(file.hasPoster())<img src="${file.href()}/poster.jpg" alt="" loading="lazy">@endif${file.label()} ${player.related().indexOf(file) + 1}</a></li>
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
