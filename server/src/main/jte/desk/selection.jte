@param org.sonoteca.server.pages.Site site
@param org.sonoteca.server.work.Selections.Selection selection
<p class="lead">${site.say("count.records", selection.ids().size())}@for(var condition : selection.conditions()) · <small>${condition.note()}</small> <bdi>${condition.text()}</bdi>@endfor</p>
