@import org.sonoteca.server.view.DisplayText
@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.server.site.media.Player player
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
