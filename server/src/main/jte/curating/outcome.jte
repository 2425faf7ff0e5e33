@import org.sonoteca.repository.importing.ImportOutcome
@param org.sonoteca.server.view.PageContext site
@param String title
@param org.sonoteca.repository.editing.ChangeSet.Result result
@param String action
@param org.sonoteca.server.site.search.SearchUrlParameters hidden
@param boolean hasBack = false
!{var access = result.summary().access();}
@template.desk.frame(site = site, title = title, content = @`
  <p class="notice ${result.summary().saved() ? "done" : ""}" role="status">${site.say(result.summary().saved() ? "desk.saved" : "outcome.preview")}</p>
  <ul class="figures">
    @for(ImportOutcome outcome : ImportOutcome.values())
      <li><a><b>${site.language().number(result.summary().count(outcome))}</b> ${site.say("outcome." + outcome.name().toLowerCase(java.util.Locale.ROOT))}</a></li>
    @endfor
    @if(result.summary().joined() > 0)
      <li><a><b>${site.language().number(result.summary().joined())}</b> ${site.say("outcome.joined")}</a></li>
    @endif
  </ul>
  @template.curating.openings(site = site, openings = access.openings())
  @if(access.withheld() > 0)
    <section class="withheld">
      <h2>${site.say("outcome.withheld")} <small>${site.language().number(access.withheld())}</small></h2>
      <p>${site.say("outcome.withheld-hint")}</p>
      <table>
        @for(var cause : access.commonestCauses(20))
          <tr><th scope="row" dir="auto">${cause.getKey()}</th><td>${site.say("count.records", cause.getValue())}</td></tr>
        @endfor
      </table>
    </section>
  @endif
  @if(!access.held().isEmpty())
    <section class="held">
      <h2>${site.say("outcome.held")} <small>${site.language().number(access.held().size())}</small></h2>
      <p>${site.say("outcome.held-hint")}</p>
      <p>@for(String code : access.held().stream().limit(200).toList())<bdi>${code}</bdi> @endfor</p>
    </section>
  @endif
  @if(hasBack && !result.summary().saved())
    @template.curating.phrases(site = site, phrases = java.util.stream.Stream.concat(result.phrases().stream(), access.commonestCauses(20).stream().map(cause -> cause.getKey())).distinct().toList(), action = action, hidden = hidden)
  @endif
  @template.desk.remarks(site = site, remarks = result.remarks(), totals = result.totals())
  @if(hasBack && !result.previews().isEmpty())
    <h2>${site.say("outcome.previews")}</h2>
    @for(var preview : result.previews())@template.curating.preview(site = site, preview = preview)@endfor
  @endif
  @if(!result.summary().saved())
    <form class="formats actions" method="post" action="${action}">
      @template.desk.token(site = site)
      @template.parts.kept(address = hidden)
      @if(!hasBack && !access.openings().isEmpty())
        <input type="hidden" name="reopen" value="${org.sonoteca.repository.openings.AccessOpening.digest(access.openings())}">
      @endif
      @if(result.canBeSaved())
        <button name="as-of" value="${result.asOf()}">${site.say(access.openings().isEmpty() ? "outcome.apply" : "opening.confirm")}</button>
      @endif
      @if(hasBack && !access.held().isEmpty())
        <button class="quiet" name="reopen" value="true">${site.say("outcome.reopen")}</button>
      @endif
      @if(hasBack)
        <button class="quiet" name="back">${site.say("import.back")}</button>
      @endif
    </form>
  @elseif(result.edit() > 0)
    <div class="formats actions">
      <a class="button" href="${site.url("/desk")}">${site.say("desk.continue")}</a>
      <a href="${site.url("/desk/files")}">${site.say("batch.title")}</a>
      <a href="${site.url("/desk/readiness")}">${site.say("readiness.title")}</a>
      <a href="${site.url("/desk/history/" + result.edit())}">${site.say("history.title")}</a>
      @template.desk.button(site = site, path = "/desk/history/" + result.edit() + "/undo", label = site.say("history.undo"))
    </div>
  @endif
  @if(!result.steps().isEmpty())
    <h2>${site.say("outcome.changes")}</h2>
    @template.curating.steps(site = site, steps = result.steps(), linked = result.summary().saved())
  @endif
`)
