@import org.sonoteca.catalogue.access.Access
@param org.sonoteca.server.view.PageContext site
@param String name
@param String action
@param java.util.List<org.sonoteca.mappings.sheet.SheetSummary> sheets
@param org.sonoteca.server.desk.curation.ColumnChoices choices
@param java.util.Map<String, String> maps
@param org.sonoteca.server.site.search.SearchUrlParameters options
@param java.util.List<String> errors
@param java.util.Map<String, String> unknown
@template.desk.frame(site = site, title = site.say("import.title"), content = @`
  <p class="lead"><bdi>${name}</bdi></p>
  @template.desk.errors(errors = errors)
  <form class="mapping" method="post" action="${action}">
    @template.desk.token(site = site)
    <input type="hidden" name="profile" value="${options.get("profile")}">
    @for(var option : options.parameters())
      @if(option.getKey().equals("phrase"))<input type="hidden" name="phrase" value="${option.getValue()}">@endif
    @endfor
    @if(!sheets.isEmpty())<p>${site.say("import.hint")}</p>@endif
    @for(var sheet : sheets)
      <h2>${site.say("import.columns")} <small><bdi>${sheet.name().replaceFirst(".*!/", "")}</bdi></small></h2>
      @for(var column : sheet.columns())
        !{String chosen = maps.getOrDefault(column.name(), "");}
        <div class="column">
          <p>
            <b dir="auto">${column.name()}</b>@if(column.certainty() == org.sonoteca.mappings.sheet.SheetSummary.Certainty.LIKELY) <span class="badge" data-state="withheld">${site.say("import.guess")}</span>@endif
            <small>@for(String example : column.examples())<q dir="auto">${org.sonoteca.catalogue.TextCleaning.quoted(example).replaceAll("^.|.$", "")}</q> @endfor</small>
          </p>
          <select name="map" aria-label="${column.name()}">
            @if(!chosen.equals(column.target()))<option value="">${choices.label(column.target())}</option>@endif
            @for(String target : java.util.stream.Stream.concat(java.util.stream.Stream.of(chosen, "private"), choices.likely(column).stream()).filter(one -> !one.isEmpty() && (one.equals(chosen) || !one.equals(column.target()))).distinct().toList())
              <option value="${column.name()}=${target}" selected="${target.equals(chosen)}">${choices.label(target)}</option>
            @endfor
          </select>
          <input type="hidden" name="column" value="${column.name()}">
          <input name="other" list="fields" value="${unknown.get(column.name())}" aria-invalid="${unknown.containsKey(column.name()) ? "true" : null}" autofocus="${unknown.containsKey(column.name())}" placeholder="${site.say("import.other")}" aria-label="${column.name()}: ${site.say("import.other")}" autocomplete="off">
          @if(unknown.containsKey(column.name()))<span class="fault" role="alert">${site.say("problem.wrong-field", unknown.get(column.name()))}</span>@endif
        </div>
      @endfor
    @endfor
    <datalist id="fields">@for(var choice : choices.labels().entrySet())<option value="${choice.getValue()}" data-target="${choice.getKey()}"></option>@endfor</datalist>
    <div class="plain">
      <label>${site.say("import.access")}
        <select name="access"><option value="">${site.say("import.unstated")}</option>@for(Access access : Access.values())<option value="${access.word()}" selected="${options.has("access", access.word())}">${site.say("access." + access.word())}</option>@endfor</select>
        <small>${site.say("import.access-hint")}</small>
      </label>
      @template.desk.box(label = site.say("import.collection"), name = "collection", value = options.get("collection"), suggest = site.url("/desk/suggest"), list = "record", hint = site.say("import.collection-hint"))
      <p><label class="tick"><input type="checkbox" name="strict" value="true" checked="${options.has("strict", "true")}"> ${site.say("import.strict")}</label></p>
      <p><button>${site.say("import.try")}</button></p>
    </div>
  </form>
  @if(!sheets.isEmpty())
    <details class="share" open="${!options.get("profile").isEmpty()}">
      <summary>${site.say("import.profile")}</summary>
      <form class="arrange" action="${action}">
        <select name="profile" aria-label="${site.say("import.profile")}">
          <option value="">${site.say("import.detect")}</option>
          <option value="own" selected="${options.has("profile", "own")}">${site.say("import.own")}</option>
          @for(String profile : org.sonoteca.mappings.profile.Profiles.names())<option selected="${options.has("profile", profile)}">${profile}</option>@endfor
        </select>
        <button class="quiet">${site.say("import.reread")}</button>
      </form>
    </details>
  @endif
`)
