@import org.sonoteca.server.site.media.AnalysisResultsView
@param org.sonoteca.server.view.PageContext site
@param String id
@param int file
@param java.util.Optional<org.sonoteca.server.desk.records.TrackRoutes.Split> split
<form class="analyses gap" action="${site.url("/desk/records/" + id + "#found")}">
  <input type="hidden" name="file" value="${file}">
  <label>${site.say("found.gap")} <input name="gap" type="number" min="1" max="600" value="${split.map(tried -> tried.gap()).orElse(2L)}" required></label>
  <button class="quiet">${site.say("found.split")}…</button>
</form>
@if(split.isPresent() && split.get().problem().isPresent())
  <p class="notice">${split.get().problem().get().explanation(site.language())}</p>
@elseif(split.isPresent())
  <form method="post" action="${site.url("/desk/records/" + id + "/tracks")}">
    @template.desk.token(site = site)
    <input type="hidden" name="file" value="${file}">
    <input type="hidden" name="gap" value="${split.get().gap()}">
    <p class="notice">${site.say("outcome.preview")}</p>
    <ol class="segments tried">
      @for(var track : split.get().tracks())
        <li data-start="${track.start()}" data-end="${track.end()}"><span class="span"><bdi dir="ltr">${AnalysisResultsView.span(track)}</bdi></span> <span>${site.say("found.track", split.get().tracks().indexOf(track) + 1)}</span></li>
      @endfor
    </ol>
    <p class="formats actions"><button>${site.say("found.save")}</button> <small>${site.say("found.replaces")}</small></p>
  </form>
@endif
