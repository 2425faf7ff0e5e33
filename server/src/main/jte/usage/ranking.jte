@import org.sonoteca.repository.usage.UsageKind
@param org.sonoteca.server.view.PageContext site
@param String heading
@param java.util.List<org.sonoteca.server.desk.usage.UsageRoutes.Ranked> records
@param String span
!{var kinds = java.util.List.of(UsageKind.PLAY, UsageKind.VIEW, UsageKind.DOWNLOAD, UsageKind.EMBED);}
@if(!records.isEmpty())
  <h2>${heading}</h2>
  <div class="scroll" tabindex="0" role="region" aria-label="${heading}">
    <table class="ranking">
      <tr><th>${site.say("criterion.in-title")}</th>@for(UsageKind kind : kinds)<th>${site.say("usage." + kind.word())}</th>@endfor</tr>
      @for(var ranked : records)
        <tr>
          <td><a href="${site.url("/desk/usage?" + span + "&record=" + ranked.record().id())}" dir="auto">${ranked.record().description().title().text()}</a></td>
          @for(UsageKind kind : kinds)<td>${site.language().number(ranked.counts().getOrDefault(kind, 0L))}</td>@endfor
        </tr>
      @endfor
    </table>
  </div>
@endif
