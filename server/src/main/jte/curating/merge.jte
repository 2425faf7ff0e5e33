@param org.sonoteca.server.view.PageContext site
@param String id
@param String into
@param java.util.List<org.sonoteca.repository.ledger.EditHistory.Step> steps
@template.desk.frame(site = site, title = site.say("arrange.merge"), content = @`
  <p class="notice" role="status">${site.say("outcome.preview")}</p>
  @template.curating.steps(site = site, steps = steps, linked = false)
  <form class="formats actions" method="post" action="${site.url("/desk/records/" + id + "/merge")}">
    @template.desk.token(site = site)
    <input type="hidden" name="into" value="${into}">
    <button>${site.say("arrange.merge")}</button>
    <a href="${site.url("/desk/records/" + id + "/arrange")}">${site.say("desk.cancel")}</a>
  </form>
`)
