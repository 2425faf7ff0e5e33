@import org.sonoteca.repository.changes.Outcome
@param org.sonoteca.server.pages.Site site
@param String title
@param org.sonoteca.repository.editing.Proposal.Result result
@param String action
@param org.sonoteca.server.searching.Address hidden
@param boolean hasBack = false
@template.desk.frame(site = site, title = title, content = @`
  <p class="notice ${result.summary().saved() ? "done" : ""}" role="status">${site.say(result.summary().saved() ? "desk.saved" : "outcome.preview")}</p>
  <ul class="figures">
    @for(Outcome outcome : Outcome.values())
      <li><a><b>${site.language().number(result.summary().count(outcome))}</b> ${site.say("outcome." + outcome.name().toLowerCase(java.util.Locale.ROOT))}</a></li>
    @endfor
  </ul>
  @if(!result.summary().saved())
    <form class="formats actions" method="post" action="${action}">
      @template.desk.token(site = site)
      @template.parts.kept(address = hidden)
      @if(result.canBeSaved())
        <button name="as-of" value="${result.asOf()}">${site.say("outcome.apply")}</button>
      @endif
      @if(hasBack)
        <button class="quiet" name="back">${site.say("import.back")}</button>
      @endif
    </form>
  @elseif(result.edit() > 0)
    <p class="formats actions"><a href="${site.url("/desk/history/" + result.edit())}">${site.say("history.title")}</a> <a href="${site.url("/desk/readiness")}">${site.say("readiness.title")}</a></p>
  @endif
  @template.desk.remarks(site = site, remarks = result.remarks())
  @if(result.unshownRemarks() > 0)
    <p>${site.say("outcome.more", result.unshownRemarks())}</p>
  @endif
  @if(!result.steps().isEmpty())
    <h2>${site.say("outcome.changes")}</h2>
    @template.curating.steps(site = site, steps = result.steps(), linked = result.summary().saved())
  @endif
`)
