@import org.sonoteca.server.settings.Setting
@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.server.settings.Settings settings
@param java.util.List<org.sonoteca.repository.publication.CustomSet> sets
!{
  boolean isFree = settings.decidedBy(Setting.SETS).isEmpty();
  java.util.function.UnaryOperator<String> label = key -> key.equals("within") ? site.say("criterion.within") : key.equals("type") ? site.say("facet.type") : org.sonoteca.vocabularies.Fields.get(key).label(site.language().code());
}
@template.desk.frame(site = site, title = site.say("sets.title"), content = @`
  @template.administration.tabs(site = site, here = "settings/sets")
  <p>${site.say("sets.hint")}</p>
  <ul class="lines">
    @for(var set : sets)
      <li>
        <span><bdi>${set.name()}</bdi> <code>${set.spec()}</code>@for(var condition : new java.util.TreeMap<>(set.conditions()).entrySet())<br><small>${label.apply(condition.getKey())}: <bdi>${String.join(" | ", condition.getValue())}</bdi></small>@endfor</span>
        @if(isFree)@template.desk.button(site = site, path = "/desk/settings/sets", label = site.say("desk.remove"), name = "remove", value = set.spec().substring("set.".length()))@endif
      </li>
    @endfor
  </ul>
  @if(isFree)
    <h2>${site.say("desk.add")}</h2>
    <form class="plain" method="post" action="${site.url("/desk/settings/sets")}">
      @template.desk.token(site = site)
      @template.desk.box(label = site.say("sets.spec"), name = "spec", required = true, hint = site.say("sets.spec-hint"))
      @template.desk.box(label = site.say("desk.name"), name = "name")
      <label>${site.say("history.field")}<select name="key">@for(String key : org.sonoteca.server.desk.administration.SettingsRoutes.SET_KEYS)<option value="${key}">${label.apply(key)}</option>@endfor</select></label>
      @template.desk.box(label = site.say("sets.value"), name = "value", required = true, hint = site.say("sets.value-hint"))
      <p><button>${site.say("desk.add")}</button></p>
    </form>
  @else
    <p class="notice">${site.say("settings.by-file")}</p>
  @endif
`)
