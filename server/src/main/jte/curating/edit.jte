@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.repository.ledger.EditHistory.Edit edit
@param String summary
@param java.util.List<org.sonoteca.repository.ledger.EditHistory.Step> steps
@param org.sonoteca.server.http.Paging paging
@template.desk.frame(site = site, title = site.say("action." + edit.author().action()), content = @`
  <p class="lead">${summary}</p>
  <div class="formats actions">
    <span><bdi>${edit.author().account()}</bdi> <small><bdi dir="ltr">${site.language().time(edit.at())}</bdi> · ${site.say("count.entries", edit.size())}</small></span>
    @template.desk.button(site = site, path = "/desk/history/" + edit.number() + "/undo", label = site.say("history.undo-all"))
  </div>
  @template.curating.steps(site = site, steps = steps)
  @template.parts.paging(site = site, paging = paging)
`)
