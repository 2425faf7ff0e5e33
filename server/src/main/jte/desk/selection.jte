@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.server.desk.service.RecordSelections.Selection selection
<p class="lead">${site.say("count.records", selection.ids().size())}@for(var condition : selection.conditions()) · <small>${condition.note()}</small> <bdi>${condition.text()}</bdi>@endfor</p>
