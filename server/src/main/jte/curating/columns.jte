@import org.sonoteca.catalogue.access.Access
@import org.sonoteca.vocabularies.Fields
@param org.sonoteca.server.view.PageContext site
@param String name
@param String action
@param java.util.Optional<org.sonoteca.mappings.sheet.SheetSummary> mapping
@param java.util.Map<String, String> maps
@param org.sonoteca.server.site.search.SearchUrlParameters options
@param java.util.List<String> errors
!{var fields = Fields.all().stream().filter(field -> !field.computed()).toList();}
@template.desk.frame(site = site, title = site.say("import.title"), content = @`
  <p class="lead"><bdi>${name}</bdi> <small lang="en">${mapping.map(found -> found.label()).orElse("")}</small></p>
  @template.desk.errors(errors = errors)
  @if(mapping.isPresent())
    <form class="arrange" action="${action}">
      <label>${site.say("import.profile")}
        <select name="profile">
          <option value="">${site.say("import.detect")}</option>
          <option value="own" selected="${options.has("profile", "own")}">${site.say("import.own")}</option>
          @for(String profile : org.sonoteca.mappings.profile.Profiles.names())<option selected="${options.has("profile", profile)}">${profile}</option>@endfor
        </select>
      </label>
      <button class="quiet">${site.say("import.reread")}</button>
    </form>
  @endif
  <form class="mapping" method="post" action="${action}">
    @template.desk.token(site = site)
    <input type="hidden" name="profile" value="${options.get("profile")}">
    @if(mapping.isPresent())
      <h2>${site.say("import.columns")} <small>${site.say("import.hint")}</small></h2>
      <table>
        <tr><th>${site.say("import.column")}</th><th>${site.say("import.examples")}</th><th>${site.say("history.field")}</th></tr>
        @for(var column : mapping.get().columns().stream().limit(200).toList())
          !{String chosen = maps.getOrDefault(column.name(), ""); boolean isPrivate = column.target().equals("private");}
          <tr>
            <th scope="row" dir="auto">${column.name()}</th>
            <td dir="auto"><small>${column.examples().stream().map(org.sonoteca.catalogue.TextCleaning::quoted).collect(java.util.stream.Collectors.joining(" "))}</small></td>
            <td>
              <select name="map" aria-label="${column.name()}">
                <option value="">${isPrivate ? site.say("import.private") : org.sonoteca.mappings.profile.ColumnTarget.column(column.target().split(" else ")[0]).map(known -> known.field().label(site.language().code()) + " " + known.language()).orElse(column.target())}</option>
                @if(!isPrivate)<option value="${column.name()}=private" selected="${chosen.equals("private")}">${site.say("import.private")}</option>@endif
                @template.curating.fields(site = site, fields = fields, prefix = column.name() + "=", chosen = chosen)
              </select>
              @if(column.certainty() == org.sonoteca.mappings.sheet.SheetSummary.Certainty.LIKELY)<small>${site.say("import.guess")}</small>@endif
            </td>
          </tr>
        @endfor
      </table>
    @endif
    <div class="plain">
      <label>${site.say("import.access")}
        <select name="access"><option value=""></option>@for(Access access : Access.values())<option value="${access.word()}" selected="${options.has("access", access.word())}">${site.say("access." + access.word())}</option>@endfor</select>
      </label>
      @template.desk.box(label = site.say("import.collection"), name = "collection", value = options.get("collection"), suggest = site.url("/desk/suggest"), list = "record")
      <p><label class="tick"><input type="checkbox" name="strict" value="true" checked="${options.has("strict", "true")}"> ${site.say("import.strict")}</label></p>
      <p><button>${site.say("import.try")}</button></p>
    </div>
  </form>
`)
