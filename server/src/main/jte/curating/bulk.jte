@import org.sonoteca.catalogue.Level
@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.server.desk.service.RecordSelections.Selection selection
@param java.util.List<org.sonoteca.vocabularies.Field> fields
@template.desk.frame(site = site, title = site.say("bulk.title"), state = selection.address().query(), content = @`
  @template.desk.selection(site = site, selection = selection)
  <form class="plain" method="post" action="${site.url("/desk/bulk")}">
    @template.desk.token(site = site)
    @template.parts.kept(address = selection.address())
    <label>${site.say("history.field")}<select name="field">@template.curating.fields(site = site, fields = fields, chosen = "subject")</select></label>
    <label>${site.say("bulk.operation")}
      <select name="operation">@for(var operation : org.sonoteca.repository.editing.BulkEdit.Operation.values())<option value="${operation.word()}">${site.say("bulk." + operation.word())}</option>@endfor</select>
    </label>
    @template.desk.box(label = site.say("bulk.old"), name = "old")
    @template.desk.box(label = site.say("bulk.fresh"), name = "fresh")
    <label>${site.say("bulk.only")}
      <select name="only"><option value="">${site.say("search.any")}</option>@for(Level level : Level.values())<option value="${level.word()}">${site.say("level." + level.word())}</option>@endfor</select>
    </label>
    @template.desk.box(label = site.say("form.language"), name = "fresh-language")
    <p><button>${site.say("bulk.preview")}</button></p>
  </form>
`)
