@import org.sonoteca.server.view.RecordListItem
@param org.sonoteca.server.view.PageContext site
@param java.util.List<RecordListItem> entries
<ul class="records">
  @for(RecordListItem entry : entries)
    <li>
      @if(entry.media().isEmpty())
        <span class="sign" aria-hidden="true"></span>
      @else
        <a class="sign listen" href="${entry.title().href()}" data-media="${entry.media()}" data-notice="${entry.notice()}" data-video="${entry.isVideo() ? "true" : null}" aria-label="${site.say("player.play")}: ${entry.title().text()}"></a>
      @endif
      <div class="what">
        <a class="called" href="${entry.title().href()}" lang="${entry.title().lang()}" dir="auto">@template.parts.marked(pieces = entry.marked())</a>
        @if(entry.access().isPresent())@template.parts.badge(site = site, access = entry.access().get())@endif
        <small class="details"><span class="kind">${entry.kind()}</span>@for(String detail : entry.details()) <span><bdi>${detail}</bdi></span>@endfor</small>
        @if(entry.excerpt().isPresent())
          <p class="excerpt">
            @if(!entry.excerpt().get().label().text().isEmpty())
              <small>@template.parts.shown(value = entry.excerpt().get().label())</small>
            @endif
            <bdi lang="">@template.parts.marked(pieces = entry.excerpt().get().pieces())</bdi>
          </p>
        @endif
      </div>
    </li>
  @endfor
</ul>
