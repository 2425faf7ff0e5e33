@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.server.desk.records.RecordForm form
!{String page = site.url(form.id().isEmpty() ? "/desk" : "/desk/records/" + form.id());}
@template.desk.frame(site = site, title = form.heading(), content = @`
  @template.desk.errors(errors = form.errors().stream().map(fault -> fault.text()).toList())
  <form class="record" method="post" action="${page}${form.id().isEmpty() ? "/new" : "/edit"}">
    @template.desk.token(site = site)
    @template.parts.kept(address = form.hidden())
    <p class="formats saving"><button>${site.say("desk.save")}</button> <a href="${page}">${site.say("desk.cancel")}</a></p>
    @for(var block : form.blocks().entrySet())
      <section>
        <h2>${block.getKey()}</h2>
        @for(var input : block.getValue())
          @template.desk.input(site = site, input = input, faults = form.faultsOf(input.field()))
        @endfor
      </section>
    @endfor
    <p class="arrange adding">
      <label>${site.say("form.add-field")}
        <select name="add">
          @for(var block : form.others().entrySet())
            <optgroup label="${block.getKey()}">@for(var field : block.getValue())<option value="${field.name()}">${field.label(site.language().code())}</option>@endfor</optgroup>
          @endfor
        </select>
      </label>
      <button class="quiet" name="more">${site.say("desk.add")}</button>
    </p>
  </form>
`)
