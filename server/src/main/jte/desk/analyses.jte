@import org.sonoteca.server.site.media.AnalysisResultsView
@param org.sonoteca.server.view.PageContext site
@param String id
@param org.sonoteca.server.desk.records.AnalysisRoutes.Progress progress
@param org.sonoteca.server.desk.records.DeskMediaRoutes.PlayerPage listening
<section id="found">
  <h2>${site.say("found.analyses")}</h2>
  <form id="found-marker" method="post" action="${site.url("/desk/records/" + id + "/found")}">@template.desk.token(site = site)<input type="hidden" name="file" value="${progress.position()}"></form>
  @if(progress.isPending())
    <p class="notice">${site.say("found.pending")}</p>
  @elseif(progress.hasFailed())
    <p class="notice">${site.say("found.failed")}</p>
  @endif
  @if(listening.mayMark() && listening.player().found().views().contains("silences"))
    @template.desk.tracks(site = site, id = id, file = progress.position(), split = listening.split())
  @endif
  @if(!progress.missing().isEmpty())
    <form class="analyses" method="post" action="${site.url("/desk/records/" + id + "/analyses")}">
      @template.desk.token(site = site)
      <input type="hidden" name="file" value="${progress.position()}">
      @for(String name : progress.missing())
        <label><input type="checkbox" name="analysis" value="${name}" checked> ${AnalysisResultsView.label(name, site)}</label>
      @endfor
      <button class="quiet">${site.say("found.analyse")}</button>
    </form>
  @endif
</section>
