@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.repository.editing.RecordEditor.Saved saved
@param String page
@param String form
@template.desk.frame(site = site, title = site.say("desk.saved"), content = @`
  @if(saved.wasMerged())
    <p class="notice">${site.say("form.merged")}</p>
  @endif
  @template.desk.remarks(site = site, remarks = saved.remarks())
  <p class="formats"><a class="button" href="${page}">${site.say("desk.continue")}</a> <a href="${form}">${site.say("desk.edit")}</a></p>
`)
